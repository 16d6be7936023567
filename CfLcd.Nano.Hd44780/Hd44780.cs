using System.Device.I2c;

namespace CfLcd.Nano
{
    /// <summary>An HD44780 display on a PCF8574 I²C backpack: 16x2, 16x4, 20x2, 20x4 or 40x2.</summary>
    /// <remarks>It has no keys or flash, its contrast is a trimmer, and any <see cref="LcdModule.Backlight"/> above 0 is fully on.</remarks>
    public sealed class Hd44780 : CustomModule
    {
        /// <summary>The usual address of a PCF8574 backpack. One with a PCF8574A is usually at 0x3F.</summary>
        public const byte DefaultI2cAddress = 0x27;

        /// <summary>Opens the display. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="device">The backpack, at 100 kHz. It is disposed with the module.</param>
        /// <param name="columns">16, 20 or 40.</param>
        /// <param name="rows">2, or 4 with up to 20 columns.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="rom">Its characters, or null for the usual <see cref="CharacterRom.Japanese"/>.</param>
        public Hd44780(I2cDevice device, int columns, int rows, IClock? clock = null, CharacterRom? rom = null)
            : this(new I2cDeviceLink(device), columns, rows, clock, rom)
        {
        }

        /// <summary>Opens the display on any I²C link, such as the simulator's.</summary>
        /// <param name="link">The link, which must take writes of 6 bytes plus 4 for each column. It is disposed with the module.</param>
        /// <param name="columns">16, 20 or 40.</param>
        /// <param name="rows">2, or 4 with up to 20 columns.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="rom">Its characters, or null for the usual <see cref="CharacterRom.Japanese"/>.</param>
        public Hd44780(II2cLink link, int columns, int rows, IClock? clock = null, CharacterRom? rom = null)
            : base(new Hd44780Protocol(link, columns, rows, rom ?? CharacterRom.Japanese), clock)
        {
        }
    }
}
