using System.Device.I2c;
using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>The CFA533: 16x2 with six keys, on I²C (-KC) or a serial port (-KL, -KS, -KU). It also drives a CFA633, to which <see cref="Cfa633"/> adds its live display.</summary>
    public partial class Cfa533 : PacketModule
    {
        /// <summary>The factory address, in 7 bits.</summary>
        public const byte DefaultI2cAddress = 0x2A;

        /// <summary>The factory baud rate.</summary>
        public const int DefaultBaudRate = 19_200;

        /// <summary>Opens the module on I²C. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="device">The device, at 100 kHz. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        public Cfa533(I2cDevice device, IClock? clock = null)
            : this(new I2cDeviceLink(device), clock)
        {
        }

        /// <summary>Opens the module on a serial port. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa533(SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(new SerialPortLink(port), clock, baudRate)
        {
        }

        /// <summary>Opens the module on any I²C link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        public Cfa533(II2cLink link, IClock? clock = null)
            : this(new Link(link, clock), PacketVariant.Cfa533I2c)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa533(ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(new Link(link, baudRate, clock), PacketVariant.Cfa533Serial)
        {
        }

        private protected Cfa533(Link link, PacketVariant variant)
            : base(link, variant, CharacterRom.Japanese)
        {
            LiveSlotCount = variant == PacketVariant.Cfa633 ? LiveSlot.OnCfa633 : LiveSlot.OnCfa533;
            Settings.Add(new UnusedLiveSlots(Scheduler.Painter, LiveSlotCount));
        }

        /// <summary>
        /// Whether text goes out as whole rows by the legacy commands 7 and 8. It turns itself on if the module
        /// refuses command 31, as an old CFA633 does.
        /// </summary>
        public bool UsesLineWrites
        {
            get => Protocol.UsesLineWrites;
            set
            {
                lock (StateLock)
                {
                    Protocol.UsesLineWrites = value;
                }
            }
        }

        /// <summary>Sets the contrast in the CFA633's form. <see cref="LcdModule.Contrast"/> does not follow.</summary>
        /// <param name="value">0 to 50; 16 is about right.</param>
        public void SetCoarseContrast(int value) => KeepCommand(Command.Contrast, index: 0, Argument.UpTo(value, 50, Name.Value));

        /// <summary>
        /// Makes pin 0 go high while a key change is waiting, and sets the pin up for that. Watch it, call
        /// <see cref="PacketModule.ReadKeys"/>, and <see cref="PacketModule.KeyPollInterval"/> can be 0.
        /// </summary>
        /// <param name="enabled">Whether the pin is the flag.</param>
        /// <returns>How it ended. After a link fault it is still applied, when the module returns, unless a later call has replaced it. I²C only.</returns>
        public LcdStatus SetKeyReadyFlag(bool enabled)
        {
            if (!IsOnI2c)
            {
                return LcdStatus.NotSupported;
            }

            using PacketCall call = BeginSetting(Command.KeyReporting, enabled ? 1 : 0);
            if (enabled)
            {
                GivePinToModule(0, GpioMode.SlowOutput);
            }

            return call.SendAndKeep();
        }

        /// <summary>
        /// Changes the address of the module and the link. Until <see cref="LcdModule.SaveBootState"/> follows, a restart
        /// undoes it, so the driver looks at the old address too whenever the module stops answering.
        /// </summary>
        /// <param name="address">In 7 bits: 8 to 119, the range that I²C leaves to devices.</param>
        /// <returns>How it ended. I²C only.</returns>
        public LcdStatus SetI2cAddress(int address)
        {
            using PacketCall call = Begin(Command.BaudOrAddress, Argument.InRange(address, Link.FirstAddress, Link.LastAddress, Name.Address));
            return IsOnI2c ? call.Move(address) : LcdStatus.NotSupported;
        }

        // The first byte is required but ignored.
        private protected override void KeepContrast(int raw) => KeepCommand(Command.Contrast, index: 0, 0, raw);
    }
}
