using System.Device.I2c;
using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>The VK202-25: an LK202-25 with a vacuum fluorescent display. It has four brightness steps and ignores contrast.</summary>
    public sealed class Vk202 : Lk202
    {
        /// <inheritdoc cref="Lk202(I2cDevice, IClock, Lk202Rom)"/>
        public Vk202(I2cDevice device, IClock? clock = null, Lk202Rom rom = Lk202Rom.Common)
            : this(new I2cDeviceLink(device), clock, rom)
        {
        }

        /// <inheritdoc cref="Lk202(SerialPort, IClock, int, Lk202Rom)"/>
        public Vk202(SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate, Lk202Rom rom = Lk202Rom.Common)
            : this(new SerialPortLink(port), clock, baudRate, rom)
        {
        }

        /// <inheritdoc cref="Lk202(II2cLink, IClock, Lk202Rom)"/>
        public Vk202(II2cLink link, IClock? clock = null, Lk202Rom rom = Lk202Rom.Common)
            : base(OrbitalModel.Vk202, new Link(link, clock), rom)
        {
        }

        /// <inheritdoc cref="Lk202(ISerialLink, IClock, int, Lk202Rom)"/>
        public Vk202(ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate, Lk202Rom rom = Lk202Rom.Common)
            : base(OrbitalModel.Vk202, new Link(link, baudRate, clock), rom)
        {
        }

        /// <summary>Whether this unit's brightness steps run the other way: the sources disagree. Set it before <see cref="LcdModule.Backlight"/>.</summary>
        public bool IsBrightnessReversed { get; set; }

        private protected override bool HasReversedSteps => IsBrightnessReversed;
    }
}
