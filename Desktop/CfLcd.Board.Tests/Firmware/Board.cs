using System.Device.I2c;
using System.IO.Ports;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.VirtualBoard;
using nanoFramework.TestFramework;

namespace CfLcd.Board.Tests
{
    /// <summary>Connects simulated modules to the virtual board's pins.</summary>
    internal sealed class Board : ISerialWire
    {
        private readonly ISerialLink _link;
        private readonly byte[] _byte = new byte[1];

        private Board(ISerialLink link) => _link = link;

        public static void Connect(SimulatedModule onI2c, SimulatedModule onUart)
        {
            I2cBus.OpenDevices = I2cBus.MostOpenDevices = I2cBus.Misuses = Uart.EventsPosted = Uart.Misuses = 0;
            Uart.Slips = Uart.Openings = Uart.Rings = Uart.CutWrites = 0;
            Uart.RefusesToOpen = Uart.IsLineInverted = false;
            Uart.Chip = Chip.Stm32;
            Uart.DuringRead = null;
            Uart.Race = Race.Harmless;
            Uart.Wire = onUart == null ? null : new Board(onUart.SerialLink);
            I2cBus.Wire = onI2c == null ? null : (settings, bytes, isRead) => Transfer(onI2c.I2cLink, settings, bytes, isRead);
        }

        /// <summary>Connects a module, and opens it through the board's own adapter.</summary>
        public static LcdModule Open(string model, SimulatedModule module, IClock clock)
        {
            if (model == "cfa533-i2c")
            {
                Connect(module, null);
                return new Cfa533(I2cDevice.Create(new I2cConnectionSettings(1, module.I2cAddress, I2cBusSpeed.StandardMode)), clock);
            }

            Connect(null, module);
            return Open(model, new SerialPort("COM2"), clock, module.BaudRate);
        }

        public static LcdModule Open(string model, SerialPort port, IClock clock, int baudRate) => model switch
        {
            "cfa533" => new Cfa533(port, clock, baudRate),
            "cfa631" => new Cfa631(port, clock, baudRate),
            "cfa633" => new Cfa633(port, clock, baudRate),
            "cfa635" => new Cfa635(port, clock, baudRate),
            "cfa735" => new Cfa735(port, clock, baudRate),
            "cfa632" => new Cfa632(port, clock, baudRate),
            _ => new Lk202(port, clock, baudRate),
        };

        public static void ExpectNoMisuse()
        {
            Assert.AreEqual(0, I2cBus.Misuses + Uart.Misuses + Uart.CutWrites, "calls that would upset a real board");
            Assert.AreEqual(0, Uart.EventsPosted, "serial events");
            Assert.IsTrue(I2cBus.MostOpenDevices <= 1, "two I2C devices at once");
        }

        public void Send(SerialPort port, byte[] bytes)
        {
            _link.BaudRate = port.BaudRate;
            _link.Write(bytes, bytes.Length);
        }

        public int Receive(SerialPort port)
        {
            _link.BaudRate = port.BaudRate;
            return _link.Read(_byte, 0, 1) == 1 ? _byte[0] : -1;
        }

        private static I2cTransferStatus Transfer(II2cLink link, I2cConnectionSettings settings, byte[] bytes, bool isRead)
        {
            I2cBus.Misuses += settings.BusSpeed == I2cBusSpeed.StandardMode ? 0 : 1;
            link.Address = settings.DeviceAddress;
            LcdStatus status = isRead ? link.Read(bytes, bytes.Length) : link.Write(bytes, bytes.Length);
            return status == LcdStatus.Ok ? I2cTransferStatus.FullTransfer : I2cTransferStatus.SlaveAddressNotAcknowledged;
        }
    }
}
