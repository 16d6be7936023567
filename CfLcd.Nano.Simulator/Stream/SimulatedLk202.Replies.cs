using System.Collections;

namespace CfLcd.Nano.Simulator
{
    // Everything the module sends: keys and answers, with nothing to tell them apart.
    public sealed partial class SimulatedLk202
    {
        private const int NoRepeat = -1;
        private const int DownAndUpCodes = 1;

        private readonly byte[] _keyCodes = new byte[50];
        private readonly ArrayList _heldKeys = new();
        private readonly ArrayList _readBuffer = new();

        /// <summary>Whether it sends up codes when asked to. The manuals of sibling models say that it does.</summary>
        public bool HasUpCodes { get; set; } = true;

        /// <summary>Closes or opens a switch of the keypad. The six named keys are switches 0 to 5: Left, Right, Up, Down, Enter, Cancel.</summary>
        /// <param name="index">0 to 24, by rows.</param>
        /// <param name="isDown">Whether it is closed.</param>
        public void SetSwitch(int index, bool isDown)
        {
            lock (Lock)
            {
                Update();
                byte code = _keyCodes[Require.InRange(index, 0, 24, nameof(index)) + (isDown ? 0 : 25)];
                if (Now < Power.AwakeAt || (!isDown && (Settings.Value[RepeatMode] != DownAndUpCodes || !HasUpCodes)))
                {
                    return;
                }

                if (Settings.Value[SendsKeys] == 1)
                {
                    Emit(new[] { code }, Now);
                }
                else if (_heldKeys.Count < 10)
                {
                    _heldKeys.Add(code);
                }
            }
        }

        internal override byte[]? AnswerRead(int count)
        {
            byte[] bytes = new byte[count];
            for (int i = 0; i < count && _readBuffer.Count > 0; i++)
            {
                bytes[i] = (byte)_readBuffer[0]!;
                _readBuffer.RemoveAt(0);
            }

            return Now >= Power.AwakeAt ? bytes : null;
        }

        private protected override void ChangeKey(Key key, bool isDown) =>
            SetSwitch(key switch { Key.Left => 0, Key.Right => 1, Key.Up => 2, Key.Down => 3, Key.Enter => 4, _ => 5 }, isDown);

        private void SetFactoryKeyCodes()
        {
            for (int i = 0; i < 25; i++)
            {
                _keyCodes[i] = (byte)('A' + i);
                _keyCodes[25 + i] = (byte)('a' + i);
            }
        }

        // It all goes out on the selected protocol, whichever one is wired.
        private void Emit(byte[] bytes, long at)
        {
            if (Settings.Value[RepliesOnSerial] == 1)
            {
                Send(bytes, at, false);
                return;
            }

            for (int i = 0; i < bytes.Length && _readBuffer.Count < 16; i++)
            {
                _readBuffer.Add(bytes[i]);
            }
        }

        private bool HandleKeypad(int code, byte[] command, long at)
        {
            switch (code)
            {
                case 65 or 79:
                    return Set(SendsKeys, code == 65 ? 1 : 0);
                case 69:
                    _heldKeys.Clear();
                    return true;
                case 85:
                    return Set(Debounce, command[2]);
                case 126 when command[2] <= 1:
                    return Set(RepeatMode, command[2]);
                case 96:
                    return Set(RepeatMode, NoRepeat);
                case 38:
                    int key = 0;
                    if (_heldKeys.Count > 0)
                    {
                        key = (byte)_heldKeys[0]! + (_heldKeys.Count > 1 ? 128 : 0);
                        _heldKeys.RemoveAt(0);
                    }

                    Emit(Bytes.Of(key), at);
                    return true;
                default:
                    return false;
            }
        }

        private bool Answer(int code, byte[] command, long at)
        {
            byte[]? answer = code switch
            {
                53 => Bytes.Slice(_customerData, 0, IsOldBoard ? 2 : 16),
                54 => Bytes.Of(0x57),
                55 => Bytes.Of(_isVfd ? 0x0E : 0x08),
                200 when command[2] == 2 => SearchOneWire(),
                200 when command[2] == 1 && (command[3] & 0xF4) == 0 => OneWirePacket(
                    OneWire.Count == 0 ? 2 : 0,
                    OneWire.Transact(0, Bytes.Slice(command, 6, command.Length - 6), (command[5] + 7) / 8),
                    false),
                _ => null,
            };
            if (answer != null && ReplyDelay >= 0)
            {
                Emit(answer, at + (ReplyDelay * 1000L));
            }

            return answer != null;
        }

        private byte[] SearchOneWire()
        {
            byte[] packets = OneWire.Count == 0 ? OneWirePacket(2, new byte[9], false) : new byte[0];
            for (int i = 0; i < OneWire.Count; i++)
            {
                OneWireDevice device = OneWire.DeviceAt(i)!;
                packets = Bytes.Join(packets, OneWirePacket(0, Bytes.Join(device.Id, Bytes.Of(device.IsFaulty ? 1 : 0)), i < OneWire.Count - 1));
            }

            return packets;
        }

        // Table 15: preamble 9002, length with 128 added if more follows, type 49, error code.
        private static byte[] OneWirePacket(int error, byte[] data, bool hasMore) =>
            Bytes.Join(Bytes.Of(9002 / 256, 9002 % 256, data.Length + 1 + (hasMore ? 128 : 0), 49, error), data);
    }
}
