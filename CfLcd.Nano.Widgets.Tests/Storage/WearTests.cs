using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>How often a panel saves a setting that code keeps changing.</summary>
    [TestClass]
    public class WearTests
    {
        [TestMethod]
        public void ABusySettingWaitsForItsIntervalAndOthersDoNot()
        {
            MemoryStore store = new();
            Machine machine = new(store);
            PanelRig rig = PanelRig.InMenu("cfa533", machine.Mode);
            rig.Panel.Settings = machine.Settings;
            machine.Settings.SaveInterval = 20_000;
            KeepChanging(rig, machine.Target, 19);
            Assert.AreEqual(1, store.Writes / store.Copies);
            KeepChanging(rig, machine.Target, 4);
            Assert.AreEqual(2, store.Writes / store.Copies);

            machine.Offset.Value = 3;
            rig.Panel.Poll();
            Assert.AreEqual(machine.ToString(), new Machine(store).ToString());
            KeepChanging(rig, machine.Target, 2);
            rig.Type("EDE");
            Assert.AreEqual(1, new Machine(store).Mode.Committed);
            KeepChanging(rig, machine.Target, 2);
            Assert.IsTrue(machine.Settings.Save());
            Assert.AreEqual(5, store.Writes / store.Copies);
        }

        [TestMethod]
        public void ASettingIsSavedSoonAfterItComesToRest()
        {
            MemoryStore store = new();
            Machine machine = new(store);
            PanelRig rig = new("cfa533");
            rig.Panel.Settings = machine.Settings;
            machine.Settings.SaveInterval = 3_600_000;
            KeepChanging(rig, machine.Target, 15);
            rig.Run(1100);
            Assert.AreEqual(machine.ToString(), new Machine(store).ToString());
            Assert.AreEqual(2, store.Writes / store.Copies);
        }

        [TestMethod]
        public void KeysDoNotHurryABusySetting()
        {
            MemoryStore store = new();
            Machine machine = new(store);
            PanelRig rig = new("cfa533");
            rig.Panel.Settings = machine.Settings;
            machine.Settings.SaveInterval = 3_600_000;
            KeepChanging(rig, machine.Target, 3);
            for (int press = 0; press < 10; press++)
            {
                rig.Panel.Tap(Key.Up);
                KeepChanging(rig, machine.Target, 1);
            }

            Assert.AreEqual(1, store.Writes / store.Copies);
        }

        private static void KeepChanging(PanelRig rig, NumberItem item, int seconds)
        {
            for (; seconds > 0; seconds--)
            {
                item.Value++;
                rig.Run(1000);
            }
        }
    }
}
