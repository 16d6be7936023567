using System;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Strings into ROM codes. The codes are those of the datasheets' ROM figures.</summary>
    [TestClass]
    public class TextTests
    {
        [TestMethod]
        [DataRow("cfa635", "[]{}@$_\\^~", "FA FC FD FF A0 A2 C4 FB 1D CE")]
        [DataRow("cfa632", "[]{}@$_\\^~", "FA FC FD FF A0 A2 C4 FB 1D CE")]
        [DataRow("cfa533", "[]{}@$_\\^~", "5B 5D 7B 7D 40 24 5F 3F 5E 3F")]
        [DataRow("lk202", "[]{}@$_\\^~", "5B 5D 7B 7D 40 24 5F 3F 5E 3F")]
        [DataRow("cfa533", "°µμΩ←→█¥", "DF E4 E4 F4 7F 7E FF 5C")]
        [DataRow("cfa635", "°µμΩ←→█¥⁹ÄÉ", "80 8F 8F B5 E1 DF 1F A3 89 5B BF")]
        [DataRow("cfa634", "°²▶◀█«", "80 82 10 11 1F 14")]
        public void UsesTheRomsOwnCodes(string model, string text, string codes)
        {
            Rig rig = Rig.Open(model);
            rig.Screen.Write(0, 0, text);
            rig.Flush();
            Assert.AreEqual(codes, CodesOf(rig.Module, text.Length));
            rig.ExpectNoViolations();
        }

        [TestMethod]
        [DataRow(1, "B2 A4 8E 5C")]
        [DataRow(2, "DF EC 41 3F")]
        [DataRow(0, "6F 63 41 3F")]
        public void UsesTheLk202RomThatWasChosen(int rom, string codes)
        {
            VirtualClock clock = new();
            SimulatedLk202 module = new(clock);
            Lk202 lcd = new(module.SerialLink, clock, rom: (Lk202Rom)rom);
            lcd.Screen.Write(0, 0, "°¢Ä\\");
            Expect.Ok(lcd.Flush());
            Assert.AreEqual(codes, CodesOf(module, 4));
        }

        [TestMethod]
        [DataRow("café Łódź", "cafe Lodz")]
        [DataRow("“a” – b’s", "\"a\" - b's")]
        [DataRow("a中b", "a?b")]
        [DataRow("a\tb\r\nc\u001Bd", "a b  c?d")]
        [DataRow("a\u200Bb\u00ADc", "abc")]
        public void FallsBackToANearCharacterOrAQuestionMark(string text, string shown)
        {
            Rig rig = Rig.Open("cfa533");
            rig.Screen.Write(0, 0, text);
            rig.Flush();
            rig.ExpectRows(shown);
        }

        [TestMethod]
        public void AnEmojiIsOneCell()
        {
            foreach (string emoji in new[] { "😀", "👍🏽", "☂️", "👨‍👩‍👧", "🇩🇪" })
            {
                Rig rig = Rig.Open("cfa533");
                Assert.AreEqual(3, rig.Screen.Write(0, 0, "a" + emoji + "b"), emoji);
                rig.Flush();
                rig.ExpectRows("a?b");
            }
        }

        [TestMethod]
        public void ADecomposedAccentGivesTheComposedCell()
        {
            Rig.ForEach("cfa533 cfa635 lk202", rig =>
            {
                rig.Screen.Write(0, 0, "éüñÅçě");
                rig.Screen.Write(0, 1, "e\u0301u\u0308n\u0303A\u030Ac\u0327e\u030C");
                rig.Flush();
                string shown = rig.Name == "cfa635" ? "éüñÅçě" : rig.Name == "cfa533" ? "eüñAce" : "eunAce";
                rig.ExpectRows(shown, shown);
            });
        }

        [TestMethod]
        public void AlignsPadsAndCutsFields()
        {
            Rig rig = Rig.Open("cfa635");
            for (int row = 0; row < 4; row++)
            {
                rig.Screen.WriteRow(row, "....................");
            }

            rig.Screen.Write(1, 0, "ab", 5);
            rig.Screen.Write(1, 1, "ab", 5, Alignment.Center);
            rig.Screen.Write(1, 2, "ab", 5, Alignment.Right);
            rig.Screen.Write(1, 3, "abcdefgh", 5, Alignment.Right);
            rig.Screen.Write(9, 3, "nothing", 0);
            rig.Flush();
            rig.ExpectRows(".ab   ..............", ". ab  ..............", ".   ab..............", ".abcde..............");
        }

        [TestMethod]
        public void ClipsAtEveryEdge()
        {
            Rig rig = Rig.Open("cfa533");
            rig.Screen.Write(-2, 0, "abcd");
            rig.Screen.Write(14, 0, "wxyz");
            rig.Screen.WriteNumber(-1, 1, 123);
            foreach (int far in new[] { int.MinValue, -300, 16, int.MaxValue })
            {
                rig.Screen.Write(far, 1, "lost");
                rig.Screen.Write(far, 1, "lost", 8, Alignment.Right);
                rig.Screen.Write(0, far, "lost");
                rig.Screen.WriteNumber(far, 1, 999);
                rig.Screen.SetCode(far, far, 65);
            }

            rig.Flush();
            rig.ExpectRows("cd            wx", "23");
        }

        [TestMethod]
        [DataRow(215, 1, 0, "21.5")]
        [DataRow(-5, 2, 0, "-0.05")]
        [DataRow(0, 0, 3, "  0")]
        [DataRow(-2147483648, 0, 0, "-2147483648")]
        [DataRow(2147483647, 9, 0, "2.147483647")]
        [DataRow(1000, 0, 3, "###")]
        public void WritesNumbers(int value, int decimals, int width, string shown)
        {
            Rig rig = Rig.Open("cfa533");
            Assert.AreEqual(shown.Length, rig.Screen.WriteNumber(0, 0, value, decimals, width));
            rig.Screen.WriteNumber(0, 1, 7, width: 4, alignment: Alignment.Left, minDigits: 2);
            rig.Flush();
            rig.ExpectRows(shown, "07");
        }

        [TestMethod]
        public void BadArgumentsNameTheValidRange()
        {
            Rig rig = new("cfa533");
            string message = string.Empty;
            try
            {
                rig.Screen.WriteNumber(0, 0, 1, 10);
            }
            catch (ArgumentOutOfRangeException failure)
            {
                message = failure.Message;
            }

            Assert.Contains("decimals must be 0 to 9, not 10", message);
            Assert.ThrowsException(typeof(ArgumentNullException), () => rig.Screen.Write(0, 0, null));
            Assert.ThrowsException(typeof(ArgumentException), () => rig.Screen.DefineGlyph(0, new byte[7]));
            Expect.OutOfRange(() => rig.Screen.SetCode(0, 0, 256));
            Expect.OutOfRange(() => rig.Lcd.Backlight = 101);
            Expect.OutOfRange(() => rig.Lcd.Contrast = -1);
            Expect.OutOfRange(() => rig.Lcd.SetRawContrast(201));
        }

        private static string CodesOf(SimulatedModule module, int count)
        {
            byte[] codes = new byte[count];
            for (int column = 0; column < count; column++)
            {
                codes[column] = (byte)module.GetCode(column, 0);
            }

            return Hex.Of(codes);
        }
    }
}
