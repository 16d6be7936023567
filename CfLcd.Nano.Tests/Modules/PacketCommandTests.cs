using System;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>The commands that the packet modules share, as each datasheet's "Command Codes" lays them out.</summary>
    [TestClass]
    public class PacketCommandTests
    {
        private const string Sixteen = "00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E FF";

        [TestMethod]
        public void PingEchoesUpToSixteenBytes()
        {
            Rig.ForEach(Rig.PacketModels, rig =>
            {
                Expect.Ok(rig.PacketLcd.Ping(Hex.Parse(Sixteen)));
                Assert.Contains("00 10 " + Sixteen, rig.TakeSent(true));
                Expect.OutOfRange(() => rig.PacketLcd.Ping(new byte[17]));
            });
        }

        [TestMethod]
        [DataRow("cfa533-i2c", "CFA533:h1.4,c1v2", "CFA533 h1.4 c1v2")]
        [DataRow("cfa533", "CFA633:h1.4,k1.9", "CFA633 h1.4 k1.9")]
        [DataRow("cfa635", "CFA635:h1.1,v1.6", "CFA635 h1.1 v1.6")]
        [DataRow("xes635", "CFA635:h1v2,u2v0", "CFA635 h1v2 u2v0")]
        [DataRow("xes635", "XES635BK:h1.5,u2v1", "XES635BK h1.5 u2v1")]
        public void ParsesTheVersion(string model, string reply, string parts)
        {
            Rig rig = Rig.Open(model, false, reply);
            rig.ExpectSent(rig.PacketLcd.ReadVersion(out ModuleVersion version), "01 00");
            Assert.AreEqual(parts, version.Model + " " + version.Hardware + " " + version.Firmware);
        }

        [TestMethod]
        [DataRow("cfa635", "CFA631:h1.0,b1.0")]
        [DataRow("cfa533", "CFA635:h1.1,v1.6")]
        public void ReportsTheWrongModuleAndDrawsNothingOnIt(string model, string reply)
        {
            Rig rig = new(model, null, reply);
            Expect.Status(LcdStatus.WrongModule, rig.Lcd.Flush());
            Expect.Status(LcdStatus.WrongModule, rig.Lcd.Status);
            rig.ExpectSent("01 00");
        }

        [TestMethod]
        public void WritesAndReadsUserFlashAndBootState()
        {
            Rig.ForEach(Rig.PacketModels, rig =>
            {
                byte[] read = new byte[16];
                rig.ExpectSent(rig.Lcd.WriteUserFlash(Hex.Parse(Sixteen)), "02 10 " + Sixteen);
                rig.ExpectSent(rig.Lcd.ReadUserFlash(read), "03 00");
                Assert.AreEqual(Sixteen, Hex.Of(read));

                // On I²C the second row of the first frame had the same reply as the first, so it goes again before it is stored.
                string secondRow = rig.Name == "cfa533-i2c" ? "1F 12 00 01 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20, " : string.Empty;
                rig.ExpectSent(rig.Lcd.SaveBootState(), secondRow + "04 00");
                Assert.ThrowsException(typeof(ArgumentException), () => rig.Lcd.WriteUserFlash(new byte[15]));
            });
        }

        [TestMethod]
        public void RebootLeavesNoneOfTheBootScreen()
        {
            for (int late = 0; late < 2; late++)
            {
                Rig.ForEach(Rig.PacketModels, rig =>
                {
                    rig.PacketGlass.AcknowledgesAfterRestart = late == 1;
                    rig.Screen.Write(0, 0, "Kept");
                    Expect.Ok(rig.PacketLcd.Reboot(), rig.Name);
                    Assert.Contains("05 03 08 12 63", rig.TakeSent());
                    Assert.AreEqual(1, rig.Module.Restarts, rig.Name);
                    rig.ExpectRows("Kept");
                });
            }
        }

        [TestMethod]
        public void ClearsAndPositionsTheCursor()
        {
            Rig.ForEach(Rig.PacketModels, rig =>
            {
                rig.Screen.CursorStyle = CursorStyle.Block;
                rig.Screen.SetCursorPosition(7, 1);
                rig.ExpectFlush("0C 01 01, 0B 02 07 01");
                rig.Screen.Write(0, 0, "Hello");
                rig.Flush();
                rig.TakeSent();
                rig.Screen.Clear();
                rig.ExpectFlush("06 00, 0B 02 07 01");
            });
        }

        [TestMethod]
        public void ReadsTheControllersMemory()
        {
            Rig.ForEach(Rig.PacketModels, rig =>
            {
                byte[] data = new byte[8];
                rig.Screen.Write(0, 1, "ABCDEFGH");
                rig.Flush();
                rig.TakeSent();
                bool isFourRows = rig.Screen.Rows == 4;
                rig.ExpectSent(rig.PacketLcd.ReadMemory(isFourRows ? 0xA0 : 0xC0, data), isFourRows ? "0A 01 A0" : "0A 01 C0");
                Assert.AreEqual("41 42 43 44 45 46 47 48", Hex.Of(data));
                Expect.OutOfRange(() => rig.PacketLcd.ReadMemory(0x3F, data));
            });
        }

        [TestMethod]
        public void SetsContrastInEachModelsForm()
        {
            Rig.ForEach(Rig.PacketModels, rig =>
            {
                rig.Lcd.SetRawContrast(90);
                rig.ExpectFlush(rig.Lcd is Cfa633 ? "0D 01 0E" : rig.Lcd is Cfa533 ? "0D 02 00 5A" : "0D 01 5A");
            });
        }

        [TestMethod]
        public void TheKeypadHasItsOwnBacklightWhereFirmwareAllows()
        {
            Rig.ForEach("cfa533-i2c cfa533 xes635 cfa735", rig =>
            {
                rig.Lcd.Backlight = 50;
                rig.ExpectFlush("0E 01 32");
                rig.ExpectSent(rig.PacketLcd.SetKeypadBacklight(10), "0E 02 32 0A");
                rig.Lcd.Backlight = 100;
                rig.ExpectFlush("0E 02 64 0A");
                Assert.AreEqual(10, rig.PacketGlass.KeypadBacklight);
            });

            Rig old = Rig.Open("cfa635", false, "CFA635:h1.1,v1.6");
            old.ExpectLacks(old.PacketLcd.SetKeypadBacklight(10));
            Rig recent = Rig.Open("cfa635", false, "CFA635:h1v2,u2v0");
            recent.ExpectSent(recent.PacketLcd.SetKeypadBacklight(10), "1E 00, 0E 02 64 0A");
            Rig serial = Rig.Open("cfa635", false, "CFA635:h1.2,s2.0");
            serial.ExpectSent(serial.PacketLcd.SetKeypadBacklight(10), "1E 00, 0E 02 64 0A");
        }

        [TestMethod]
        public void AControllerWriteStandsUntilTheNextDraw()
        {
            Rig.ForEach(Rig.PacketModels, checks: true, test: rig =>
            {
                rig.ExpectSent(rig.PacketLcd.WriteController(ControllerRegister.Data, 0x5A), "16 02 00 5A");
                rig.Run(4500);
                rig.ExpectRows("Z");
                rig.Screen.Write(0, 1, "next");
                rig.Flush();
                rig.ExpectRows(string.Empty, "next");
                Expect.Status(rig.Lcd is Cfa533 or Cfa735 ? LcdStatus.NotSupported : LcdStatus.Ok, rig.PacketLcd.WriteController(ControllerRegister.ExtendedControl, 9));
            });
        }

        [TestMethod]
        public void KeysThatAreNotReportedArePolled()
        {
            Rig.ForEach("cfa533 cfa635 xes635", rig =>
            {
                rig.ExpectSent(rig.PacketLcd.SetKeyReporting(Key.Up | Key.Enter, Key.None), "17 02 03 00");
                rig.Module.Tap(Key.Up);
                rig.Run(150);
                rig.Module.Tap(Key.Down);
                rig.Run(150);
                rig.ExpectEvents("+Up -Up +Down -Down");
            });

            Rig i2c = Rig.Open("cfa533-i2c");
            i2c.ExpectLacks(i2c.PacketLcd.SetKeyReporting(Key.All, Key.All));
        }

        [TestMethod]
        public void ReadsKeysOnRequest()
        {
            Rig.ForEach(Rig.PacketModels, rig =>
            {
                rig.PacketLcd.KeyPollInterval = 0;
                rig.Module.Press(Key.Down);
                rig.ExpectSent(rig.PacketLcd.ReadKeys(), "18 00");
                Assert.AreEqual((int)Key.Down, (int)rig.Lcd.HeldKeys);
                rig.Run(100);
                rig.ExpectEvents("+Down");
                rig.ExpectSent(string.Empty);
            });
        }

        [TestMethod]
        public void ReadsStatusFields()
        {
            Rig.ForEach(Rig.PacketModels, rig =>
            {
                rig.Lcd.Backlight = 33;
                rig.ExpectSent(rig.PacketLcd.ReadStatus(StatusField.Backlight, out int value), "0E 01 21, 1E 00");
                Assert.AreEqual(33, value);
                Expect.Status(rig.Lcd is Cfa533 and not Cfa633 ? LcdStatus.Ok : LcdStatus.NotSupported, rig.PacketLcd.ReadStatus(StatusField.FineContrast, out _));
                Expect.Status(rig.Name == "xes635" ? LcdStatus.NotSupported : LcdStatus.Ok, rig.PacketLcd.ReadStatus(StatusField.Watchdog, out _));
                Expect.Status(rig.Name == "cfa533-i2c" ? LcdStatus.NotSupported : LcdStatus.Ok, rig.PacketLcd.ReadStatus(StatusField.KeyPressReports, out _));
                Expect.Status(LcdStatus.NotSupported, rig.PacketLcd.ReadStatus((StatusField)15, out _));
            });
        }

        [TestMethod]
        public void ChangesTheBaudRateOnBothSides()
        {
            Rig.ForEach("cfa533 cfa635", rig =>
            {
                int rate = rig.Name == "cfa533" ? 115_200 : 19_200;
                Expect.Ok(rig.PacketLcd.SetBaudRate(rate));
                Assert.Contains(rate == 115_200 ? "21 01 01" : "21 01 00", rig.TakeSent());
                Assert.AreEqual(rate, rig.Module.BaudRate);
                Expect.Ok(rig.PacketLcd.Ping());
                Expect.OutOfRange(() => rig.PacketLcd.SetBaudRate(9600));
            });
            Rig.ForEach("cfa533-i2c xes635 cfa735", rig => rig.ExpectLacks(rig.PacketLcd.SetBaudRate(19_200)));
        }

        [TestMethod]
        public void SetsEachLed()
        {
            Rig.ForEach("cfa635 xes635 cfa735", rig =>
            {
                ((Cfa635)rig.Lcd).SetLed(0, 100, 25);
                ((Cfa635)rig.Lcd).SetLed(3, 1, 2);
                rig.ExpectFlush("22 02 05 02, 22 02 06 01, 22 02 0B 19, 22 02 0C 64");
                SimulatedCfa635 module = (SimulatedCfa635)rig.Module;
                Assert.AreEqual("100 25 1 2", module.GetRed(0) + " " + module.GetGreen(0) + " " + module.GetRed(3) + " " + module.GetGreen(3));
                Expect.OutOfRange(() => ((Cfa635)rig.Lcd).SetLed(4, 0, 0));
            });
        }

        [TestMethod]
        public void ReadsAnLedsLevelBack()
        {
            Rig rig = Rig.Open("cfa635");
            ((Cfa635)rig.Lcd).SetLed(0, 40, 0);
            rig.ExpectSent(rig.PacketLcd.ReadGpio(12, out _, out int percent, out _), "22 02 0B 00, 22 02 0C 28, 23 01 0C");
            Assert.AreEqual(40, percent);
        }

        [TestMethod]
        [DataRow("cfa533", "CFA533:h1.4,u1v2", "01 02 01 01 03")]
        [DataRow("cfa533", "CFA633:h1.4,k1.9", "01 02 03 01 02")]
        [DataRow("cfa635", "CFA635:h1.1,v1.6", "01 02 03 04 02")]
        [DataRow("cfa635", "XES635BK:h1.5,u2v1", "01 02 03 04 04")]
        [DataRow("cfa635", "CFA635:h1.2,s2.0", "01 02 03 04 02")]
        [DataRow("cfa635", "CFA635:h1.5,u2.6", "01 02 01 01 03")]
        [DataRow("xes635", "XES635:h1.5,u2.1", "01 02 01 01 03")]
        [DataRow("cfa635", "CFA735:h1.3,f1.5", "01 02 03 04 04")]
        public void UsesEachFirmwaresNearestCursor(string model, string version, string codes)
        {
            Rig rig = Rig.Open(model, false, version);
            for (int style = 1; style <= 5; style++)
            {
                rig.Screen.CursorStyle = (CursorStyle)style;
                rig.ExpectFlush("0C 01 " + codes.Split(' ')[style - 1] + ", 0B 02 00 00");
            }
        }

        [TestMethod]
        [DataRow("CFA635:h1.1,v1.6", "BF")]
        [DataRow("XES635:h1.5,u2.1", "3F")]
        public void AGlyphBlinksOnlyWhereFirmwareAllows(string version, string row)
        {
            Rig rig = Rig.Open("cfa635", false, version);
            rig.Screen.DefineGlyph(0, Hex.Parse("BF 00 00 00 00 00 00 00"));
            rig.ExpectFlush("09 09 00 " + row + " 00 00 00 00 00 00 00");
        }

        [TestMethod]
        public void SendsRawPacketsAndSurfacesErrorReplies()
        {
            foreach (string name in Rig.PacketModels.Split(' '))
            {
                Rig rig = Rig.Open(name);
                byte[] reply = new byte[3];
                rig.ExpectSent(rig.PacketLcd.SendPacket(24, null, reply, out int length), "18 00");
                Assert.AreEqual(3, length);
                Expect.Status(LcdStatus.Refused, rig.PacketLcd.SendPacket(16, Hex.Parse("30"), null, out _));
                rig.ExpectSent("10 01 30");
                Assert.AreEqual(1, rig.Lcd.GetCount(LinkCounter.Refused));
                Expect.Ok(rig.Lcd.Status);
            }
        }

        [TestMethod]
        public void DecodesCapturedReportsAndPassesOnUnknownOnes()
        {
            Rig rig = Rig.Open("cfa635");
            rig.PacketLcd.FanReported += (_, fan, speed) => rig.Log("fan" + fan + "=" + (int)speed);
            rig.PacketLcd.TemperatureReported += (_, sensor, celsius) => rig.Log("sensor" + sensor + "=" + (int)(celsius * 1000));
            rig.PacketLcd.ReportReceived += (_, type, data, length) => rig.Log("report" + type + "=" + Hex.Of(data, length));
            rig.Cable.SendToHost(Hex.Parse("81 04 00 0B AC 4E 95 5F 82 04 00 76 01 01 3B 89 80 01 05 55 84 80 01 0B 2B 6D"));
            Packet unknown = Hex.ToPacket("9A 02 12 34");
            rig.Cable.SendToHost(Hex.Parse(Hex.Of(unknown.Bytes, unknown.Seal())));
            rig.Run(50);
            rig.ExpectEvents("fan0=5499 sensor0=23375 +Enter -Enter report154=12 34");
        }
    }
}
