using System.Device.I2c;
using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>
    /// A Matrix Orbital module of any size, with all of an <see cref="Lk202"/>'s calls. Do not use it for a board that only imitates
    /// the protocol, such as Adafruit's backpack: that stores settings at every write, and the background check would wear it out.
    /// </summary>
    public sealed class MatrixOrbital : Lk202
    {
        /// <summary>Opens the module on I²C. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="model">Which one it is.</param>
        /// <param name="device">The device, at 100 kHz. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="rom">Its character ROM.</param>
        public MatrixOrbital(OrbitalModel model, I2cDevice device, IClock? clock = null, Lk202Rom rom = Lk202Rom.Common)
            : this(model, new I2cDeviceLink(device), clock, rom)
        {
        }

        /// <summary>Opens the module on a serial port. Nothing is sent yet.</summary>
        /// <param name="model">Which one it is.</param>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to, 977 to 153,800.</param>
        /// <param name="rom">Its character ROM.</param>
        public MatrixOrbital(OrbitalModel model, SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate, Lk202Rom rom = Lk202Rom.Common)
            : this(model, new SerialPortLink(port), clock, baudRate, rom)
        {
        }

        /// <summary>Opens the module on any I²C link, such as the simulator's.</summary>
        /// <param name="model">Which one it is.</param>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="rom">Its character ROM.</param>
        public MatrixOrbital(OrbitalModel model, II2cLink link, IClock? clock = null, Lk202Rom rom = Lk202Rom.Common)
            : base(model, new Link(link, clock), rom)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="model">Which one it is.</param>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to, 977 to 153,800.</param>
        /// <param name="rom">Its character ROM.</param>
        public MatrixOrbital(OrbitalModel model, ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate, Lk202Rom rom = Lk202Rom.Common)
            : base(model, new Link(link, baudRate, clock), rom)
        {
        }

        /// <summary>Whether a VK's brightness steps run the other way: the sources disagree. Set it before <see cref="LcdModule.Backlight"/>.</summary>
        public bool IsBrightnessReversed { get; set; }

        private protected override bool HasReversedSteps => IsBrightnessReversed;
    }
}
