using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class WidgetTests
    {
        [TestMethod]
        public void AHorizontalBarMovesAPixelAtATime()
        {
            foreach (string model in PanelRig.Sizes)
            {
                int value = 0;
                int cell = model == "cfa635" ? 6 : 5;
                PanelRig rig = new(model, new HorizontalBar(1, 0, 3, () => value, 0, 3 * cell), new Label(4, 0, 1, "!"));
                rig.Expect("    !");
                value = 1;
                rig.Expect(" ▏  !");
                value = cell + 3;
                rig.Expect(" █▍ !");
                value = int.MaxValue;
                rig.Expect(" ███!");
                value = int.MinValue;
                rig.Expect("    !");
            }
        }

        [TestMethod]
        public void ABarHasNoGapsOnSixPixelCells()
        {
            foreach (string model in new[] { "cfa635", "cfa632" })
            {
                PanelRig rig = new(model, new HorizontalBar(0, 0, 2, () => 100));
                rig.Expect("██");
                Assert.AreEqual("3F 3F 3F 3F 3F 3F 3F 3F", Hex.Of(rig.Rig.Module.GetDots(0, 0)));
            }
        }

        [TestMethod]
        public void VerticalBarsAndSparklinesGrowFromTheBottom()
        {
            foreach (string model in PanelRig.Sizes)
            {
                Sparkline line = new(2, 1, 4, 1, 0, 8);
                PanelRig rig = new(model, new VerticalBar(0, 0, 2, () => 11, 0, 16), line);
                foreach (int value in new[] { 7, 1, -50, 5, 99 })
                {
                    line.Add(value);
                }

                rig.Expect("▃", "█ ▁ ▅█");
                line.Clear();
                rig.Expect("▃", "█");
            }
        }

        [TestMethod]
        public void ANinthGlyphDegradesToItsStandIn()
        {
            Sparkline line = new(0, 0, 7, 1, 0, 8);
            PanelRig rig = new("cfa533", line, new HorizontalBar(0, 1, 2, () => 1, 0, 10), new HorizontalBar(3, 1, 2, () => 4, 0, 10));
            for (int value = 1; value <= 7; value++)
            {
                line.Add(value);
            }

            rig.Expect("▁▂▃▄▅▆▇", "▏  █");
        }

        [TestMethod]
        public void BigDigitsAreTwoRowsHigh()
        {
            foreach (string model in PanelRig.Sizes)
            {
                int value = -20;
                PanelRig rig = new(model, new BigDigits(0, 0, 11, 2, () => value, 1));
                rig.Expect("▂▂▂ ══█ █▀█", "    █▂▂.█▂█");
                value = 12_345;
                rig.Expect("▂▂▂ ▂▂▂ ▂▂▂");
            }
        }

        [TestMethod]
        public void BigDigitsAreFourRowsHighForAClock()
        {
            PanelRig rig = new("cfa635", new BigDigits(0, 0, 15, 4, () => 947, 2, 4, true));
            rig.Expect("█▀█ █▀█ █ █ ▀▀█", "█ █ █▄█.█▄█   █", "█ █   █.  █   █", "█▄█ ▄▄█   █   █");
            Expect.OutOfRange(() => _ = new BigDigits(0, 0, 3, 3, () => 0));
        }

        [TestMethod]
        public void LabelsShowLiveValues()
        {
            foreach (string model in PanelRig.Sizes)
            {
                int value = 215;
                PanelRig rig = new(model, new Label(0, 0, 6, () => value > 0 ? "Warm" : null, Alignment.Center), new NumberLabel(0, 1, 6, () => value, 1, "C"));
                rig.Expect(" Warm", " 21.5C");
                value = -1234;
                rig.Expect(string.Empty, "-123.4");
                value = int.MinValue;
                rig.Expect(string.Empty, "######");
            }
        }

        [TestMethod]
        public void AMarqueeScrollsOnlyWhenItMust()
        {
            foreach (string model in PanelRig.Sizes)
            {
                Marquee marquee = new(0, 0, 4, "Fits", 1000);
                PanelRig rig = new(model, marquee);
                rig.Run(1500);
                rig.Expect("Fits");
                marquee.Text = "a😀cde";
                rig.Expect("a?cd");
                rig.Run(2000);
                rig.Expect("cde");
                rig.Run(4000);
                rig.Expect("  a?");
            }
        }

        [TestMethod]
        public void AConsoleWrapsAtSpacesAndScrolls()
        {
            foreach (string model in PanelRig.Sizes)
            {
                TextConsole console = new(0, 0, 10, 2);
                PanelRig rig = new(model, console);
                console.Write("Pump one started");
                rig.Expect("Pump one", "started");
                console.Write("\r\nFlow ");
                console.WriteNumber(-5, 1);
                console.WriteLine();
                rig.Expect("started", "Flow -0.5");
                console.Write("0123456789abc");
                rig.Expect("0123456789", "abc");
                console.Clear();
                rig.Expect();
            }
        }

        [TestMethod]
        public void EmptyAndOffScreenAreasDrawNothing()
        {
            foreach (string model in PanelRig.Sizes)
            {
                Sparkline line = new(0, 0, 0, 2);
                TextConsole console = new(0, 0, 0, 2);
                PanelRig rig = new(
                    model,
                    new Label(0, 0, 4, "Only"),
                    new Label(0, 0, 0, "x"),
                    new NumberLabel(0, 0, 0, () => 1),
                    new HorizontalBar(0, 0, 0, () => 50),
                    new HorizontalBar(-200, 9, 255, () => 50),
                    new VerticalBar(0, 0, 0, () => 50),
                    new BigDigits(0, 0, 0, 2, () => 8),
                    new Marquee(0, 0, 0, "moving"),
                    line,
                    console);
                line.Add(5);
                console.WriteLine("text");
                rig.Expect("Only");
            }
        }

        [TestMethod]
        public void ACharacterThatTheRomLacksBorrowsAGlyph()
        {
            PanelRig rig = new("cfa533", new Label(0, 0, 8, "C:\\ Ä↑"));
            rig.Expect("C:\\ Ä↑");
            Assert.IsTrue(rig.Rig.Module.GetCode(2, 0) < 8);
        }

        [TestMethod]
        public void TheBacklightDimsAndTheWakingKeyDoesNothingElse()
        {
            foreach (string model in PanelRig.Sizes)
            {
                PanelRig rig = new(model, new Label(0, 0, 4, "Page"));
                rig.Panel.Menu = new Menu("Menu", new MenuItem("Item"));
                rig.Panel.DimAfter = 1000;
                rig.Rig.Lcd.Backlight = 80;
                rig.Run(1200);
                Assert.AreEqual(10, rig.Rig.Module.Backlight, model);
                rig.Type("E");
                rig.Expect("Page");
                Assert.AreEqual(80, rig.Rig.Module.Backlight, model);
                rig.Type("E");
                rig.Expect(">Item");
            }
        }

        [TestMethod]
        public void KeysOnThePageReachTheApplication()
        {
            PanelRig rig = new("cfa632", new Label(0, 0, 3, "One"));
            rig.Panel.KeyPressed += (_, key) => rig.Panel.Show(new Label(0, 1, 5, Rig.NameOf(key)));
            rig.Expect("One");
            rig.Panel.Tap(Key.Right);
            rig.Expect(string.Empty, "Right");
        }
    }
}
