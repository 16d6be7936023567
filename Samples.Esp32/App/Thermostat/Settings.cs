using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace Samples.Thermostat
{
    /// <summary>The menu's settings, kept in the module's 16 bytes of user flash.</summary>
    /// <remarks>They fill all 16, which leaves no room for the ids of <see cref="StoredSettings"/>, so they have a fixed layout.</remarks>
    internal sealed class Settings
    {
        // The layout: format, target (2), mode, backlight, address (4), name (6), checksum.
        private const int Format = 1;
        private const int NameAt = 9;
        private const int NameLength = 6;
        private const int ChecksumAt = 15;

        private readonly byte[] _flash = new byte[LcdModule.UserFlashLength];

        public NumberItem Target { get; } = new("Target", 215, 50, 300, 5, 1, "°C");

        public ChoiceItem Mode { get; } = new("Mode", 0, "Auto", "Boost", "Off");

        public NumberItem Backlight { get; } = new("Light", 100, 10, 100, 10, 0, "%");

        public AddressItem Address { get; } = new("IP address", "192.168.1.50");

        public TextItem Name { get; } = new("Name", "Office", NameLength);

        /// <summary>Flash that is blank, or holds something else, leaves the settings as they are.</summary>
        public LcdStatus Load(LcdModule lcd)
        {
            LcdStatus status = lcd.ReadUserFlash(_flash);
            if (status != LcdStatus.Ok || _flash[0] != Format || _flash[ChecksumAt] != Checksum())
            {
                return status;
            }

            Target.Value = _flash[1] | (_flash[2] << 8);
            Mode.Value = _flash[3];
            Backlight.Value = _flash[4];
            Address.Value = (_flash[5] << 24) | (_flash[6] << 16) | (_flash[7] << 8) | _flash[8];
            char[] name = new char[NameLength];
            for (int i = 0; i < NameLength; i++)
            {
                name[i] = (char)_flash[NameAt + i];
            }

            Name.Value = new string(name);
            return status;
        }

        public LcdStatus Save(LcdModule lcd)
        {
            _flash[0] = Format;
            _flash[1] = (byte)Target.Committed;
            _flash[2] = (byte)(Target.Committed >> 8);
            _flash[3] = (byte)Mode.Committed;
            _flash[4] = (byte)Backlight.Committed;
            for (int i = 0; i < 4; i++)
            {
                _flash[5 + i] = (byte)(Address.Committed >> (24 - (8 * i)));
            }

            string name = Name.Committed.PadRight(NameLength, ' ');
            for (int i = 0; i < NameLength; i++)
            {
                _flash[NameAt + i] = (byte)name[i];
            }

            _flash[ChecksumAt] = Checksum();
            return lcd.WriteUserFlash(_flash);
        }

        private byte Checksum()
        {
            int sum = 0;
            for (int i = 0; i < ChecksumAt; i++)
            {
                sum += _flash[i];
            }

            return (byte)~sum;
        }
    }
}
