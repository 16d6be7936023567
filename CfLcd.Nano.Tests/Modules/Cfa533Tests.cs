using System;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class Cfa533Tests
    {
        private const string BothLinks = "cfa533-i2c cfa533";
        private const string SensorId = "28 11 22 33 44 55 66 77";

        [TestMethod]
        public void WritesWholeRowsByTheLegacyCommands()
        {
            Rig.ForEach(BothLinks, rig =>
            {
                Lcd(rig).UsesLineWrites = true;
                rig.Screen.Write(0, 0, "This is a test.");
                rig.Screen.Write(15, 1, "!");
                rig.ExpectFlush(Hex.OfEscaped(@"\007\016This is a test. ") + ", " + Hex.OfEscaped(@"\008\016               !"));
            });
        }

        [TestMethod]
        public void FallsBackToLineWritesOnAnOldCfa633()
        {
            Rig rig = new("cfa533", null, "CFA633:h1.4,k1.5");
            rig.Screen.Write(0, 1, "Salvaged");
            rig.Flush();
            rig.ExpectRows(string.Empty, "Salvaged");
            Assert.IsTrue(Lcd(rig).UsesLineWrites);
        }

        [TestMethod]
        public void SetsTheCoarseContrast()
        {
            Rig.ForEach(BothLinks, rig =>
            {
                Lcd(rig).SetCoarseContrast(16);
                rig.ExpectFlush("0D 01 10");
                Expect.OutOfRange(() => Lcd(rig).SetCoarseContrast(51));
            });
        }

        [TestMethod]
        public void ReadsSignedTemperaturesOnI2c()
        {
            Rig rig = Rig.Open("cfa533-i2c");
            OneWireDevice sensor = Attach(rig, -10.125);
            rig.ExpectSent(Lcd(rig).ReadTemperature(0, out double celsius), "0F 01 00, 12 01 00");
            Assert.AreEqual(-10.125, celsius);
            sensor.IsFaulty = true;
            Expect.Status(LcdStatus.NoReading, Lcd(rig).ReadTemperature(0, out _));
            rig.TakeSent();
            rig.ExpectLacks(Lcd(rig).SetTemperatureReporting(1));
        }

        [TestMethod]
        public void ReportsTemperaturesOnSerial()
        {
            Rig rig = Rig.Open("cfa533");
            Attach(rig, 1).IsFaulty = true;
            Attach(rig, -0.5);
            Lcd(rig).TemperatureReported += (_, sensor, celsius) => rig.Log(sensor + "=" + (int)(celsius * 10));
            rig.ExpectLacks(Lcd(rig).ReadTemperature(0, out _));
            rig.ExpectSent(Lcd(rig).SetTemperatureReporting(int.MinValue | 3), "13 04 03 00 00 80, 12 01 00, 12 01 01, 12 01 1F");
            rig.Run(2000);
            rig.ExpectEvents("1=-5 1=-5");
        }

        [TestMethod]
        public void ListsOneWireDevices()
        {
            Rig.ForEach(BothLinks, rig =>
            {
                byte[] id = new byte[8];
                Attach(rig, 0);
                rig.ExpectSent(Lcd(rig).EnableOneWire(), "22 03 04 64 07");
                rig.ExpectSent(Lcd(rig).ReadOneWireId(0, id), "12 01 00");
                Assert.AreEqual(SensorId, Hex.Of(id));
                Expect.Status(LcdStatus.NoReading, Lcd(rig).ReadOneWireId(1, id));
            });
        }

        // The DS2450 dialogue of Appendix B: the command's data, then the reply's after its device index.
        [TestMethod]
        [DataRow("00 02 55 1C 00 40", "2E 05 22")]
        [DataRow("00 02 55 08 00 00", "6F F1 68")]
        [DataRow("00 02 3C 0F 00", "3A 03 28")]
        [DataRow("00 0A AA 08 00", "00 01 00 01 00 01 00 01 E0 CF 01")]
        [DataRow("00 0A AA 00 00", "00 33 DF 64 84 96 6A C8 5A 6B BE")]
        public void RunsAppendixBsTransactions(string command, string response)
        {
            Rig.ForEach(BothLinks, rig =>
            {
                byte[] data = Hex.Parse(command);
                byte[] reply = new byte[data[1]];
                Attach(rig, 0).Responder = (_, read) => Array.Copy(Hex.Parse(response), read, read.Length);
                rig.ExpectSent(Lcd(rig).TransferOneWire(0, Hex.Parse(command.Substring(6)), reply, out int crc), "14 0" + data.Length + " " + command);
                Assert.AreEqual(response, Hex.Of(reply) + " " + Hex.Of(new[] { (byte)crc }));
            });
        }

        [TestMethod]
        public void LeavesALiveTemperaturesCellsToTheModule()
        {
            Rig.ForEach(BothLinks, checks: true, test: rig =>
            {
                Attach(rig, 20);
                rig.ExpectSent(Lcd(rig).ShowLiveTemperature(1, 0, 6, 1, true, true), "12 01 00, 15 07 01 02 00 05 06 01 01");
                rig.Screen.WriteRow(1, "Temp: hidden F");
                rig.Run(4500);
                rig.ExpectRows(string.Empty, "Temp:  68.0n F");
                Assert.AreEqual(0, rig.Lcd.GetCount(LinkCounter.Repairs));
                Expect.Ok(Lcd(rig).HideLiveTemperature(1));
                Assert.Contains("15 02 01 00", rig.TakeSent());
                rig.Flush();
                rig.ExpectRows(string.Empty, "Temp: hidden F");
            });
        }

        [TestMethod]
        public void TheKeyReadyFlagFollowsTheKeys()
        {
            Rig rig = Rig.Open("cfa533-i2c");
            ((SimulatedCfa533)rig.Module).UsesPrintedReplyTypes = true;
            rig.ExpectSent(Lcd(rig).SetKeyReadyFlag(true), "22 03 00 00 05, 17 01 01");
            rig.Module.Tap(Key.Up);
            Assert.AreEqual(100, rig.PacketGlass.GetOutput(0));
            Expect.Ok(Lcd(rig).ReadKeys());
            Assert.AreEqual(0, rig.PacketGlass.GetOutput(0));
            Expect.Ok(Lcd(rig).ReadStatus(StatusField.Backlight, out _));

            Rig serial = Rig.Open("cfa533");
            serial.ExpectLacks(Lcd(serial).SetKeyReadyFlag(true));
            serial.ExpectLacks(Lcd(serial).SetI2cAddress(0x30));
        }

        [TestMethod]
        public void ChangesTheAddressOnBothSides()
        {
            Rig rig = Rig.Open("cfa533-i2c");
            Expect.Ok(Lcd(rig).SetI2cAddress(0x30));
            Assert.Contains("21 01 30", rig.TakeSent());
            Assert.AreEqual(0x30, rig.Module.I2cAddress);
            Expect.Ok(Lcd(rig).Ping());
            Expect.OutOfRange(() => Lcd(rig).SetI2cAddress(0x84));
            rig.ExpectNoViolations();
        }

        private static Cfa533 Lcd(Rig rig) => (Cfa533)rig.Lcd;

        private static OneWireDevice Attach(Rig rig, double celsius)
        {
            OneWireDevice sensor = new(Hex.Parse(SensorId)) { Celsius = celsius };
            rig.Module.Attach(sensor);
            return sensor;
        }
    }
}
