using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>The codes are those of LCDproc and gprovision.</summary>
    [TestClass]
    public class Cfa631Tests
    {
        [TestMethod]
        public void DecodesTheCornerKeysReports() => Rig.ForEach("cfa631", rig =>
        {
            foreach (string code in "0D 11 0E 12 0F 13 10 14".Split(' '))
            {
                Packet report = Hex.ToPacket("80 01 " + code);
                rig.Cable.SendToHost(Hex.Parse(Hex.Of(report.Bytes, report.Seal())));
            }

            rig.Run(50);
            rig.ExpectEvents("+Up -Up +Enter -Enter +Down -Down +Cancel -Cancel");
        });

        [TestMethod]
        public void TranslatesKeyMasksBothWays() => Rig.ForEach("cfa631", rig =>
        {
            rig.ExpectSent(rig.PacketLcd.SetKeyReporting(Key.Down | Key.Left, Key.Cancel | Key.Up), "17 02 04 09");
            Expect.Ok(rig.PacketLcd.ReadStatus(StatusField.KeyPressReports, out int presses));
            Assert.AreEqual((int)Key.Down, presses);
            rig.Module.Tap(Key.Cancel);
            rig.Run(150);
            rig.ExpectEvents("+Cancel -Cancel");
        });

        [TestMethod]
        public void LegendsKeepTheirCellsAndOutliveARestart() => Rig.ForEach("cfa631", checks: true, test: rig =>
        {
            Cfa631 lcd = (Cfa631)rig.Lcd;
            SimulatedCfa631 module = (SimulatedCfa631)rig.Module;
            rig.ExpectSent(lcd.ShowKeyLegends(KeyLegend.Up, KeyLegend.Enter, KeyLegend.Minus, KeyLegend.Cancel), "20 05 01 03 02 08 01");
            rig.Screen.WriteRow(0, "0123456789abcdefghij");
            module.PowerCycle();
            rig.Run(6000);
            rig.ExpectRows("0123456789abcdefg");
            Assert.AreEqual("03 02 08 01", Hex.Of(module.GetKeyLegends()));
            Expect.Ok(lcd.HideKeyLegends());
            rig.Flush();
            rig.ExpectRows("0123456789abcdefghij");
            Assert.AreEqual(0, module.GetKeyLegends().Length);
            Expect.OutOfRange(() => lcd.ShowKeyLegends((KeyLegend)10, KeyLegend.Blank, KeyLegend.Blank, KeyLegend.Blank));
        });

        [TestMethod]
        public void OpeningHidesStoredLegendsAndThenRedrawsTheirCells()
        {
            Rig rig = new("cfa631");
            rig.Lcd.CheckInterval = 0;
            rig.Screen.Write(17, 1, "abc");
            rig.Run(300);
            string sent = rig.TakeSent();
            Assert.Contains("1F 05 11 01 61 62 63", sent.Substring(sent.IndexOf("20 01 00")));
        }
    }
}
