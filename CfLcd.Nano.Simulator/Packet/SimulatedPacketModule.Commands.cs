using System;

namespace CfLcd.Nano.Simulator
{
    // The commands that every model shares. Each returns its reply's data, or null for an error packet.
    public abstract partial class SimulatedPacketModule
    {
        // Offsets into Settings.
        private protected const int PressMask = 0;
        private protected const int ReleaseMask = 1;
        private protected const int AtxFunctions = 2;
        private protected const int AtxPulse = 3;
        private protected const int KeypadLight = 4;
        private const int PinDuties = 8;
        private protected const int PinModes = 24;

        /// <summary>From here up, a model's own.</summary>
        private protected const int OwnSettings = 32;

        private readonly byte[] _userFlash = new byte[16];
        private int _controllerWrites;
        private int _keysDown;
        private int _pressedSincePoll;
        private int _releasedSincePoll;

        /// <summary>The keypad's backlight in percent, 0 to 100.</summary>
        public int KeypadBacklight => Setting(KeypadLight);

        /// <summary>How many bytes have been written straight to the LCD controller.</summary>
        public int ControllerWrites
        {
            get
            {
                CatchUp();
                return _controllerWrites;
            }
        }

        private protected static byte[] Done => new byte[0];

        private protected bool HasKeyChange => (_pressedSincePoll | _releasedSincePoll) != 0;

        private protected abstract bool TakesTwoBacklights { get; }

        /// <summary>Turns a cursor code into a style, or -1 if it is invalid.</summary>
        private protected abstract CursorStyle CursorStyleOf(int code);

        /// <summary>The 15 bytes of command 30, with the shared ones filled in.</summary>
        private protected abstract byte[] CompleteStatus(byte[] status);

        private protected virtual int ReplyType(int command) => 0x40 + command;

        private protected virtual byte[]? ChooseBaudRate(byte[] data, ref int baudRate)
        {
            if (data.Length != 1 || data[0] > 1)
            {
                return null;
            }

            baudRate = data[0] == 0 ? 19_200 : 115_200;
            return Done;
        }

        private protected virtual byte[]? Execute(int command, byte[] data, long at)
        {
            int length = data.Length;
            switch (command)
            {
                case 0 when length <= 16:
                    return data;
                case 1 when length == 0:
                    byte[] text = new byte[Version.Length];
                    for (int i = 0; i < text.Length; i++)
                    {
                        text[i] = (byte)Version[i];
                    }

                    return text;
                case 2 when length == 16:
                    Eeprom.CountWrite();
                    Array.Copy(data, _userFlash, 16);
                    return Done;
                case 3 when length == 0:
                    return _userFlash;
                case 4 when length == 0:
                    Eeprom.WriteAll();
                    return Done;
                case 5 when length == 3:
                    return ControlPower(data, at);
                case 6 when length == 0:
                    Glass.Clear();
                    return Done;
                case 9 when length == 9 && data[0] < 8:
                    return DefineGlyph(data);
                case 10 when length == 1:
                    return ReadMemory(data[0]);
                case 11 when length == 2 && data[0] < Columns && data[1] < Rows:
                    Glass.CursorColumn = data[0];
                    Glass.CursorRow = data[1];
                    return Done;
                case 12 when length == 1 && CursorStyleOf(data[0]) >= 0:
                    Glass.CursorStyle = CursorStyleOf(data[0]);
                    return Done;
                case 14 when (length == 1 || (length == 2 && TakesTwoBacklights)) && data[0] <= 100 && data[length - 1] <= 100:
                    Glass.Backlight.Value = data[0];
                    Settings.Value[KeypadLight] = data[length - 1];
                    return Done;
                case 22 when length == 2 && data[0] <= (Rows == 4 ? 2 : 1):
                    return WriteController(data[0], data[1]);
                case 23 when length == 2 && !IsOnI2c && data[0] < 64 && data[1] < 64:
                    Settings.Value[PressMask] = data[0];
                    Settings.Value[ReleaseMask] = data[1];
                    return Done;
                case 24 when length == 0:
                    byte[] keys = Bytes.Of(_keysDown, _pressedSincePoll, _releasedSincePoll);
                    _pressedSincePoll = _releasedSincePoll = 0;
                    return keys;
                case 30 when length == 0:
                    int[] s = Settings.Value;
                    return CompleteStatus(Bytes.Of(0, 0, 0, 0, 0, s[PressMask], s[ReleaseMask], s[AtxFunctions], WatchdogSeconds(at), 0, 0, 0, 0, 0, Glass.Backlight.Value));
                case 31 when length >= 3 && data[1] < Rows && data[0] + length - 2 <= Columns:
                    Glass.PutRun(data[0], data[1], Bytes.From(data, 2));
                    return Done;
                default:
                    return ExecuteHostControl(command, data, at);
            }
        }

        private protected override void ChangeKey(Key key, bool isDown)
        {
            int mask = (int)key;
            if (((_keysDown & mask) != 0) == isDown)
            {
                return;
            }

            _keysDown ^= mask;
            if (Now < Power.AwakeAt)
            {
                return;
            }

            _pressedSincePoll |= isDown ? mask : 0;
            _releasedSincePoll |= isDown ? 0 : mask;
            if ((Settings.Value[isDown ? PressMask : ReleaseMask] & mask) != 0)
            {
                int code = key switch { Key.Up => 1, Key.Down => 2, Key.Left => 3, Key.Right => 4, Key.Enter => 5, _ => 6 };
                Report(0x80, Bytes.Of(isDown ? code : code + 6), Now);
            }
        }

        private byte[]? DefineGlyph(byte[] data)
        {
            for (int row = 1; row <= 8; row++)
            {
                // Only the four-row models take a sixth column and a blink bit.
                if ((data[row] & (Rows == 4 ? 0x40 : 0xE0)) != 0)
                {
                    return null;
                }
            }

            Array.Copy(data, 1, Glass.GlyphMemory, data[0] * 8, 8);
            return Done;
        }

        private byte[]? ReadMemory(int address)
        {
            int rowSpan = Rows == 4 ? 32 : 64;
            if (address < 0x40 || (address >= 0x80 && address % rowSpan >= Columns))
            {
                return null;
            }

            // What lies past the end of a row is not documented, so it is not left looking like spaces.
            byte[] reply = Bytes.Of(address, 0xA5, 0xA5, 0xA5, 0xA5, 0xA5, 0xA5, 0xA5, 0xA5);
            for (int i = 0; i < 8; i++)
            {
                if (address + i < 0x80)
                {
                    reply[i + 1] = Glass.GlyphMemory[address + i - 0x40];
                }
                else if (address >= 0x80 && (address % rowSpan) + i < Columns)
                {
                    reply[i + 1] = Glass.GetCode((address % rowSpan) + i, (address - 0x80) / rowSpan);
                }
            }

            return reply;
        }

        // Of the controller's own instructions, only "write data" and "clear display" are modelled.
        private byte[] WriteController(int register, int value)
        {
            _controllerWrites++;
            if (register == 0)
            {
                Glass.PutAtCursor(value);
                Glass.CursorColumn = (Glass.CursorColumn + 1) % Columns;
            }
            else if (register == 1 && value == 1)
            {
                Glass.Clear();
            }

            return Done;
        }
    }
}
