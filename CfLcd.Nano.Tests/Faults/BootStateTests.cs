using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>What is stored must be what was asked for, since no check will ever heal it.</summary>
    [TestClass]
    public class BootStateTests
    {
        [TestMethod]
        [DataRow(true)]
        [DataRow(false)]
        public void TextThatWasDamagedOnI2cIsNotSavedWrong(bool flushesFirst)
        {
            Rig rig = Rig.Open("cfa533-i2c");
            int textPackets = 0;
            rig.Cable.HostWrote += bytes =>
            {
                if (bytes[0] == 31 && ++textPackets == 2)
                {
                    rig.Cable.Inject(Fault.FlipWrite);
                }
            };
            rig.Screen.WriteRow(0, "Boiler house");
            rig.Screen.WriteRow(1, "Starting");
            Expect.Ok(flushesFirst ? rig.Lcd.Flush() : LcdStatus.Ok);
            Expect.Ok(rig.Lcd.SaveBootState());
            rig.Module.PowerCycle();
            Assert.AreEqual(1, rig.Cable.Faults);
            rig.ExpectRows("Boiler house", "Starting");
        }

        [TestMethod]
        public void LettersThatWaitForSlotsAreSavedAsThemselves()
        {
            Rig.ForEach("cfa533-i2c cfa533 lk202 cfa632", rig =>
            {
                ReplaceOneRussianScreenWithAnother(rig);
                Expect.Ok(rig.Lcd.SaveBootState());
                rig.Module.PowerCycle();
                Assert.IsTrue(rig.Module.Shows(0, "Идёт загрузка"), rig.Name + " " + rig.Module.Text);
            });
        }

        [TestMethod]
        public void ASettingsCallSendsThemToo()
        {
            Rig rig = Rig.Open("cfa533");
            ReplaceOneRussianScreenWithAnother(rig);
            Expect.Ok(rig.PacketLcd.WriteGpio(0, 100));
            Assert.IsTrue(rig.Module.Shows(0, "Идёт загрузка"), rig.Module.Text);
        }

        private static void ReplaceOneRussianScreenWithAnother(Rig rig)
        {
            rig.Screen.GlyphSource = ExtraCharacters.Find;
            rig.Screen.WriteRow(0, "Сохранить экран?");
            rig.Flush();
            rig.Screen.WriteRow(0, "Идёт загрузка");
        }
    }
}
