using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>A module that starts without the boiler's sensor gives its index, 0, to the outdoor one.</summary>
    [TestClass]
    public class MissingSensorTests
    {
        private const int Rebooted = 0;
        private const int Silent = 1;

        [TestMethod]
        [DataRow(Rebooted)]
        [DataRow(Silent)]
        public void NoReportComesUnderAnotherSensorsIndex(int restart)
        {
            for (int phase = 0; phase < 4000; phase += 570)
            {
                Rig rig = Open("cfa533", out OneWireDevice boiler);
                Listen(rig);
                rig.Run(1100 + phase);
                boiler.IsPlugged = false;
                Restart(rig, restart);
                rig.Run(6000);
                Assert.IsTrue(rig.TakeEvents().IndexOf("0=5") < 0, "phase " + phase);
                Assert.AreEqual(3, rig.PacketLcd.MissingSensors);

                boiler.IsPlugged = true;
                Restart(rig, restart);
                rig.Run(7000);
                Assert.Contains("0=70 1=5", rig.TakeEvents());
                Assert.AreEqual(0, rig.PacketLcd.MissingSensors);
            }
        }

        [TestMethod]
        [DataRow(Rebooted)]
        [DataRow(Silent)]
        public void AReadOrTransferReachesOnlyTheIndexsOwnSensor(int restart)
        {
            Rig rig = Open("cfa533-i2c", out OneWireDevice boiler);
            Cfa533 lcd = (Cfa533)rig.Lcd;
            Expect.Ok(lcd.ReadTemperature(0, out _));
            Expect.Ok(lcd.ReadTemperature(1, out _));
            boiler.IsPlugged = false;
            Restart(rig, restart);
            rig.Clock.Advance(600);
            Expect.Status(LcdStatus.NoReading, lcd.ReadTemperature(0, out double celsius));
            Assert.AreEqual(0.0, celsius);
            Expect.Status(LcdStatus.NoReading, lcd.ReadTemperature(1, out _));
            rig.TakeSent();
            Expect.Status(LcdStatus.NoReading, lcd.TransferOneWire(0, null, new byte[1], out _));
            rig.ExpectSent("12 01 00");
            Assert.AreEqual(3, lcd.MissingSensors);

            boiler.IsPlugged = true;
            Restart(rig, restart);
            rig.Clock.Advance(600);
            Expect.Ok(lcd.ReadTemperature(0, out celsius));
            Assert.AreEqual(70.0, celsius);
        }

        [TestMethod]
        [DataRow("cfa533", Rebooted)]
        [DataRow("cfa533", Silent)]
        [DataRow("cfa533-i2c", Silent)]
        public void ALiveTemperatureGivesWayToTheText(string model, int restart)
        {
            Rig rig = Open(model, out OneWireDevice boiler);
            Cfa533 lcd = (Cfa533)rig.Lcd;
            rig.Screen.WriteRow(0, "Boiler ---");
            Expect.Ok(lcd.ShowLiveTemperature(0, 0, 7, 0));
            boiler.IsPlugged = false;
            Restart(rig, restart);
            for (int step = 0; step < 60; step++)
            {
                rig.Run(100);
                Assert.IsTrue(rig.Module.GetRow(0).Substring(7, 3) != "  5");
            }

            Expect.Status(LcdStatus.NoReading, lcd.ShowLiveTemperature(1, 0, 0, 1));
            rig.ExpectRows("Boiler ---");
            Assert.AreEqual(1, lcd.MissingSensors);

            boiler.IsPlugged = true;
            Restart(rig, restart);
            rig.Run(6000);
            rig.ExpectRows("Boiler  70", " 70");
        }

        [TestMethod]
        public void AProgramThatScansAgainTakesTheNewNumbers()
        {
            Rig rig = Open("cfa533", out OneWireDevice boiler);
            Listen(rig);
            rig.Run(1100);
            boiler.IsPlugged = false;
            Restart(rig, Rebooted);
            Expect.Ok(rig.PacketLcd.ReadOneWireId(0, new byte[8]));
            Expect.Status(LcdStatus.NoReading, rig.PacketLcd.ReadOneWireId(1, new byte[8]));
            rig.TakeEvents();
            rig.Run(2000);
            Assert.Contains("0=5", rig.TakeEvents());
            Assert.AreEqual(0, rig.PacketLcd.MissingSensors);
        }

        [TestMethod]
        public void AFreeIndexTakesANewSensorButNotOneThatHasMoved()
        {
            Rig rig = Open("cfa533", out OneWireDevice boiler);
            Listen(rig);
            rig.Run(1100);
            rig.Module.Attach(new OneWireDevice(Hex.Parse("28 03 00 00 00 00 00 00")) { Celsius = 40 });
            rig.Run(1100);
            Assert.Contains("2=40", rig.TakeEvents());

            rig.Module.Detach(boiler);
            rig.Module.Attach(new OneWireDevice(Hex.Parse("28 04 00 00 00 00 00 00")));
            rig.Module.Attach(boiler);
            Restart(rig, Silent);
            rig.Run(100);
            rig.TakeEvents();
            rig.Run(7000);
            Assert.IsTrue(rig.TakeEvents().IndexOf('=') < 0);
            Assert.AreEqual(7, rig.PacketLcd.MissingSensors);
        }

        [TestMethod]
        public void ASoundModulesReadingsAllComeOnTimeWithNoQuestions()
        {
            Rig rig = Open("cfa533", out _);
            Listen(rig);
            rig.Run(2000);
            long[] heardAt = new long[2];
            int heard = 0;
            rig.PacketLcd.TemperatureReported += (_, index, _) =>
            {
                Assert.IsTrue(heardAt[index] == 0 || rig.Clock.Elapsed - heardAt[index] < 1_060_000);
                heardAt[index] = rig.Clock.Elapsed;
                heard++;
            };
            int questions = 0;
            rig.Cable.HostWrote += bytes => questions += bytes[0] == 18 ? 1 : 0;
            rig.Run(20_000);
            Assert.AreEqual(40, heard);
            Assert.AreEqual(0, questions);
            Assert.AreEqual(0, rig.Lcd.GetCount(LinkCounter.ReportsDropped));
            rig.ExpectNoViolations();
        }

        [TestMethod]
        public void ASlowLoopGetsAReadingAtEachPoll()
        {
            Rig rig = Open("cfa533", out _);
            Listen(rig);
            rig.Run(2000);
            int heard = 0;
            rig.PacketLcd.TemperatureReported += (_, _, _) => heard++;
            for (int poll = 0; poll < 40; poll++)
            {
                heard = poll == 20 ? 0 : heard;
                rig.Clock.Advance(1500);
                rig.Lcd.Poll();
            }

            Assert.AreEqual(40, heard);
        }

        private static Rig Open(string model, out OneWireDevice boiler)
        {
            Rig rig = Rig.Open(model, checks: true);
            boiler = new OneWireDevice(Hex.Parse("28 01 00 00 00 00 00 00")) { Celsius = 70 };
            rig.Module.Attach(boiler);
            rig.Module.Attach(new OneWireDevice(Hex.Parse("28 02 00 00 00 00 00 00")) { Celsius = 5 });

            // With the same glass after a restart, reading it back shows nothing.
            Expect.Ok(rig.Lcd.SaveBootState());
            return rig;
        }

        private static void Listen(Rig rig)
        {
            rig.PacketLcd.TemperatureReported += (_, index, celsius) => rig.Log(index + "=" + (int)celsius);
            Expect.Ok(rig.PacketLcd.SetTemperatureReporting(-1));
        }

        private static void Restart(Rig rig, int restart)
        {
            if (restart == Rebooted)
            {
                Expect.Ok(rig.PacketLcd.Reboot());
            }
            else
            {
                rig.Module.PowerCycle();
            }
        }
    }
}
