using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class ThreeKeysTests
    {
        [TestMethod]
        public void RightGoesDownAListAndRaisesAValueAndRepeats()
        {
            NumberItem level = new("Level", 10, 0, 99);
            PanelRig rig = Open(new MenuItem("First"), level);
            rig.Type("RERRL");
            Assert.AreEqual(11, level.Value);
            rig.Hold(Key.Right, 1000);
            Assert.IsTrue(level.Value >= 15, "to " + level.Value);
            rig.Type("ER");
            Assert.AreEqual(level.Value, level.Committed);
            rig.Expect(" Level~" + level.Value + "▲", ">Back");
            rig.Type("E");
            Assert.IsFalse(rig.Panel.IsMenuOpen);
        }

        [TestMethod]
        public void ALongEnterCancelsAndOnlyEnterEndsAMessage()
        {
            TimeItem clock = new("Clock", 7, 45);
            PanelRig rig = Open(clock);
            rig.Type("ERER");
            Assert.AreEqual((8 * 60) + 46, (clock.Hour * 60) + clock.Minute);
            rig.Hold(Key.Enter, 1000);
            Assert.AreEqual((7 * 60) + 45, (clock.Hour * 60) + clock.Minute);
            rig.Panel.ShowMessage(new PanelMessage("Alarm"));
            rig.Run(1000);
            rig.Type("LR");
            Assert.IsTrue(rig.Panel.Message != null);
            rig.Type("E");
            Assert.IsTrue(rig.Panel.Message == null);
        }

        private static PanelRig Open(params MenuItem[] items)
        {
            PanelRig rig = PanelRig.InMenu("cfa533", items);
            rig.Panel.KeyLayout = KeyLayout.ThreeKeys;
            return rig;
        }
    }
}
