namespace CfLcd.Nano.Simulator
{
    /// <summary>Four fans, each with two tachometer pulses a turn: commands 16, 17 and 25 to 27, and report 0x81.</summary>
    internal sealed class PacketFans
    {
        public const int Count = 4;
        public const int PulsesPerTurn = 2;

        private const int FullPower = 100;
        private const int AllFans = 0x0F;
        private const long Eighth = Time.Second / 8;

        // Report 0x81: its cycles start at 3, which alone means too slow to measure.
        private const long TicksPerMinute = 27_692_308;
        private const int UncountedCycles = 3;
        private const int SlowestMeasured = 600;

        private readonly int[] _topSpeeds = { 3000, 3000, 3000, 3000 };
        private readonly SerialReplies? _serial;
        private readonly StoredBytes _powers;
        private readonly StoredBytes _glitchDelays;
        private int _reported;
        private int _guarded;
        private long _timeout;
        private long _tripsAt = Time.Never;
        private long _lastEighth;

        public PacketFans(SerialReplies? serial, Eeprom eeprom)
        {
            _serial = serial;
            _powers = eeprom.NewBytes(Bytes.Repeat(FullPower, Count));
            _glitchDelays = eeprom.NewBytes(Bytes.Repeat(1, Count));
        }

        public int PowerOf(int fan) => _powers.Value[fan];

        public int SpeedOf(int fan) => _topSpeeds[fan] * PowerOf(fan) / FullPower;

        public void SetTopSpeed(int fan, int turnsPerMinute) => _topSpeeds[fan] = turnsPerMinute;

        public byte[]? Execute(HostPacket packet)
        {
            byte[] data = packet.Data;
            switch (packet.Opcode)
            {
                case PacketOpcode.SetFanReporting when data.Length == 1 && data[0] <= AllFans:
                    _reported = data[0];
                    return Answer.Done;
                case PacketOpcode.SetFanPower when data.Length == Count && data[0] <= FullPower && data[1] <= FullPower && data[2] <= FullPower && data[3] <= FullPower:
                    data.CopyTo(_powers.Value, 0);
                    _tripsAt = packet.ArrivedAt + _timeout;
                    return Answer.Done;
                case PacketOpcode.SetFanFailSafe when data.Length == 2 && data[0] <= AllFans && (data[0] == 0 || data[1] > 0):
                    _guarded = data[0];
                    _timeout = data[1] * Eighth;
                    _tripsAt = packet.ArrivedAt + _timeout;
                    return Answer.Done;
                case PacketOpcode.SetFanGlitchFilter when data.Length == Count:
                    data.CopyTo(_glitchDelays.Value, 0);
                    return Answer.Done;
                case PacketOpcode.QueryFans when data.Length == 0:
                    return Bytes.Join(_powers.Value, Bytes.Of(_guarded));
                default:
                    return Answer.Refused;
            }
        }

        public void Tick(long now)
        {
            for (int fan = 0; now >= _tripsAt && fan < Count; fan++)
            {
                if ((_guarded & (1 << fan)) != 0)
                {
                    _powers.Value[fan] = FullPower;
                }
            }

            // The fans take turns, an eighth of a second apart.
            long eighth = now / Eighth;
            int reporting = (int)(eighth % Count);
            if (eighth > _lastEighth && (_reported & (1 << reporting)) != 0)
            {
                _serial?.Report(PacketFormat.FanReport, Measure(reporting), now);
            }

            _lastEighth = eighth > _lastEighth ? eighth : _lastEighth;
        }

        public void Restart() => _reported = _guarded = 0;

        public void Describe(StatusReply status)
        {
            status.Set(StatusReply.ReportedFans, _reported);
            status.SetRun(StatusReply.GlitchDelays, _glitchDelays.Value);
        }

        private byte[] Measure(int fan)
        {
            int speed = SpeedOf(fan);
            if (speed < SlowestMeasured)
            {
                return Bytes.Of(fan, speed == 0 ? 0 : UncountedCycles, 0, 0);
            }

            // The whole pulses in a tenth of a second, and the ticks that they take.
            int pulsesPerMinute = speed * PulsesPerTurn;
            int pulses = pulsesPerMinute / 600;
            return Bytes.Join(Bytes.Of(fan, UncountedCycles + pulses), Bytes.LowFirst((int)(TicksPerMinute * pulses / pulsesPerMinute), 2));
        }
    }
}
