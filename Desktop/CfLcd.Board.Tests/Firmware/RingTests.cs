using System;
using System.IO.Ports;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.VirtualBoard;
using nanoFramework.TestFramework;

namespace CfLcd.Board.Tests
{
    /// <summary>The firmware's receive ring, which slips if a byte arrives in the middle of a read.</summary>
    [TestClass]
    public class RingTests
    {
        [TestMethod]
        [DataRow("cfa635")]
        [DataRow("cfa533")]
        [DataRow("lk202")]
        public void NoReplyIsReadWhileItArrives(string model)
        {
            Desk desk = new(model);
            Uart.Race = Race.LosesCount;
            Uart.DuringRead = () => desk.Clock.Advance(1);
            desk.Redraw(5000);
            Assert.AreEqual((int)LcdStatus.Ok, (int)desk.Lcd.ReadUserFlash(new byte[16]));
            Assert.AreEqual(0, Uart.Slips);
            Assert.AreEqual(1, Uart.Openings);
        }

        [TestMethod]
        [DataRow("cfa635", (int)Race.LosesCount)]
        [DataRow("cfa635", (int)Race.Rewinds)]
        [DataRow("cfa533", (int)Race.LosesCount)]
        [DataRow("cfa533", (int)Race.Rewinds)]
        public void APacketModuleIsBackWithinTwoSecondsWithEveryKeyOnce(string model, int race)
        {
            Desk desk = new(model);
            desk.PressTwoKeysInARace((Race)race);
            desk.Redraw(2000);
            Assert.AreEqual("Up Enter ", desk.Keys);
            desk.ExpectWorking();
        }

        [TestMethod]
        [DataRow((int)Lk202KeyMode.DownAndUp)]
        [DataRow((int)Lk202KeyMode.DownOnly)]
        public void AnLk202sHiddenKeyComesOutWhileItIsFresh(int mode)
        {
            Desk desk = new("lk202");
            ((Lk202)desk.Lcd).KeyMode = (Lk202KeyMode)mode;
            desk.PressTwoKeysInARace(Race.LosesCount);
            desk.Lcd.PollFor(1100);
            Assert.AreEqual("Up Enter ", desk.Keys);
            desk.Lcd.PollFor(1100);
            desk.ExpectWorking();
        }

        [TestMethod]
        public void ASecondTapOfAKeyOutlivesAFalseAlarm()
        {
            Desk desk = new("cfa635");
            desk.Module.Tap(Key.Down);
            desk.Lcd.PollFor(50);
            Uart.DuringRead = () =>
            {
                Uart.DuringRead = null;
                desk.Module.Release(Key.Down);
                desk.Clock.Advance(1);
            };
            desk.Module.Press(Key.Down);
            desk.Lcd.PollFor(50);
            Assert.AreEqual("Down Down ", desk.Keys);
            Assert.AreEqual(1, Uart.Openings);
        }

        [TestMethod]
        public void AnLk202sStaleBytesAreNotKeys()
        {
            Desk desk = new("lk202");
            desk.PressTwoKeysInARace(Race.Rewinds);
            desk.Lcd.PollFor(2000);

            // The key that caused the slip is lost with the ring.
            Assert.AreEqual("Up ", desk.Keys);
            Assert.AreEqual(1, desk.Lcd.GetCount(LinkCounter.KeysDropped));
            desk.ExpectWorking();
        }

        [TestMethod]
        [DataRow("cfa635")]
        [DataRow("lk202")]
        public void AnUnpluggedModuleIsNoReasonToReopen(string model)
        {
            Desk desk = new(model);
            desk.Module.Cable.IsPlugged = false;
            desk.Redraw(20_000);
            desk.Module.Cable.IsPlugged = true;
            desk.Redraw(2000);
            desk.ExpectWorking();
            Assert.AreEqual(1, Uart.Openings);
        }

        [TestMethod]
        public void ReopeningBacksOffWhileItDoesNotHelpAndStillCuresALaterSlip()
        {
            Desk desk = new("cfa635");
            desk.Module.BaudRate = 19_200;
            for (int turn = 0; turn < 600; turn++)
            {
                desk.Module.Cable.SendToHost(new byte[15]);
                desk.Lcd.PollFor(100);
            }

            // After 3, 6, 12 and 24 tries, of the 77 that fit in a minute.
            Assert.AreEqual(4, desk.Reopenings);
            Uart.Race = Race.LosesCount;
            Uart.DuringRead = () =>
            {
                Uart.DuringRead = null;
                desk.Module.Cable.SendToHost(new byte[1]);
                desk.Clock.Advance(1);
            };
            desk.Module.Cable.SendToHost(new byte[15]);
            desk.Lcd.PollFor(100);
            Assert.AreEqual(1, Uart.Slips);
            desk.Module.BaudRate = 115_200;
            desk.Redraw(3000);
            desk.ExpectWorking();
        }

        [TestMethod]
        public void ATapThatCausesASlipIsHeardAndCuresItAtOnce()
        {
            for (int holdMs = 40; holdMs < 100; holdMs += 5)
            {
                Desk desk = new("cfa533");
                desk.Lcd.CheckInterval = 0;
                desk.Lcd.PollFor(100);
                Uart.Race = Race.LosesCount;
                Uart.DuringRead = () =>
                {
                    Uart.DuringRead = null;
                    desk.Module.Press(Key.Enter);
                    desk.Clock.Advance(1);
                };
                desk.Lcd.Screen.WriteRow(0, "x");
                desk.Lcd.Flush();
                desk.Lcd.PollFor(holdMs);
                Uart.Race = Race.Harmless;
                desk.Module.Release(Key.Enter);
                desk.Lcd.PollFor(150);
                Assert.AreEqual("Enter 1 1", desk.Keys + Uart.Slips + " " + desk.Reopenings, holdMs + " ms");
            }
        }

