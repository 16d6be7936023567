using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Commands 16 to 21 and 25 to 27, as the CFA633 and CFA635 datasheets lay them out.</summary>
    [TestClass]
    public class FanTests
    {
        private const string PowerCommand = "11 04";

        [TestMethod]
        public void SendsEachCommandAndHearsTheReadings() => ForEachCooler(false, rig =>
        {
            PacketModule lcd = rig.PacketLcd;
            rig.Module.Attach(new OneWireDevice(Hex.Parse("28 11 22 33 44 55 66 77")) { Celsius = 21 });
            rig.ExpectSent(lcd.SetFanPower(0, 50, 10, 100), "11 04 00 32 0A 64");
            rig.ExpectSent(lcd.SetFanPower(0, 50, 10, 100), "11 04 00 32 0A 64");
            rig.ExpectSent(lcd.SetFanFailSafe(2, 31_875), "19 02 02 FF");
            rig.ExpectSent(lcd.SetFanGlitchFilter(1, 50, 100, 255), "1A 04 01 32 64 FF");
            rig.ExpectSent(lcd.ReadFanPower(1, out int percent, out bool hasFailSafe), "1B 00");
            Assert.IsTrue(percent == 50 && hasFailSafe);
            rig.ExpectSent(lcd.SetFanReporting(7), "10 01 07");
            rig.ExpectSent(lcd.SetTemperatureReporting(1), "13 04 01 00 00 00, 12 01 00");
            int[] readings = { -1, -1, -1, -1, -1 };
            lcd.FanReported += (_, fan, speed) => readings[fan] = (int)speed;
            lcd.TemperatureReported += (_, _, celsius) => readings[4] = (int)celsius;
            rig.Run(1100);
            Assert.AreEqual("0 1500 0 -1 21", readings[0] + " " + readings[1] + " " + readings[2] + " " + readings[3] + " " + readings[4]);
            Expect.OutOfRange(() => lcd.SetFanPower(0, 0, 0, 101));
            Expect.OutOfRange(() => lcd.SetFanFailSafe(1, 124));
            Expect.OutOfRange(() => lcd.SetFanReporting(16));
        });

        [TestMethod]
        public void HealingNeitherFeedsTheFailSafeNorUndoesIt() => ForEachCooler(true, rig =>
        {
            Expect.Ok(rig.PacketLcd.SetFanFailSafe(1, 5000));
            Expect.Ok(rig.PacketLcd.SetFanPower(20, 30, 30, 30));
            rig.TakeSent();
            rig.Lcd.Repaint();
            rig.Run(4900);
            Assert.AreEqual(20, rig.PacketGlass.GetFanPower(0));
            rig.Run(5000);
            Assert.AreEqual("100 30", rig.PacketGlass.GetFanPower(0) + " " + rig.PacketGlass.GetFanPower(1));
            string sent = rig.TakeSent();
            Assert.IsTrue(sent.IndexOf(PowerCommand) < 0 && sent.IndexOf("19 02") < 0, sent);

            Expect.Ok(rig.PacketLcd.Reboot());
            Expect.Ok(rig.PacketLcd.ReadFanPower(0, out int percent, out bool hasFailSafe));
            Assert.IsTrue(percent == 100 && hasFailSafe);
        });

        [TestMethod]
        [DataRow(0, 20)]
        [DataRow(1, 100)]
        public void PowerSetDuringAnOutageArrivesOnlyWithNoFailSafe(int guarded, int expected) => ForEachCooler(false, rig =>
        {
            Expect.Ok(rig.PacketLcd.SetFanFailSafe(guarded, 1000));
            rig.Cable.IsPlugged = false;
            Expect.Status(LcdStatus.NoReply, rig.PacketLcd.SetFanPower(20, 20, 20, 20));
            rig.Cable.IsPlugged = true;
            rig.Run(1500);
            Assert.AreEqual(expected, rig.PacketGlass.GetFanPower(1), rig.Name);
        });

        [TestMethod]
        public void PowerIsSentAgainOnlyOnceItIsLost() => ForEachCooler(true, rig =>
        {
            Expect.Ok(rig.PacketLcd.SetFanPower(20, 30, 40, 50));
            rig.TakeSent();
            rig.Run(4500);
            Assert.IsTrue(rig.TakeSent().IndexOf(PowerCommand) < 0);
            rig.Module.PowerCycle();
            rig.Run(8000);
            Assert.AreEqual(50, rig.PacketGlass.GetFanPower(3), rig.Name);
        });

        [TestMethod]
        public void TurningTheFailSafeOffBringsBackNoOldPower() => ForEachCooler(true, rig =>
        {
            Expect.Ok(rig.PacketLcd.SetFanFailSafe(15, 1000));
            Expect.Ok(rig.PacketLcd.SetFanPower(10, 10, 10, 10));
            rig.Run(2000);
            rig.TakeSent();
            Expect.Ok(rig.PacketLcd.SetFanFailSafe(0, 1000));
            rig.Run(5000);
            Assert.DoesNotContains(PowerCommand, rig.TakeSent());
        });

        [TestMethod]
        public void PowerAfterAnUnnoticedRestartIsGuardedAgain() => ForEachCooler(false, rig =>
        {
            Expect.Ok(rig.PacketLcd.SetFanFailSafe(15, 1000));
            rig.Module.PowerCycle();
            rig.Clock.Advance(3500);
            Expect.Ok(rig.PacketLcd.SetFanPower(10, 10, 10, 10));
            rig.Clock.Advance(1500);
            Assert.AreEqual(100, rig.PacketGlass.GetFanPower(0), rig.Name);
        });

        [TestMethod]
        public void ACfa633OpenedAsACfa533TakesFanCallsAtOnceAndKeepsRawOnes()
        {
            Rig rig = new("cfa533", null, SimulatedCfa533.Cfa633Version);
            Expect.Ok(rig.PacketLcd.SetFanPower(10, 10, 10, 10));
            Expect.Ok(rig.PacketLcd.SendPacket(17, Hex.Parse("5A 5A 5A 5A"), null, out _));
            Expect.Ok(rig.PacketLcd.SendPacket(21, Hex.Parse("00 01 00 04 08 01 02"), null, out _));
            rig.TakeSent();
            rig.Run(9000);
            Assert.AreEqual(90, rig.PacketGlass.GetFanPower(0));
            Assert.DoesNotContains("15 02 00 00", rig.TakeSent());
        }

        [TestMethod]
        public void ACfa635ThatStartsItsFansIsWaitedFor()
        {
            Rig rig = Rig.Open("cfa635");
            rig.FitScab();
            long start = rig.Clock.Elapsed;
            Expect.Ok(rig.PacketLcd.Reboot());
            Assert.IsTrue(rig.Clock.Elapsed - start >= 3_000_000);
            Expect.Ok(rig.PacketLcd.ResetHost());
            rig.Flush();
            rig.Run(20);
            rig.ExpectEvents(string.Empty);
        }

        [TestMethod]
        public void ACfa633ShowsAFanInAnyOfEightSlots() => Rig.ForEach("cfa633", rig =>
        {
            Cfa633 lcd = (Cfa633)rig.Lcd;
            rig.ExpectSent(lcd.ShowLiveFanSpeed(7, 3, 4, 1), "15 07 07 01 03 04 04 01 02");
            rig.Screen.WriteRow(1, "Fan ---- rpm");
            rig.Flush();
            rig.ExpectRows(string.Empty, "Fan 3000 rpm");
            Expect.Ok(lcd.HideLiveFanSpeed(7));
            rig.Run(1100);
            rig.ExpectRows(string.Empty, "Fan ---- rpm");
            Expect.OutOfRange(() => lcd.ShowLiveFanSpeed(8, 0, 0, 0));
        });

        private static void ForEachCooler(bool checks, RigTest test) => Rig.ForEach(Rig.FanModels, checks: checks, test: rig =>
        {
            rig.FitScab();
            test(rig);
        });
    }
}
