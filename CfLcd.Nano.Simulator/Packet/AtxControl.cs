namespace CfLcd.Nano.Simulator
{
    /// <summary>The host's reset and power lines, the watchdog, and the module's own restart that follows each.</summary>
    internal sealed class AtxControl
    {
        // The module waits for its reply to be taken, then pulses the line and restarts. The host's power is taken to fall at once.
        private const long ReplyTime = 100 * Time.Millisecond;
        private const long PulseTime = Time.Second;

        // In 32nds of a second.
        private const int FactoryPulseLength = 32;

        private readonly PacketSpec _spec;
        private readonly PinBank _pins;
        private readonly StoredNumber _functions;
        private readonly StoredNumber _pulseLength;
        private readonly StoredNumber _sense;
        private long _watchdogExpiresAt = Time.Never;
        private long _stopsAt = Time.Never;

        public AtxControl(PacketSpec spec, PinBank pins, Eeprom eeprom)
        {
            _spec = spec;
            _pins = pins;
            _functions = eeprom.NewNumber(0);
            _pulseLength = eeprom.NewNumber(FactoryPulseLength);
            _sense = eeprom.NewNumber(1);
        }

        public int HostResets { get; private set; }

        public int HostPowerOffs { get; private set; }

        /// <summary>When the module begins to start again, once it <see cref="HasStopped"/>.</summary>
        public long RestartsAt { get; private set; }

        public bool HasStopped(long now) => now >= _stopsAt;

        /// <summary>Command 28: the functions, then optionally the pulse length, then optionally where power is sensed.</summary>
        public byte[]? Configure(byte[] data)
        {
            bool hasPulseLength = data.Length >= 2;
            bool hasSense = data.Length == 3;
            if (hasSense && (!_spec.HasAtxSenseChoice || data[2] > 1))
            {
                return Answer.Refused;
            }

            _functions.Value = data[0];
            _pulseLength.Value = hasPulseLength ? data[1] : _pulseLength.Value;
            _sense.Value = hasSense ? data[2] : _sense.Value;
            return Answer.Done;
        }

        public byte[] SetWatchdog(int seconds, long now)
        {
            _watchdogExpiresAt = seconds == 0 ? Time.Never : now + (seconds * Time.Second);
            return Answer.Done;
        }

        public byte[] RebootAfterReply(long now)
        {
            Stop(now + ReplyTime, duration: 0);
            return Answer.Done;
        }

        public byte[] ResetHost(long now)
        {
            HostResets += _pins.HostReset.HasFactoryFunction ? 1 : 0;
            Stop(now + ReplyTime, PulseTime);
            return Answer.Done;
        }

        public byte[] PowerOffHost(long now)
        {
            HostPowerOffs += _pins.HostPower.HasFactoryFunction ? 1 : 0;
            Stop(now + ReplyTime, PulseTime);
            return Answer.Done;
        }

        public void Tick(long now)
        {
            if (now >= _watchdogExpiresAt)
            {
                HostResets++;
                Stop(_watchdogExpiresAt, PulseTime);
            }
        }

        public void Restart() => _watchdogExpiresAt = _stopsAt = Time.Never;

        public void Describe(StatusReply status, long now)
        {
            status.Set(StatusReply.AtxFunctions, _functions.Value);
            if (_watchdogExpiresAt != Time.Never)
            {
                long secondsBegun = (_watchdogExpiresAt - now + Time.Second - 1) / Time.Second;
                status.Set(StatusReply.WatchdogSeconds, (int)secondsBegun);
            }

            if (_spec.HasAtxSenseChoice)
            {
                status.Set(StatusReply.AtxSense, _sense.Value);
            }
        }

        private void Stop(long at, long duration)
        {
            _stopsAt = at;
            RestartsAt = at + duration;
        }
    }
}
