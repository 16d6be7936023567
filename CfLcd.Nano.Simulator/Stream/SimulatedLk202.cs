using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>A Matrix Orbital LK202-25 or VK202-25, on a serial link or I²C.</summary>
    public sealed partial class SimulatedLk202 : SimulatedStreamModule
    {
        private const int CommandByte = 254;

        private const int IsLit = 0;
        private const int RepliesOnSerial = 1;
        private const int SendsKeys = 2;
        private const int RepeatMode = 3;
        private const int Debounce = 4;
        private const int Locks = 5;
        private const int Outputs = 6;

        private readonly byte[] _customerData = new byte[16];
        private readonly bool _isVfd;
        private bool _remembers;

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="wiring">Its link.</param>
        /// <param name="isVk202">The vacuum fluorescent model.</param>
        /// <param name="hasJapaneseRom">The older character ROM, not the European one.</param>
        public SimulatedLk202(IClock clock, Wiring wiring = Wiring.Serial, bool isVk202 = false, bool hasJapaneseRom = false)
            : base(clock, wiring, SpecOf(isVk202, hasJapaneseRom))
        {
            _isVfd = isVk202;
            Settings.Value[IsLit] = Settings.Value[RepliesOnSerial] = Settings.Value[SendsKeys] = 1;
            Settings.Value[RepeatMode] = NoRepeat;
            Settings.Value[Debounce] = 8;
            Settings.LeaveFactory();
            SetFactoryKeyCodes();
            FillFactoryBanks();
        }

        /// <summary>Whether it is an old board, with a write-once serial number in place of customer data.</summary>
        public bool IsOldBoard { get; set; }

        /// <summary>How long it takes to answer a query on a serial link, in milliseconds; -1 for never. The default is 10.</summary>
        public int ReplyDelay { get; set; } = 10;

        /// <inheritdoc/>
        public override int Backlight => Setting(IsLit) == 0 ? 0 : ((Glass.Backlight.Value * 100) + 254) / 255;

        /// <summary>Returns whether a general-purpose output is at 5 V.</summary>
        /// <param name="index">0 to 5, for GPO 1 to 6.</param>
        public bool GetOutput(int index) => Setting(Outputs + Require.InRange(index, 0, 5, nameof(index))) == 1;

        private protected override void Restart(long at)
        {
            base.Restart(at);
            Array.Copy(_banks, Glass.GlyphMemory, 64);
            _remembers = false;
            _heldKeys.Clear();
            _readBuffer.Clear();
        }

        private protected override int LengthOf(byte[] start) => start[0] != CommandByte ? 1 : start.Length < 2 ? 2 : 2 + start[1] switch
        {
            57 or 51 or 160 or 192 or 86 or 87 or 85 or 126 or 66 or 153 or 152 or 80 or 145 or 89 or 147 => 1,
            164 or 71 or 61 or 195 => 2,
            111 or 202 or 203 => 3,
            124 => 4,
            78 or 194 => 9,
            193 => 10,
            52 => IsOldBoard ? 2 : 16,
            213 => 50,
            64 => 80,
            200 => start.Length < 3 || start[2] != 1 ? 1 : start.Length < 6 ? 4 : 4 + ((start[4] + 7) / 8),
            _ => 0,
        };

        private protected override bool Execute(byte[] command, long at)
        {
            int locks = Settings.Value[Locks];
            if (command[0] != CommandByte)
            {
                // On two rows, text runs on into the next row whether wrapping is on or off.
                if ((locks & 0x80) == 0 && !Terminal.TryControl(command[0]))
                {
                    Terminal.Print(command[0], true);
                }

                return true;
            }

            int code = command[1];
            if (code is 202 or 203)
            {
                return SetLocks(command);
            }

            bool isLocked = (locks & 0x40) != 0 || ((locks & 0x08) != 0 && code is 57 or 51 or 164) ||
                ((locks & 0x10) != 0 && code is 66 or 70 or 153 or 152 or 80 or 145 or 89 or 85 or 86 or 87);
            return isLocked || MoveCursor(code, command) || Draw(code, command) || Adjust(code, command) || Store(code, command) ||
                HandleKeypad(code, command, at) || Answer(code, command, at);
        }

        private bool SetLocks(byte[] command)
        {
            if (command[2] != 0xF5 || command[3] != 0xA0 || (command[4] & 0x27) != 0)
            {
                return false;
            }

            return Set(Locks, command[4], command[1] == 203);
        }

        private bool Set(int setting, int value, bool isSaved = false)
        {
            Settings.Value[setting] = value;
            if (isSaved || _remembers)
            {
                Eeprom.CountWrite();
                Settings.ValueAtBoot[setting] = value;
            }

            return true;
        }

        private bool Remember(StoredSetting setting)
        {
            if (_remembers)
            {
                Eeprom.Write(setting);
            }

            return true;
        }

        private bool MoveCursor(int code, byte[] command)
        {
            CursorStyle style = Glass.CursorStyle;
            bool underline = code == 74 || (code != 75 && style is CursorStyle.Underline or CursorStyle.BlockAndUnderline);
            bool block = code == 83 || (code != 84 && style is CursorStyle.Block or CursorStyle.BlockAndUnderline);
            switch (code)
            {
                case 88:
                    return Terminal.TryControl(12);
                case 71:
                    return Glass.MoveCursor(command[2] - 1, command[3] - 1);
                case 72:
                    return Glass.MoveCursor(0, 0);
                case 76 or 77:
                    Terminal.Step(code == 76 ? -1 : 1);
                    return true;
                case 74 or 75 or 83 or 84:
                    Glass.CursorStyle = underline && block ? CursorStyle.BlockAndUnderline : underline ? CursorStyle.Underline : block ? CursorStyle.Block : CursorStyle.None;
                    return true;
                default:
                    return false;
            }
        }

        private bool Adjust(int code, byte[] command)
        {
            switch (code)
            {
                case 81 or 82:
                    Terminal.Scrolls.IsOn = code == 81;
                    return Remember(Terminal.Scrolls);
                case 67 or 68:
                    Terminal.Wraps.IsOn = code == 67;
                    return Remember(Terminal.Wraps);
                case 66 or 70:
                    return Set(IsLit, code == 66 ? 1 : 0);
                case 160 when command[2] <= 1:
                    return Set(RepliesOnSerial, command[2]);
                case 86 or 87 when command[2] >= 1 && command[2] <= 6:
                    Settings.Value[Outputs + command[2] - 1] = code - 86;
                    return true;
                case 147 when command[2] <= 1:
                    _remembers = command[2] == 1;
                    return true;
                case 80 or 145 when !_isVfd:
                    Glass.Contrast.Value = command[2];
                    Glass.Contrast.ValueAtBoot = IsSaving(code == 145) ? Glass.Contrast.Value : Glass.Contrast.ValueAtBoot;
                    return true;
                case 153 or 152 when !_isVfd:
                case 89 when _isVfd && command[2] <= 3:
                    Glass.Backlight.Value = _isVfd ? 255 * (4 - command[2]) / 4 : command[2];
                    Glass.Backlight.ValueAtBoot = IsSaving(code == 152) ? Glass.Backlight.Value : Glass.Backlight.ValueAtBoot;
                    return true;
                default:
                    return false;
            }
        }

        private bool IsSaving(bool always)
        {
            if (always || _remembers)
            {
                Eeprom.CountWrite();
            }

            return always || _remembers;
        }

        private bool Store(int code, byte[] command)
        {
            switch (code)
            {
                case 57 when !IsOnI2c && BaudRateOf(command[2]) != 0:
                    BaudRate = BaudRateOf(command[2]);
                    break;
                case 164 when !IsOnI2c && command[2] + (256 * command[3]) is >= 12 and <= 2047:
                    BaudRate = 16_000_000 / (8 * (command[2] + (256 * command[3]) + 1));
                    break;
                case 51 when command[2] % 2 == 0:
                    I2cAddress = command[2] / 2;
                    break;
                case 64:
                    Glass.SetBootScreen(Bytes.From(command, 2));
                    break;
                case 195 when command[2] >= 1 && command[2] <= 6 && command[3] <= 1:
                    Settings.ValueAtBoot[Outputs + command[2] - 1] = command[3];
                    break;
                case 52:
                    bool isSetForGood = IsOldBoard && (_customerData[0] | _customerData[1]) != 0;
                    Array.Copy(command, 2, _customerData, 0, isSetForGood ? 0 : command.Length - 2);
                    break;
                case 213:
                    Array.Copy(command, 2, _keyCodes, 0, 50);
                    break;
                case 193 or 194 when SaveGlyph(code == 193 ? command[2] : 0, command, code == 193 ? 3 : 2):
                    break;
                default:
                    return false;
            }

            Eeprom.CountWrite();
            return true;
        }

        // Table 12.
        private static int BaudRateOf(int speed) => speed switch
        {
            83 => 1200,
            41 => 2400,
            207 => 4800,
            103 => 9600,
            51 => 19_200,
            34 => 28_800,
            25 => 38_400,
            16 => 57_600,
            12 => 76_800,
            8 => 115_200,
            _ => 0,
        };

        private static ModuleSpec SpecOf(bool isVk202, bool hasJapaneseRom) => new(hasJapaneseRom ? Rom.Japanese() : Rom.European())
        {
            Columns = 20,
            Rows = 2,
            GlyphWidth = 5,
            BaudRate = 19_200,
            I2cAddress = 0x28,
            Contrast = 128,
            Backlight = 255,
            BootScreen = new[] { "   Matrix Orbital", isVk202 ? "      VK202-25" : "      LK202-25" },
        };
    }
}
