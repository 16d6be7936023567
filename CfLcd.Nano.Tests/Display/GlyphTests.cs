using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class GlyphTests
    {
        private const long Triangle = 0x040E1F0000000000;

        [TestMethod]
        public void EqualBitmapsShareASlot()
        {
            Rig rig = Rig.Open("cfa533");
            rig.Screen.DrawGlyph(0, 0, Triangle, '^');
            rig.Screen.DrawGlyph(1, 0, Triangle, '^');
            rig.ExpectFlush("09 09 07 04 0E 1F 00 00 00 00 00, 1F 04 00 00 07 07");
        }

        [TestMethod]
        public void ANinthGlyphBecomesItsStandIn()
        {
            Rig rig = Rig.Open("cfa533");
            for (int i = 0; i < 9; i++)
            {
                Assert.IsTrue(rig.Screen.DrawGlyph(i, 0, i + 1, '*') == i < 8);
            }

            rig.Flush();
            Assert.AreEqual(0x2A, rig.Module.GetCode(8, 0));
            for (int i = 0; i < 8; i++)
            {
                Assert.AreEqual(i + 1, (int)rig.Module.GetDots(i, 0)[7]);
            }
        }

        [TestMethod]
        public void ASlotIsReusedOnlyOnceItHasLeftTheGlass()
        {
            Rig rig = Rig.Open("cfa533");
            for (int i = 0; i < 8; i++)
            {
                rig.Screen.DrawGlyph(i, 0, i + 1, '*');
            }

            rig.Flush();
            rig.Screen.Write(3, 0, " ");
            Assert.IsFalse(rig.Screen.DrawGlyph(0, 1, Triangle, '^'));
            rig.Flush();
            Assert.IsTrue(rig.Screen.DrawGlyph(0, 1, Triangle, '^'));
        }

        [TestMethod]
        public void FramesThatWereNeverSentHoldNoSlot()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Cable.IsPlugged = false;
            for (int frame = 1; frame <= 12; frame++)
            {
                Assert.IsTrue(rig.Screen.DrawGlyph(0, 0, frame, '?'), "frame " + frame);
                rig.Run(20);
            }
        }

        [TestMethod]
        public void AGlyphDrawnDuringARoundGoesBeforeItsCell()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Screen.Write(0, 0, "A");
            rig.Lcd.Poll();
            rig.Screen.DrawGlyph(0, 2, Triangle, '^');
            rig.Run(50);
            rig.ExpectSent("1F 03 00 00 41, 09 09 07 04 0E 1F 00 00 00 00 00, 1F 03 00 02 07");
        }

        [TestMethod]
        public void SharingLeavesTheUsersSlotsAlone()
        {
            Rig rig = Rig.Open("cfa533");
            for (int slot = 0; slot < 8; slot++)
            {
                rig.Screen.DefineGlyph(slot, new byte[8]);
            }

            Assert.IsFalse(rig.Screen.DrawGlyph(0, 0, Triangle, '^'));
        }

        [TestMethod]
        public void AMissingCharacterBorrowsASlot()
        {
            Rig rig = Rig.Open("cfa533");
            rig.Screen.GlyphSource = character => character == '~' ? Triangle : 0;
            rig.Screen.Write(0, 0, "~\\");
            rig.Flush();
            Assert.AreEqual("04 0E 1F 00 00 00 00 00", Hex.Of(rig.Module.GetDots(0, 0)));
            Assert.AreEqual(0x3F, rig.Module.GetCode(1, 0));
        }

        [TestMethod]
        public void OnlyTheCfa635KeepsBlinkBitsAndASixthColumn()
        {
            Rig.ForEach("cfa533 cfa635", rig =>
            {
                rig.Screen.DefineGlyph(2, Hex.Parse("FF 80 3F 00 00 00 00 01"));
                rig.ExpectFlush(rig.Name == "cfa635" ? "09 09 02 BF 80 3F 00 00 00 00 01" : "09 09 02 1F 00 1F 00 00 00 00 01");
            });
        }
    }
}
