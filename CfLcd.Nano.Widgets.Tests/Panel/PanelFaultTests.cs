using System;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class PanelFaultTests
    {
        [TestMethod]
        [DataRow("stall")]
        [DataRow("slow handler")]
        [DataRow("pulled cable")]
        public void ATapNeverRepeats(string mishap)
        {
            foreach (string model in Rig.KeypadModels.Split(' '))
            {
                NumberItem item = new("Count", 0, 0, 50);
                PanelRig rig = PanelRig.InMenu(model, item);
                rig.Hold(Key.Enter, 100);
                rig.Run(200);
                item.Changed += _ =>
                {
                    if (mishap == "slow handler")
                    {
                        rig.Rig.Clock.Advance(100);
                        rig.Rig.Module.Release(Key.Up);
                        rig.Rig.Clock.Advance(500);
                    }
                };
                rig.Rig.Module.Press(Key.Up);
                rig.Run(100);
                rig.Rig.Cable.IsPlugged = mishap != "pulled cable";
                rig.Rig.Module.Release(Key.Up);
                rig.Rig.Clock.Advance(mishap == "stall" ? 600 : 0);
                rig.Run(3000);
                Assert.AreEqual(1, item.Value, model);
            }
        }

        [TestMethod]
        public void AHeldKeyRepeatsOnEveryKeypad()
        {
            foreach (string model in Rig.KeypadModels.Split(' '))
            {
                NumberItem item = new("Count", 0, 0, 50);
                PanelRig rig = PanelRig.InMenu(model, item);
                rig.Hold(Key.Enter, 100);
                rig.Run(200);
                rig.Hold(Key.Up, 1500);
                Assert.IsTrue(item.Value is >= 8 and <= 10, model + " reached " + item.Value);
            }
        }

        [TestMethod]
        public void AReplacedMenuIsDead()
        {
            int runs = 0;
            NumberItem edited = new("Edited", 1, 0, 9);
            PanelRig rig = PanelRig.InMenu("cfa533", edited);
            rig.Type("EU");
            rig.Panel.Menu = new Menu("New", new ActionItem("Run", _ => runs++));
            rig.Expect(">Run");
            Assert.AreEqual(1, edited.Value);
            rig.Panel.Menu = null;
            rig.Expect("Page");
            rig.Type("E");
            Assert.AreEqual(0, runs);
        }

        [TestMethod]
        public void AnEditOfTheLightThatIsCancelledWhileDimWakesToTheOldLevel()
        {
            NumberItem light = new("Light", 80, 10, 100, 10);
            PanelRig rig = PanelRig.InMenu("cfa533", light);
            light.Changed += _ => rig.Rig.Lcd.Backlight = light.Value;
            rig.Panel.DimAfter = 1000;
            rig.Type("EU");
            rig.Run(1200);
            rig.Panel.IsMenuOpen = false;
            rig.Run(200);
            Assert.AreEqual(10, rig.Rig.Module.Backlight);
            rig.Type("E");
            rig.Expect("Page");
            Assert.AreEqual(80, rig.Rig.Module.Backlight);
        }

        [TestMethod]
        public void AKeyIsNotSwallowedUnlessTheLightIsDim()
        {
            PanelRig rig = PanelRig.InMenu("cfa533", new MenuItem("One"), new MenuItem("Two"));
            rig.Panel.DimAfter = 1000;
            rig.Run(1200);
            rig.Rig.Lcd.Backlight = 70;
            rig.Type("D");
            rig.Expect(" One", ">Two");
            rig.Run(1200);
            Assert.AreEqual(10, rig.Rig.Module.Backlight);
            rig.Panel.DimAfter = 0;
            rig.Run(200);
            Assert.AreEqual(70, rig.Rig.Module.Backlight);
        }

        [TestMethod]
        public void SourcesThatThrowStopNeitherOtherWidgetsNorTheKeys()
        {
            int count = 7;
            PanelRig rig = new("cfa533", new NumberLabel(0, 0, 1, Fail), new NumberLabel(1, 0, 1, Fail), new NumberLabel(0, 1, 1, () => count));
            rig.Panel.Menu = new Menu("Menu", new ValueItem("Bad", Fail), new ValueItem("Good", () => count));
            rig.Panel.RefreshInterval = 0;
            PollThroughFaults(rig);
            rig.Rig.ExpectRows(string.Empty, "7");
            rig.Rig.Module.Tap(Key.Enter);
            rig.Rig.Clock.Advance(20);
            PollThroughFaults(rig);
            count = 8;
            PollThroughFaults(rig);
            rig.Rig.ExpectRows(">Bad           0", " Good          8");
        }

        [TestMethod]
        public void AMenuCannotHoldItself()
        {
            Menu inner = new("Inner");
            Menu outer = new("Outer", inner);
            Assert.ThrowsException(typeof(ArgumentException), () => outer.Add(outer));
            Assert.ThrowsException(typeof(ArgumentException), () => inner.Add(outer));
            Assert.AreEqual(0, inner.Count);
        }

        [TestMethod]
        public void AMarqueeWhoseTextKeepsChangingReachesItsEnd()
        {
            Marquee marquee = new(0, 0, 8, string.Empty);
            PanelRig rig = new("cfa533", marquee);
            bool hasEnded = false;
            for (int tenth = 0; tenth < 100; tenth++)
            {
                marquee.Text = "Up " + (5 + (tenth / 10)) + " s, pump is OK!";
                rig.Run(100);
                hasEnded |= rig.Rig.Module.GetRow(0).Contains("OK!");
            }

            Assert.IsTrue(hasEnded);
        }

        [TestMethod]
        public void TheSelectedLabelScrollsBesideItsValue()
        {
            PanelRig rig = PanelRig.InMenu("cfa533", new NumberItem("Nachlaufzeit Pumpe 1", 30, 0, 99, unit: "s"), new NumberItem("Nachlaufzeit Pumpe 2", 45, 0, 99, unit: "s"));
            rig.Expect(">Nachlaufzei 30s", " Nachlaufzei 45s");
            rig.Run(3700);
            rig.Expect(">eit Pumpe 1 30s", " Nachlaufzei 45s");
            rig.Type("D");
            rig.Expect(" Nachlaufzei 30s", ">Nachlaufzei 45s");
        }

        [TestMethod]
        public void AValueThatDoesNotFitIsMarkedAndScrollsIntoView()
        {
            PanelRig rig = PanelRig.InMenu("cfa533", new MenuItem("Top"), new ValueItem("Serial", () => "CF-2026-000123-ABCDEFGH"));
            rig.Expect(">Top", " Serial~..");
            rig.Type("D");
            rig.Run(5600);
            rig.Expect(" Top", ">←00123-ABCDEFGH");
            rig.Type("E");
            rig.Expect("Serial", "CF-2026-000123-A");
            rig.Run(3100);
            rig.Expect("Serial", "-000123-ABCDEFGH");
        }

        [TestMethod]
        public void AQuestionWraps()
        {
            ActionItem item = new("Reset", _ => { }, "Erase all counters and restart the pump?");
            PanelRig tall = PanelRig.InMenu("cfa635", item);
            tall.Type("E");
            tall.Expect("Erase all counters", "and restart the", "pump?", ">No        Yes");
            PanelRig small = PanelRig.InMenu("cfa533", item);
            small.Type("E");
            small.Run(8300);
            small.Expect("estart the pump?", ">No      Yes");
        }

        [TestMethod]
        public void AnEditorScrollsWithItsCursor()
        {
            PanelRig rig = PanelRig.InMenu("cfa533", new TextItem("Name", "ABCDEFGHIJKLMNOPQRSTUVW", 23));
            rig.Type("ERRRRRRRRRRRRRRRRRRRRRRU");
            rig.Expect("Name", "HIJKLMNOPQRSTUVX");
            Assert.AreEqual(15, rig.Rig.Module.CursorColumn);
        }

        [TestMethod]
        public void ALightThatIsSetToTheDimLevelWhileDimStaysThere()
        {
            PanelRig rig = new("cfa533");
            rig.Panel.DimAfter = 1000;
            rig.Run(1500);
            rig.Rig.Lcd.Backlight = rig.Panel.DimLevel;
            rig.Type("U");
            rig.Run(200);
            Assert.AreEqual(10, rig.Rig.Module.Backlight);
        }

        [TestMethod]
        public void ANumberThatIsCutLooksCut()
        {
            PanelRig rig = PanelRig.InMenu("cfa533", new AddressItem("IP", "192.168.1.150"), new MenuItem("Valves, zone 12"), new MenuItem("More"));
            rig.Expect(">IP 192.168.1.→ ", " Valves, zone →▼");
            rig.Run(1500);
            rig.Expect("> 192.168.1.150 ", " Valves, zone →▼");
        }

        private static int Fail() => throw new InvalidOperationException("The sensor is gone.");

        private static void PollThroughFaults(PanelRig rig)
        {
            for (int poll = 0; poll < 15; poll++, rig.Rig.Clock.Advance(10))
            {
                Assert.ThrowsException(typeof(InvalidOperationException), rig.Panel.Poll);
            }
        }
    }
}
