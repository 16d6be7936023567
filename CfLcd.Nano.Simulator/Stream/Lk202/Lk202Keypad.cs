using System.Collections;

namespace CfLcd.Nano.Simulator
{
    /// <summary>The 25 switches, their codes, and the keys held for a host that polls.</summary>
    internal sealed class Lk202Keypad
    {
        public const int Switches = 25;

        private const int MostHeldKeys = 10;
        private const int FactoryDebounce = 8;
        private const int NoKey = 0;
        private const int MoreKeysWaiting = 0x80;

        // The other repeat mode, 0, resends a key that is held. That is not modelled, and nor is bounce.
        private const int DownAndUpMode = 1;

        private readonly Lk202Port _port;
        private readonly Lk202Memory _memory;
        private readonly Eeprom _eeprom;
        private readonly StoredFlag _sendsAtOnce;
        private readonly StoredFlag _isAskedForUpCodes;
        private readonly StoredNumber _debounce;
        private readonly ArrayList _heldKeys = new();
        private byte[] _downCodes = LettersFrom('A');
        private byte[] _upCodes = LettersFrom('a');

        public Lk202Keypad(Lk202Port port, Lk202Memory memory, Eeprom eeprom)
        {
            _port = port;
            _memory = memory;
            _eeprom = eeprom;
            _sendsAtOnce = eeprom.NewFlag(true);
            _isAskedForUpCodes = eeprom.NewFlag(false);
            _debounce = eeprom.NewNumber(FactoryDebounce);
        }

        public bool HasUpCodes { get; set; } = true;

        /// <summary>A key's place in <see cref="Lk202Spec.KeyCodes"/>.</summary>
        public static int PlaceOf(Key key) => key switch
        {
            Key.Left => 0,
            Key.Right => 1,
            Key.Up => 2,
            Key.Down => 3,
            Key.Enter => 4,
            _ => 5,
        };

        public void Change(int index, bool isDown, long now)
        {
            if (isDown)
            {
                Announce(_downCodes[index], now);
            }
            else if (HasUpCodes && _isAskedForUpCodes.IsOn)
            {
                Announce(_upCodes[index], now);
            }
        }

        public bool SetSending(bool sendsAtOnce) => _memory.Set(_sendsAtOnce, sendsAtOnce);

        public bool SetDebounce(int time) => _memory.Set(_debounce, time);

        public bool SetRepeatMode(int mode) => mode <= DownAndUpMode && _memory.Set(_isAskedForUpCodes, mode == DownAndUpMode);

        public bool StopRepeating() => _memory.Set(_isAskedForUpCodes, isOn: false);

        public bool SaveCodes(byte[] downThenUp)
        {
            _downCodes = Bytes.Slice(downThenUp, 0, Switches);
            _upCodes = Bytes.From(downThenUp, Switches);
            _eeprom.CountWrite();
            return true;
        }

        public bool Poll(long now)
        {
            int reply = NoKey;
            if (_heldKeys.Count > 0)
            {
                reply = (byte)_heldKeys[0]! + (_heldKeys.Count > 1 ? MoreKeysWaiting : 0);
                _heldKeys.RemoveAt(0);
            }

            _port.Send(Bytes.Of(reply), now);
            return true;
        }

        public bool DropHeldKeys()
        {
            _heldKeys.Clear();
            return true;
        }

        private static byte[] LettersFrom(char first)
        {
            byte[] codes = new byte[Switches];
            for (int index = 0; index < Switches; index++)
            {
                codes[index] = (byte)(first + index);
            }

            return codes;
        }

        private void Announce(byte code, long now)
        {
            if (_sendsAtOnce.IsOn)
            {
                _port.Send(new[] { code }, now);
            }
            else if (_heldKeys.Count < MostHeldKeys)
            {
                _heldKeys.Add(code);
            }
        }
    }
}
