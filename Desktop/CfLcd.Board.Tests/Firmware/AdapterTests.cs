using System;
using System.Device.I2c;
using System.IO.Ports;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.VirtualBoard;
using nanoFramework.TestFramework;

namespace CfLcd.Board.Tests
{
    [TestClass]
    public class AdapterTests
    {
        [TestMethod]
        public void ANewAddressReplacesTheDevice()
        {
            VirtualClock clock = new();
            SimulatedCfa533 module = new(clock);
            Board.Connect(module, null);
            using (Cfa533 lcd = OpenOnI2c(clock))
            {
                Assert.AreEqual((int)LcdStatus.Ok, (int)lcd.SetI2cAddress(0x31));
                lcd.Screen.Write(0, 0, "Moved");
                Assert.AreEqual((int)LcdStatus.Ok, (int)lcd.Flush());
            }

            Assert.AreEqual("Moved           ", module.GetRow(0));
            Assert.AreEqual(0, I2cBus.OpenDevices);
            Board.ExpectNoMisuse();
        }

        [TestMethod]
        [DataRow((int)I2cTransferStatus.SlaveAddressNotAcknowledged, (int)LcdStatus.Nack)]
        [DataRow((int)I2cTransferStatus.PartialTransfer, (int)LcdStatus.Nack)]
        [DataRow((int)I2cTransferStatus.ClockStretchTimeout, (int)LcdStatus.PortFault)]
        [DataRow((int)I2cTransferStatus.UnknownError, (int)LcdStatus.PortFault)]
        [DataRow(-1, (int)LcdStatus.PortFault)]
        public void EveryBusFailureBecomesAStatus(int failure, int status)
        {
            I2cBus.Wire = (_, _, _) => failure >= 0 ? (I2cTransferStatus)failure : throw new InvalidOperationException();
            using Cfa533 lcd = OpenOnI2c(new VirtualClock());
            Assert.AreEqual(status, (int)lcd.Flush());
        }

        // On nanoCLR, the adapter's own catch could make the caller's finally lose its exception.
        [TestMethod]
        [DataRow(true)]
        [DataRow(false)]
        public void ALinkThatThrowsInTheCallersFinallyLosesNoException(bool isI2c)
        {
            I2cBus.Wire = (_, _, _) => throw new InvalidOperationException();
            Uart.Wire = null;
            using LcdModule lcd = isI2c ? OpenOnI2c(new VirtualClock()) : new Cfa635(new SerialPort("COM2"), new VirtualClock());
            Uart.Wire = new ThrowingWire();
            LcdStatus status = LcdStatus.Ok;
            Assert.ThrowsException(typeof(ArgumentException), () =>
            {
                try
                {
                    throw new ArgumentException("The application's.");
                }
                finally
                {
                    status = lcd.Flush();
                }
            });
            Assert.AreEqual((int)LcdStatus.PortFault, (int)status);
        }

        [TestMethod]
        public void AnOverflowOfThePortsRingLeavesNoKeyHeld()
        {
            VirtualClock clock = new();
            SimulatedCfa635 module = new(clock);
            Board.Connect(null, module);
            using Cfa635 lcd = new(new SerialPort("COM2"), clock);
            int presses = 0;
            lcd.KeyPressed += (_, _) => presses++;
            Assert.AreEqual((int)LcdStatus.Ok, (int)lcd.Flush());
            for (int i = 0; i < 40; i++)
            {
                module.Tap(Key.Up);
            }

            for (int i = 0; i < 40; i++)
            {
                clock.Advance(50);
                lcd.Poll();
            }

            // The ring's 256 bytes hold 51 reports of five bytes.
            Assert.AreEqual(26, presses);
            Assert.AreEqual(0, (int)lcd.HeldKeys);
            Board.ExpectNoMisuse();
        }

        [TestMethod]
        public void TheLongestBurstsFitTheFifo()
        {
            VirtualClock clock = new();
            SimulatedCfa632 module = new(clock, true);
            Board.Connect(null, module);
            using Cfa634 lcd = new(new SerialPort("COM2"), clock);
            lcd.StartMarquee(0, "▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶▶");
            for (int row = 1; row < 4; row++)
            {
                lcd.Screen.WriteRow(row, "°°°°°°°°°°°°°°°°°°°°");
            }

            Assert.AreEqual((int)LcdStatus.Ok, (int)lcd.Flush());
            Assert.AreEqual("°°°°°°°°°°°°°°°°°°°°", module.GetRow(3));
            Board.ExpectNoMisuse();
        }

        [TestMethod]
        public void ATapThatFindsTheRingFullOfReadingsIsStillDelivered()
        {
            VirtualClock clock = new();
            SimulatedCfa533 module = new(clock, Wiring.Serial);
            Board.Connect(null, module);
            for (int sensor = 0; sensor < 4; sensor++)
            {
                module.Attach(new OneWireDevice(new byte[] { 0x28, 0, 0, 0, 0, 0, 0, 0 }));
            }

            using Cfa533 lcd = new(new SerialPort("COM2"), clock);
            Key pressed = Key.None;
            lcd.KeyPressed += (_, key) => pressed |= key;
            Assert.AreEqual((int)LcdStatus.Ok, (int)lcd.SetTemperatureReporting(0b1111));
            for (int second = 0; second < 10; second++)
            {
                clock.Advance(1000);

                // The module measures only when it is looked at.
                Assert.AreEqual(0, module.Restarts);
            }

            module.Tap(Key.Enter);
            clock.Advance(500);
            lcd.PollFor(300);
            Assert.AreEqual((int)Key.Enter, (int)pressed);
        }

        private static Cfa533 OpenOnI2c(IClock clock) => new(I2cDevice.Create(new I2cConnectionSettings(1, Cfa533.DefaultI2cAddress, I2cBusSpeed.StandardMode)), clock);

        private sealed class ThrowingWire : ISerialWire
        {
            public void Send(SerialPort port, byte[] bytes) => throw new TimeoutException();

            public int Receive(SerialPort port) => throw new InvalidOperationException();
        }
    }
}