        [TestMethod]
        public void AReplyThatIsDamagedDelaysNoKeyAndReopensNothing()
        {
            Desk desk = new("cfa635");
            desk.Module.Cable.Inject(Fault.FlipReply);
            desk.Lcd.Screen.WriteRow(0, "Choose");
            desk.Lcd.PollFor(70);
            desk.Tap(Key.Down, 30, 30);
            desk.Tap(Key.Down, 30, 30);
            desk.Tap(Key.Enter, 30, 30);
            Assert.AreEqual("Down Down Enter ", desk.Keys);
            desk.Redraw(1000);
            Assert.AreEqual(0, desk.Reopenings);
        }

        [TestMethod]
        [DataRow((int)Chip.Stm32, true)]
        [DataRow((int)Chip.Rp2040, false)]
        [DataRow((int)Chip.Nxp, false)]
        public void AReopenedPortKeepsItsSettings(int chip, bool isInverted)
        {
            Desk desk = new("cfa635", (Chip)chip, isInverted: isInverted);
            desk.PressTwoKeysInARace(Race.LosesCount);
            desk.Redraw(2000);
            Assert.AreEqual(1, desk.Reopenings);
            desk.ExpectWorking();
        }

        [TestMethod]
        public void AnLk202ThatHidesAZeroHearsEachKeyAtOnceAndIsThenReopened()
        {
            Desk desk = new("lk202");
            desk.PressTwoKeysInARace(Race.LosesCount);
            for (int tap = 0; tap < 3; tap++)
            {
                desk.Lcd.PollFor(1500);
                desk.ExpectWorking();
                desk.Module.Release(Key.Down);
            }

            Assert.AreEqual(1, desk.Reopenings);
        }

        [TestMethod]
        [DataRow(0)]
        [DataRow(3000)]
        public void AnLk202sSlipShiftsNoReply(int afterMs)
        {
            Desk desk = new("lk202");
            desk.PressTwoKeysInARace(Race.LosesCount);
            desk.Lcd.PollFor(afterMs);
            Assert.AreEqual((int)LcdStatus.Ok, (int)((Lk202)desk.Lcd).ReadModuleType(out int type));
            Assert.AreEqual(0x08, type);
            Assert.AreEqual(1, desk.Reopenings);
            desk.Lcd.PollFor(200);
            Assert.AreEqual("Up Enter ", desk.Keys);
        }

        [TestMethod]
        public void AnLk202ThatNeverGivesItsVersionStillAnswersOtherQueries()
        {
            Desk desk = new("lk202");
            Uart.Wire = new DeafToVersion(Uart.Wire);
            desk.Tap(Key.Up, 50, 200);
            Assert.AreEqual((int)LcdStatus.Ok, (int)desk.Lcd.ReadUserFlash(new byte[16]));
            Assert.AreEqual((int)LcdStatus.NoReply, (int)((Lk202)desk.Lcd).ReadVersion(out _));
            Assert.AreEqual(0, desk.Reopenings);
        }

        [TestMethod]
        public void AnLk202KeepsAKeyThatComesHarmlesslyAsAnotherIsRead()
        {
            Desk desk = new("lk202");
            Uart.DuringRead = () =>
            {
                Uart.DuringRead = null;
                desk.Module.Press(Key.Enter);
                desk.Clock.Advance(1);
            };
            desk.Tap(Key.Up, 50, 200);
            Assert.AreEqual("Up Enter ", desk.Keys);
            Assert.AreEqual(0, desk.Reopenings);
        }

        [TestMethod]
        public void AnIdleLk202WithTheCheckOffIsSentNothing()
        {
            Desk desk = new("lk202");
            desk.Lcd.CheckInterval = 0;
            desk.Tap(Key.Up, 50, 200);
            int writes = desk.Lcd.GetCount(LinkCounter.Writes);
            desk.Lcd.PollFor(10_000);
            Assert.AreEqual(writes, desk.Lcd.GetCount(LinkCounter.Writes));
        }

        [TestMethod]
        public void APortThatFailsToReopenIsTriedAgainAtItsOwnRate()
        {
            Desk desk = new("cfa533");
            Assert.AreEqual((int)LcdStatus.Ok, (int)((Cfa533)desk.Lcd).SetBaudRate(115_200));
            Uart.RefusesToOpen = true;
            desk.PressTwoKeysInARace(Race.LosesCount);
            desk.Redraw(3000);
            Assert.AreEqual((int)LcdStatus.PortFault, (int)desk.Lcd.Status);
            Uart.RefusesToOpen = false;
            desk.Redraw(2000);
            Assert.AreEqual(115_200, desk.Module.BaudRate);
            desk.ExpectWorking();
        }

        [TestMethod]
        public void APortThatWillNotOpenIsNamed()
        {
            Board.Connect(null, null);
            Uart.RefusesToOpen = true;
            string message = string.Empty;
            try
            {
                new Cfa635(new SerialPort("COM2")).Dispose();
            }
            catch (ArgumentException fault)
            {
                message = fault.Message;
            }

            Assert.IsTrue(message.IndexOf("COM2") >= 0 && message.IndexOf("pins") >= 0 && message.IndexOf("debugger") >= 0, message);
        }

        private sealed class DeafToVersion : ISerialWire
        {
            private readonly ISerialWire _wire;

            public DeafToVersion(ISerialWire wire) => _wire = wire;

            public void Send(SerialPort port, byte[] bytes)
            {
                if (bytes.Length != 2 || bytes[0] != 0xFE || bytes[1] != 0x36)
                {
                    _wire.Send(port, bytes);
                }
            }

            public int Receive(SerialPort port) => _wire.Receive(port);
        }
    }
}
