using System;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class MenuTests
    {
        [TestMethod]
        public void ScrollsAndNests()
        {
            foreach (string model in PanelRig.Sizes)
            {
                PanelRig rig = PanelRig.InMenu(model, new MenuItem("One"), new MenuItem("Two"), new MenuItem("Three"), new MenuItem("Four"), new Menu("More", new MenuItem("Inner")));
                bool isTall = model == "cfa635";
                rig.Type("U");
                rig.Expect(isTall ? new[] { ">One", " Two", " Three", " Four~▼" } : new[] { ">One", " Two~▼" });
                rig.Type("DDDDD");
                rig.Expect(isTall ? new[] { " Two~▲", " Three", " Four", ">More~→ " } : new[] { " Four~▲", ">More~→ " });
                rig.Type("R");
                rig.Expect(">Inner");
                rig.Type("LC");
                rig.Expect("Page");
            }
        }

        [TestMethod]
        public void EditsANumberWithinItsRange()
        {
            foreach (string model in PanelRig.Sizes)
            {
                NumberItem item = new("Target", 215, 50, 225, 5, 1, "C");
                int saves = 0;
                item.Accepted += _ => saves++;
                PanelRig rig = PanelRig.InMenu(model, item);
                rig.Type("EUUU");
                rig.Expect("Target", "22.5C");
                rig.Type("E");
                rig.Expect(">Target~22.5C");
                rig.Type("EDDC");
                rig.Expect(">Target~22.5C");
                rig.Type("EE");
                Assert.AreEqual(1, saves, model);
                item.Value = -1000;
                rig.Expect(">Target~5.0C");
            }
        }

        [TestMethod]
        public void HoldingAKeyRepeats()
        {
            foreach (string model in PanelRig.Sizes)
            {
                NumberItem item = new("Count", 0, 0, 50);
                PanelRig rig = PanelRig.InMenu(model, item);
                rig.Type("E");
                rig.Hold(Key.Up, 400);
                Assert.AreEqual(1, item.Value, model);

                // The press, then repeats at 500, 620, 740, 860 and 980 ms.
                rig.Hold(Key.Up, 1050);
                rig.Expect("Count", "7");
            }
        }

        [TestMethod]
        public void EditsAToggleAndAChoice()
        {
            foreach (string model in PanelRig.Sizes)
            {
                ToggleItem fan = new("Fan", false);
                PanelRig rig = PanelRig.InMenu(model, fan, new ChoiceItem("Mode", 0, "Auto", "Heat", "Cool"));
                rig.Type("EUEDEU");
                rig.Expect("Mode", "Cool");
                rig.Type("DDE");
                rig.Expect(" Fan~On", ">Mode~Heat");
                Assert.IsTrue(fan.IsOn);
            }
        }

        [TestMethod]
        public void EditsText()
        {
            foreach (string model in PanelRig.Sizes)
            {
                TextItem item = new("Name", "AB", 3);
                PanelRig rig = PanelRig.InMenu(model, item);
                rig.Type("EURRRU");
                rig.Expect("Name", "BBA");
                Assert.AreEqual(2, rig.Rig.Module.CursorColumn, model);
                rig.Type("C");
                rig.Expect(">Name~AB");
                rig.Type("EDE");
                Assert.AreEqual(" B", item.Value, model);
            }
        }

        [TestMethod]
        public void EditsAnAddress()
        {
            foreach (string model in PanelRig.Sizes)
            {
                AddressItem item = new("IP", "192.168.1.50");
                PanelRig rig = PanelRig.InMenu(model, item);
                rig.Type("EURRRRRRRRRRD");
                rig.Expect("IP", "255.168.001.040");
                rig.Type("E");
                Assert.AreEqual("255.168.1.40", item.ToString(), model);
            }

            foreach (string bad in new[] { "1.2.3", "1.2.3.256", "1..2.3", "a.b.c.d", "1.2.3.4.5", string.Empty })
            {
                Assert.ThrowsException(typeof(ArgumentException), () => _ = new AddressItem("IP", bad), bad);
            }
        }

        [TestMethod]
        public void AnActionAsksFirst()
        {
            foreach (string model in PanelRig.Sizes)
            {
                int runs = 0;
                PanelRig rig = PanelRig.InMenu(model, new ActionItem("Reset", _ => runs++, "Really?"), new ActionItem("Beep", _ => runs += 10));
                rig.Type("EEERCER");
                rig.Expect("Really?", model == "cfa533" ? " No     >Yes" : " No       >Yes");
                Assert.AreEqual(0, runs, model);
                rig.Type("EDE");
                rig.Expect(" Reset", ">Beep");
                Assert.AreEqual(11, runs, model);
            }
        }

        [TestMethod]
        public void ValuesAreLiveAndItemsCanChange()
        {
            foreach (string model in PanelRig.Sizes)
            {
                int speed = 5;
                NumberItem doomed = new("Doomed", 1, 0, 9);
                ValueItem live = new("Speed", () => speed, 0, "rpm");
                PanelRig rig = PanelRig.InMenu(model, live, doomed);
                speed = 1200;
                rig.Expect(">Speed~1200rpm", " Doomed~1");
                rig.Type("DEU");
                rig.Panel.Menu.Remove(doomed);
                rig.Panel.Menu.Insert(0, new ValueItem("Pump", () => "idle"));
                rig.Expect(" Pump~idle", ">Speed~1200rpm");
                Assert.AreEqual(1, doomed.Value, model);
            }
        }

        [TestMethod]
        public void AnEmptyMenuSaysSoAndCanBeLeft()
        {
            PanelRig rig = PanelRig.InMenu("cfa533");
            rig.Type("DEU");
            rig.Expect("(empty)");
            rig.Type("C");
            rig.Expect("Page");
        }
    }
}
