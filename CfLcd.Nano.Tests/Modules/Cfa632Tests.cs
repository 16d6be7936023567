using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>The CFA632 datasheet's control codes and worked examples, in its own notation.</summary>
    [TestClass]
    public class Cfa632Tests
    {
        private const string Both = "cfa632 cfa634";

        [TestMethod]
        public void SetsBacklightContrastAndCursorAsInTheExamples()
        {
            Rig.ForEach(Both, rig =>
            {
                rig.Lcd.Backlight = 50;
                ExpectFlush(rig, @"\014\050");
                rig.Lcd.Backlight = 0;
                ExpectFlush(rig, @"\014\000");
                rig.Lcd.SetRawContrast(60);
                ExpectFlush(rig, @"\015\060");
                rig.Screen.CursorStyle = CursorStyle.Underline;
                rig.Screen.SetCursorPosition(10, 1);
                ExpectFlush(rig, @"\005\017\010\001");
                rig.Screen.CursorStyle = CursorStyle.BlockAndUnderline;
                ExpectFlush(rig, @"\006\017\010\001");
                rig.Screen.CursorStyle = CursorStyle.Inverting;
                ExpectFlush(rig, @"\007\017\010\001");
                rig.Screen.CursorStyle = CursorStyle.None;
                ExpectFlush(rig, @"\004");
            });
        }

        [TestMethod]
        public void HidesAndRestoresTheDisplay()
        {
            Rig.ForEach(Both, rig =>
            {
                Lcd(rig).IsDisplayOn = false;
                ExpectFlush(rig, @"\002");
                Assert.IsFalse(Glass(rig).IsDisplayOn);
                Lcd(rig).IsDisplayOn = true;
                ExpectFlush(rig, @"\003");
            });
        }

        [TestMethod]
        public void SendsEveryTerminalControl()
        {
            string[] codes = @"\012 \001 \008 \010 \013 \027[D \027[C \023 \024 \019 \020 \027[A \027[B \011 \031".Split(' ');
            Rig.ForEach(Both, rig =>
            {
                for (int control = 0; control < codes.Length; control++)
                {
                    rig.ExpectSent(Lcd(rig).SendControl((TerminalControl)control), Hex.OfEscaped(codes[control]));
                }

                rig.ExpectSent(Lcd(rig).SendText("a\f°"), Hex.OfEscaped(@"a?\030\001\128"));
                Assert.Contains("19200 baud", rig.Module.GetRow(1));
                rig.Screen.Write(0, 0, "Mine again");
                rig.Flush();
                rig.ExpectRows("Mine again");
            });
        }

        [TestMethod]
        public void ABarTakesTheGlassBackFromAControl()
        {
            Rig rig = Rig.Open("cfa632");
            rig.Screen.WriteRow(0, "top");
            rig.Screen.WriteRow(1, "bottom");
            Expect.Ok(Lcd(rig).SendControl(TerminalControl.ScrollOn));
            Expect.Ok(Lcd(rig).SendControl(TerminalControl.WrapOn));
            Lcd(rig).DrawHorizontalBar(0, 4, 0, 2, 12);
            rig.Flush();
            rig.ExpectRows("top ██", "bottom");
        }

        [TestMethod]
        public void DrawsTheExampleBars()
        {
            Rig.ForEach(Both, rig =>
            {
                Lcd(rig).DrawHorizontalBar(0, 0, 1, 15, 10);
                rig.Flush();
                Assert.Contains(Hex.OfEscaped(@"\018\000\255\000\014\010\001"), rig.TakeSent());
                rig.ExpectRows(string.Empty, "█▌");
                Lcd(rig).DrawHorizontalBar(0, 0, 1, 15, -20, 15);
                ExpectFlush(rig, @"\018\000\015\000\014\236\001");
                Expect.OutOfRange(() => Lcd(rig).DrawHorizontalBar(0, 0, 0, 2, 13));
            });
        }

        [TestMethod]
        public void ABarAndTheBufferDoNotFightOverCellsOrGlyphs()
        {
            Rig.ForEach(Both, checks: true, test: rig =>
            {
                rig.Screen.WriteRow(0, "0123456789");
                rig.Screen.DefineGlyph(0, Hex.Parse("00 00 00 00 00 00 3F 3F"));
                rig.Screen.SetCode(0, 1, 0);
                Lcd(rig).DrawHorizontalBar(0, 2, 0, 3, 12);
                rig.Run(4500);
                rig.ExpectRows("01██ 56789");
                Lcd(rig).RemoveBar(0);
                rig.Flush();
                rig.ExpectRows("0123456789", "▂");
            });
        }

        [TestMethod]
        public void StartsTheExampleMarquee()
        {
            Rig rig = Rig.Open("cfa632");
            Lcd(rig).StartMarquee(1, "Scrolling Marquecrystalfontz", 1, 16);
            ExpectFlush(rig, @"\022\255\001\005\017\000\001Scrolling Marque" +
                @"\021\000c\021\001r\021\002y\021\003s\021\004t\021\005a\021\006l\021\007f\021\008o\021\009n\021\010t" +
                @"\021\011z\021\012 \021\013 \021\014 \021\015 \021\016 \021\017 \021\018 \021\019 \022\001\001\016");
            rig.Screen.WriteRow(1, "Underneath");
            ExpectFlush(rig, string.Empty);
            Assert.AreEqual(1, Glass(rig).MarqueeRow);
            Lcd(rig).StopMarquee();
            rig.Flush();
            Assert.AreEqual(-1, Glass(rig).MarqueeRow);
            rig.ExpectRows(string.Empty, "Underneath");
            rig.ExpectNoViolations();
        }

        [TestMethod]
        public void DefinesTheExampleGlyphs()
        {
            Rig.ForEach(Both, rig =>
            {
                rig.Screen.DefineGlyph(0, new byte[] { 0, 0, 1, 3, 0, 31, 31, 31 });
                rig.Screen.DefineGlyph(1, new byte[] { 28, 54, 32, 1, 3, 51, 51, 51 });
                for (int slot = 0; slot < 8; slot++)
                {
                    rig.Screen.SetCode(slot % 4, slot / 4, slot);
                }

                ExpectFlush(rig, @"\025\000\000\000\001\003\000\031\031\031\025\001\028\054\032\001\003\051\051\051\017\000\000\128\129\130\131\017\000\001\132\133\134\135");
            });
        }

        [TestMethod]
        public void WritesTheControllerAsInTheExample()
        {
            Rig.ForEach(Both, rig =>
            {
                Expect.Ok(Lcd(rig).WriteController(ControllerRegister.ExtendedControl, 31));
                rig.ExpectSent(Lcd(rig).WriteController(ControllerRegister.ExtendedControl, 130), Hex.OfEscaped(@"\030\002\031\030\002\130"));
                rig.ExpectSent(Lcd(rig).WriteController(ControllerRegister.Data, 65), Hex.OfEscaped(@"\030\001A"));
            });
        }

        [TestMethod]
        public void BootCommandsNeverOverrunTheInputBuffer()
        {
            Rig.ForEach(Both, rig =>
            {
                rig.Screen.Write(0, 0, "Saved");
                rig.Flush();
                rig.TakeSent();
                rig.ExpectSent(rig.Lcd.SaveBootState(), Hex.OfEscaped(@"\009\005\009\003"));
                rig.ExpectSent(Lcd(rig).SetBootMode(Cfa632BootMode.SavedAndKept), Hex.OfEscaped(@"\009\004"));
                rig.Screen.WriteRow(0, "Later");
                rig.Lcd.Repaint();
                Expect.Ok(Lcd(rig).RecallBootState());
                Assert.Contains(Hex.OfEscaped(@"\009\006"), rig.TakeSent());
                rig.ExpectRows("Saved");
                Assert.AreEqual(4, Glass(rig).BootMode);
                rig.ExpectLacks(rig.Lcd.ReadUserFlash(new byte[16]));
                rig.ExpectLacks(rig.Lcd.WriteUserFlash(new byte[16]));
            });
        }

        [TestMethod]
        public void RebootsFromTheMiddleOfACommand()
        {
            Rig.ForEach(Both, rig =>
            {
                rig.Screen.Write(0, 0, "Back");
                rig.Flush();
                rig.Module.SerialLink.Write(new byte[] { 25, 0 }, 2);
                Expect.Ok(Lcd(rig).Reboot());
                Assert.Contains(Hex.OfEscaped(@"         \026\026"), rig.TakeSent());
                Assert.AreEqual(1, rig.Module.Restarts);
                rig.ExpectRows("Back");
            });
        }

        private static Cfa632 Lcd(Rig rig) => (Cfa632)rig.Lcd;

        private static SimulatedCfa632 Glass(Rig rig) => (SimulatedCfa632)rig.Module;

        private static void ExpectFlush(Rig rig, string escaped) => rig.ExpectFlush(Hex.OfEscaped(escaped));
    }
}
