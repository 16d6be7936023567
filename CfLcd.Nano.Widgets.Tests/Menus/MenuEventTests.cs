using System;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class MenuEventTests
    {
        [TestMethod]
        [DataRow("keys", "+R +A +B -B -A -R")]
        [DataRow("timeout", "+R +A +B -B -A -R")]
        [DataRow("close", "+R +A +B -B -A -R")]
        [DataRow("detach", "+R +A +B -B -A -R")]
        [DataRow("replace", "+R +A +B -B -A -R")]
        [DataRow("back", "+R +A +B -B")]
        [DataRow("hide", "+R +A +B -B -A")]
        [DataRow("remove", "+R +A +B -B -A")]
        [DataRow("open elsewhere", "+R +A +B -B -A")]
        [DataRow("message", "+R +A +B")]
        public void OpenedAndClosedArePairedHoweverAMenuIsLeft(string way, string expected)
        {
            string log = string.Empty;
            Menu inner = new("B", new NumberItem("Level", 1, 0, 9));
            Menu outer = new("A", new PinItem("Guard", "0", inner));
            Menu root = new("R", outer, new NumberItem("Other", 1, 0, 9));
            foreach (Menu menu in new[] { inner, outer, root })
            {
                menu.Opened += item => log += " +" + item.Label;
                menu.Closed += item => log += " -" + item.Label;
            }

            PanelRig rig = new("cfa533");
            Panel panel = rig.Panel;
            panel.Menu = root;
            rig.Type("EEEEEU");
            rig.Type(way == "keys" ? "CCCC" : way == "back" ? "C" : string.Empty);
            panel.MenuTimeout = way == "timeout" ? 100 : 0;
            panel.IsMenuOpen &= way != "close";
            panel.Menu = way == "replace" ? new Menu("New") : root;
            outer.IsHidden = way == "hide";
            Assert.IsTrue(way != "remove" || root.Remove(outer));
            Assert.IsTrue(way != "open elsewhere" || panel.Open(root[1]));
            Action last = way == "detach" ? panel.Detach : way == "back" ? panel.GoBack : way == "message" ? () => panel.ShowMessage(new PanelMessage("Alarm")) : null;
            last?.Invoke();
            rig.Run(300);
            Assert.AreEqual(expected, log.Trim());
        }

        [TestMethod]
        public void AHandlerMayFillTheMenuOpenAnItemOrThrow()
        {
            TimeItem clock = new("Clock", 0, 0);
            Menu menu = new("Time", clock);
            PanelRig rig = PanelRig.InMenu("cfa533", menu);
            int opened = 0;
            int leftAt = 0;
            menu.Opened += _ =>
            {
                opened++;
                clock.Set(7, 45);
                rig.Panel.Open(clock);
            };
            menu.Closed += _ =>
            {
                leftAt = clock.Committed;
                throw new InvalidOperationException();
            };
            rig.Panel.Menu.Closed += _ => opened += 10;
            rig.Type("E");
            rig.Expect("Clock", "07:45");
            rig.Run(600);
            rig.Type("UE");
            Assert.ThrowsException(typeof(InvalidOperationException), () => rig.Panel.IsMenuOpen = false);
            rig.Run(20);
            Assert.AreEqual("11 525", opened + " " + leftAt);
        }
    }
}
