using System;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>What a display gets from the public seam alone.</summary>
    [TestClass]
    public class CustomModuleTests
    {
        [TestMethod]
        public void APanelAndAMenuWorkOnAMadeUp40x4Display()
        {
            Bench bench = new();
            NumberItem speed = new("Speed", 5, 0, 9);
            bench.Panel = new Panel(bench.Lcd, new Label(0, 0, 40, "Température", Alignment.Right), new NumberLabel(33, 3, 7, () => speed.Value, unit: " m/s"))
            {
                Menu = new Menu("Settings", new MenuItem("About"), speed),
            };
            bench.Run(200);
            bench.ExpectRow(0, "Temp7rature".PadLeft(40, ' '));
            Assert.AreEqual("02 04 0E 11 1F 10 0E 00", bench.Display.Glyphs[7]);

            bench.Tap(Key.Enter);
            bench.Tap(Key.Down);
            bench.ExpectRow(1, ">Speed".PadRight(39, ' ') + "5");
            bench.Tap(Key.Enter);
            Assert.AreEqual("0,1", bench.Display.Cursor);
            bench.Tap(Key.Up);
            bench.Tap(Key.Enter);
            bench.Tap(Key.Cancel);
            bench.ExpectRow(3, "6 m/s".PadLeft(40, ' '));
            Assert.AreEqual("hidden", bench.Display.Cursor);
        }

        [TestMethod]
        public void OnlyChangedCellsAreSentEvenBeyondColumn32()
        {
            Bench bench = new();
            Expect.Ok(bench.Lcd.Flush());
            bench.Display.Calls = string.Empty;
            bench.Lcd.Screen.Write(2, 2, "a");
            bench.Lcd.Screen.Write(30, 2, "b   c    d");
            Expect.Ok(bench.Lcd.Flush());
            Assert.AreEqual("2,2+1 30,2+5 39,2+1 ", bench.Display.Calls);
        }

        [TestMethod]
        public void ConnectingWaitsBetweenStagesWithoutHoldingUpPoll()
        {
            Bench bench = new();
            bench.Run(30);
            Assert.AreEqual("connect0 ", bench.Display.Calls);
            Assert.AreEqual(30_000L, bench.Clock.Elapsed);
            bench.Run(20);
            Assert.Contains("connect0 connect1 0,0+40 ", bench.Display.Calls);
        }

        [TestMethod]
        public void EverythingIsRestoredAfterAnUnplugOrASilentRestart()
        {
            for (int unplugged = 0; unplugged < 2; unplugged++)
            {
                Bench bench = new();
                bench.Lcd.Backlight = 40;
                bench.Lcd.Screen.DrawGlyph(39, 3, 0x1F, '_');
                bench.Run(200);
                bench.Display.PowerCycle();
                bench.Display.IsPlugged = unplugged == 0;
                bench.Run(1000);
                Expect.Status(unplugged == 0 ? LcdStatus.Ok : LcdStatus.Nack, bench.Lcd.Status);
                bench.Display.IsPlugged = true;
                bench.Run(1000);
                bench.ExpectRow(0, string.Empty);
                bench.ExpectRow(3, "7".PadLeft(40, ' '));
                Assert.AreEqual("40 00 00 00 00 00 00 00 1F", bench.Display.Backlight + " " + bench.Display.Glyphs[7]);
            }
        }

        [TestMethod]
        public void ADisplayWithNoGlyphsGetsStandInsAndNoLowCodes()
        {
            Bench bench = new(glyphWidth: 0);
            bench.Lcd.Screen.GlyphSource = ExtraCharacters.Find;
            bench.Lcd.Screen.Write(0, 0, "é x");
            bench.Lcd.Screen.SetCode(1, 0, 3);
            Assert.IsFalse(bench.Lcd.Screen.DrawGlyph(3, 0, 0x1F, '_'));
            Expect.Ok(bench.Lcd.Flush());
            bench.ExpectRow(0, "e x_");
        }

        [TestMethod]
        public void ACursorShownDuringARoundIsNotLost()
        {
            Bench bench = new();
            bench.Lcd.CheckInterval = 0;
            bench.Run(200);
            bench.Lcd.Screen.WriteRow(0, "x".PadRight(40, 'x'));
            bench.Lcd.Screen.WriteRow(1, "x".PadRight(40, 'x'));
            bench.Run(10);
            bench.Lcd.Screen.CursorStyle = CursorStyle.Underline;
            bench.Run(200);
            Assert.AreEqual("0,0", bench.Display.Cursor);
        }

        [TestMethod]
        public void ADisplayThatConnectsButTakesNoTextGoesOffline()
        {
            Bench bench = new();
            int outages = 0;
            bench.Lcd.ConnectionChanged += (_, status) => outages += status == LcdStatus.Ok ? 0 : 1;
            bench.Display.RunStatus = LcdStatus.Refused;
            bench.Run(500);
            Assert.AreEqual(1, outages);
            Expect.Status(LcdStatus.Garbled, bench.Lcd.Flush());
        }

        [TestMethod]
        public void WhatAProtocolThrewOnIsSentAgain()
        {
            Bench bench = new();
            bench.Lcd.CheckInterval = 0;
            Expect.Ok(bench.Lcd.Flush());
            bench.Lcd.Screen.Write(0, 0, "Kept");
            bench.Display.Throws = true;
            Assert.ThrowsException(typeof(InvalidOperationException), () => bench.Lcd.Flush());
            bench.Display.Throws = false;
            Expect.Ok(bench.Lcd.Flush());
            bench.ExpectRow(0, "Kept");
        }

        [TestMethod]
        public void TheProtocolIsClosedOnceWithTheModule()
        {
            Bench bench = new();
            bench.Lcd.Dispose();
            bench.Lcd.Dispose();
            Assert.AreEqual("close ", bench.Display.Calls);
        }

        [TestMethod]
        public void ARomMustHaveLettersAndDigitsAtTheirAsciiCodes()
        {
            string ascii = string.Empty;
            for (char character = ' '; character <= 'z'; character++)
            {
                ascii += character.ToString();
            }

            Screen screen = new(4, 1, new CharacterRom("Ж" + ascii + "°", 31));
            screen.Write(0, 0, "Ж°z{");
            Assert.AreEqual("31 123 122 63", screen.GetCode(0, 0) + " " + screen.GetCode(1, 0) + " " + screen.GetCode(2, 0) + " " + screen.GetCode(3, 0));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new CharacterRom("Ж" + ascii));
        }

        [TestMethod]
        public void AWidgetCanBeTestedOnAScreenAlone()
        {
            Screen screen = new(8, 1, CharacterRom.Japanese);
            new HorizontalBar(0, 0, 4, () => 60).Draw(screen, 0);
            new NumberLabel(4, 0, 4, () => 21, unit: "°").Draw(screen, 0);
            Assert.AreEqual("██\uFFFD  21°", screen.GetRow(0));
            Expect.OutOfRange(() => _ = new Screen(41, 1));
            Expect.OutOfRange(() => _ = new Screen(40, 5));
        }

        private sealed class Bench
        {
            public Bench(int glyphWidth = 5)
            {
                Display = new MadeUpDisplay(glyphWidth);
                Lcd = new CustomModule(Display, Clock);
            }

            public VirtualClock Clock { get; } = new();

            public MadeUpDisplay Display { get; }

            public CustomModule Lcd { get; }

            public Panel Panel { get; set; }

            public void Run(int milliseconds)
            {
                for (int passed = 0; passed < milliseconds; passed += 10)
                {
                    Panel?.Poll();
                    Lcd.Poll();
                    Clock.Advance(10);
                }
            }

            public void Tap(Key key)
            {
                Display.Down = key;
                Run(60);
                Display.Down = Key.None;
                Run(140);
            }

            public void ExpectRow(int row, string text) => Assert.AreEqual(text, Display.GetRow(row));
        }
    }
}
