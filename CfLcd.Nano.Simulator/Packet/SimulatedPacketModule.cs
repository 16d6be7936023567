using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>A Crystalfontz packet module.</summary>
    public abstract partial class SimulatedPacketModule : SimulatedModule
    {
        private const int SerialLatency = 1000;

        private readonly byte[] _heard = new byte[32];
        private readonly int _maxData;
        private int _heardCount;
        private long _lastCommandAt = long.MinValue / 2;
        private long _lastReplyEnd;

        // On I²C the read buffer keeps the old reply until the new one is ready.
        private byte[] _readBuffer = { 0xFF };
        private byte[]? _comingReply;
        private long _comingAt;
        private long _busyUntil;

        private protected SimulatedPacketModule(IClock clock, Wiring wiring, ModuleSpec spec, string version)
            : base(clock, wiring, spec)
        {
            Version = version ?? throw new ArgumentNullException(nameof(version));
            Require.InRange(version.Length, 0, 22, nameof(version));
            _maxData = Columns + 2;
            Settings.Value[PressMask] = Settings.Value[ReleaseMask] = wiring == Wiring.Serial ? 0x3F : 0;
            SetFactoryPins();
        }

        /// <summary>Whether a serial module acknowledges a reboot only once it has restarted. The datasheets do not say.</summary>
        public bool AcknowledgesAfterRestart { get; set; }

        private protected string Version { get; }

        private protected override bool IsParserIdle => _heardCount == 0;

        internal override bool AcceptsWrite()
        {
            if (Now < _busyUntil)
            {
                Log.Add("I2C write before the last command's time was up");
            }

            return base.AcceptsWrite();
        }

        internal override void AcceptWrite(byte[] bytes, bool isSound)
        {
            // Each transaction stands alone.
            base.AcceptWrite(bytes, isSound);
            if (_heardCount > 0 && isSound)
            {
                Log.Add("I2C write that is not one whole packet");
            }

            _heardCount = 0;
        }

        internal override byte[]? AnswerRead(int count)
        {
            if (Now < _busyUntil)
            {
                Log.Add("I2C read " + (_busyUntil - Now) + " us early");
            }

            if (Now < Power.AwakeAt)
            {
                return null;
            }

            // "The last byte will be retransmitted until the I2C master stops reading."
            byte[] bytes = new byte[count];
            for (int i = 0; i < count; i++)
            {
                bytes[i] = _readBuffer[i < _readBuffer.Length ? i : _readBuffer.Length - 1];
            }

            return bytes;
        }

        private protected override void Receive(byte value, long at)
        {
            _heard[_heardCount++] = value;
            while (_heardCount >= 2)
            {
                int length = _heard[1];
                bool isPossible = _heard[0] < 0x40 && length <= _maxData;
                if (isPossible && _heardCount < length + 4)
                {
                    return;
                }

                bool isValid = isPossible && Checksums.OfPacket(Bytes.Slice(_heard, 0, length + 2)) == _heard[length + 2] + (256 * _heard[length + 3]);
                byte[] taken = Bytes.Slice(_heard, 0, isValid ? length + 4 : 1);
                _heardCount -= taken.Length;
                Array.Copy(Bytes.Slice(_heard, taken.Length, _heardCount), _heard, _heardCount);
                if (isValid)
                {
                    Obey(taken[0], Bytes.Slice(taken, 2, length), at);
                }
                else
                {
                    Log.AddUnlessExcused("byte " + taken[0] + " starts no packet with a valid type, length and CRC");
                }
            }
        }

        private protected override void Tick(long now)
        {
            if (_comingReply != null && now >= _comingAt)
            {
                _readBuffer = _comingReply;
                _comingReply = null;
            }

            TickHostControl(now);
        }

        private protected override void Restart(long at)
        {
            base.Restart(at);
            _heardCount = 0;
            _readBuffer = new byte[] { 0xFF };
            _comingReply = null;
            _pressedSincePoll = _releasedSincePoll = 0;
            _watchdogAt = _restartAt = 0;
        }

        private protected void Report(int type, byte[] data, long at) => Send(Frame(type, data), at, false);

        private static byte[] Frame(int type, byte[] data)
        {
            byte[] body = Bytes.Join(Bytes.Of(type, data.Length), data);
            int crc = Checksums.OfPacket(body);
            return Bytes.Join(body, Bytes.Of(crc % 256, crc / 256));
        }

        private void Obey(int command, byte[] data, long at)
        {
            if (!IsOnI2c && at < _lastReplyEnd && at - _lastCommandAt < 250_000 && !IsDisturbed)
            {
                Log.Add("command " + command + " sent before the last one was acknowledged");
            }

            int restarts = Power.Restarts;
            int newBaudRate = Port.BaudRate.Value;
            byte[]? answer = command == 33 && !IsOnI2c ? ChooseBaudRate(data, ref newBaudRate) : Execute(command, data, at);
            if (answer == null)
            {
                Log.AddUnlessExcused("command " + command + " refused, with " + data.Length + " data bytes");
            }

            byte[] reply = answer == null ? Frame(0xC0 + command, new byte[0]) : Frame(ReplyType(command), answer);
            bool hasRestarted = Power.Restarts != restarts;
            if (IsOnI2c)
            {
                int milliseconds = hasRestarted ? 500 : command == 2 ? 25 : command is 4 or 14 or 20 ? 50 : 5;
                _busyUntil = at + (milliseconds * 1000);
                _comingAt = _busyUntil + (Cable.FaultSource.DrawForI2cReplyTime(Now) == Fault.LateReply ? 30_000 : 0);
                _comingReply = reply;
                return;
            }

            Send(reply, hasRestarted ? Power.AwakeAt : at + SerialLatency, true);
            Port.BaudRate.Value = hasRestarted ? Port.BaudRate.Value : newBaudRate;
            _lastCommandAt = at;
            _lastReplyEnd = LineFreeAt;
        }
    }
}
