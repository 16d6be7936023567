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
            desk.ExpectWorking();
        }

        [TestMethod]
        [DataRow("cfa635")]
        [DataRow("lk202")]
        public void AnUnpluggedModuleCostsOneReopening(string model)
        {
            Desk desk = new(model);
            desk.Module.Cable.IsPlugged = false;
            desk.Redraw(20_000);
            Assert.AreEqual(2, Uart.Openings);
            desk.Module.Cable.IsPlugged = true;
            desk.Redraw(2000);
            desk.ExpectWorking();
        }

        [TestMethod]
        public void NoiseWithNoModuleReopensThePortEveryTenSeconds()
        {
            Desk desk = new("cfa635");
            desk.Module.BaudRate = 19_200;
            for (int turn = 0; turn < 250; turn++)
            {
                desk.Module.Cable.SendToHost(new byte[] { 0xFF, 0xFE });
                desk.Lcd.PollFor(100);
            }

            Assert.AreEqual(1 + 3, Uart.Openings);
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

        /// <summary>A serial module on the virtual board, online and settled.</summary>
        private sealed class Desk
        {
            public Desk(string model)
            {
                Module = model == "cfa635" ? new SimulatedCfa635(Clock) : model == "cfa533" ? new SimulatedCfa533(Clock, Wiring.Serial) : new SimulatedLk202(Clock);
                Board.Connect(null, Module);
                SerialPort port = new("COM2");
                Lcd = model == "cfa635" ? new Cfa635(port, Clock) : model == "cfa533" ? new Cfa533(port, Clock) : new Lk202(port, Clock);
                Lcd.KeyPressed += (_, key) => Keys += key == Key.Up ? "Up " : key == Key.Enter ? "Enter " : key == Key.Down ? "Down " : "other ";
                Lcd.PollFor(600);
            }

            public VirtualClock Clock { get; } = new();

            public SimulatedModule Module { get; }

            public LcdModule Lcd { get; }

            public string Keys { get; private set; } = string.Empty;

            public void Redraw(int milliseconds)
            {
                for (int turn = 0; turn < milliseconds / 100; turn++)
                {
                    Lcd.Screen.WriteNumber(0, 0, turn, width: 4);
                    Lcd.PollFor(100);
                }
            }

            /// <summary>Enter goes down just as Up is being read.</summary>
            public void PressTwoKeysInARace(Race race)
            {
                Lcd.PollFor(50);
                Uart.Race = race;
                Uart.DuringRead = () =>
                {
                    Uart.DuringRead = null;
                    Module.Press(Key.Enter);
                    Clock.Advance(1);
                };
                Module.Press(Key.Up);
                Lcd.PollFor(30);
                Uart.Race = Race.Harmless;
                Module.Release(Key.Up | Key.Enter);
                Assert.AreEqual(1, Uart.Slips);
            }

            public void ExpectWorking()
            {
                Keys = string.Empty;
                Lcd.Screen.WriteRow(0, "Back");
                Module.Press(Key.Down);
                Lcd.PollFor(60);
                Assert.AreEqual("Down ", Keys);
                Assert.IsTrue(Module.Shows(0, "Back"), Module.Text);
                Assert.AreEqual(1, Uart.Rings);
                Board.ExpectNoMisuse();
            }
        }
    }
}
