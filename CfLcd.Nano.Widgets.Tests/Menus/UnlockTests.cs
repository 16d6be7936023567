using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class UnlockTests
    {
        [TestMethod]
        public void APinStaysUnlockedUntilNoKeyHasComeForItsTime()
        {
            PinItem pin = new("Service", "1", new Menu("Inside", new MenuItem("Secret"))) { UnlockTime = 2000 };
            string log = string.Empty;
            pin.LockChanged += _ => log += pin.IsUnlocked ? "open " : "shut ";
            PanelRig rig = PanelRig.InMenu("cfa533", pin);
            rig.Panel.MenuTimeout = 1000;
            rig.Type("EUEC");
            rig.Run(1500);
            rig.Type("EE");
            rig.Expect(">Secret");
            rig.Run(1700);
            Assert.AreEqual("open ", log);
            rig.Run(300);
            Assert.AreEqual("open shut ", log);
            rig.Type("EE");
            rig.Expect("Service", "0");
        }

        [TestMethod]
        [DataRow(0)]
        [DataRow(60_000)]
        public void LockingPutsTheUserOutAndCancelsTheEdit(int unlockTime)
        {
            NumberItem level = new("Level", 1, 0, 9);
            PinItem pin = new("Service", "1", new Menu("Inside", level)) { UnlockTime = unlockTime };
            PanelRig rig = PanelRig.InMenu("cfa533", pin);
            rig.Type("EUEEU");
            Assert.IsTrue(level.Value == 2 && pin.IsUnlocked == unlockTime > 0);
            pin.Lock();
            rig.Expect(">Service~→");
            Assert.AreEqual(1, level.Value);
            rig.Run(600);
            rig.Type("EUE");
            rig.Expect(">Level~1");
        }
    }
}
