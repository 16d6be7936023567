namespace CfLcd.Nano
{
    /// <summary>A wait that a coarse clock, or one that gets set, does not cut short.</summary>
    internal sealed class Countdown
    {
        private const long NotLookedYet = ForwardClock.Never;

        // How much two equal steps may differ, through the clock's rounding or the loop's own work.
        private const int JitterUs = 1000;

        private const int MillisecondUs = 1000;

        /// <summary>Microseconds still to wait, as of the last look at the clock.</summary>
        public long Remaining;

        private readonly ForwardClock _clock;
        private readonly bool _isSteady;
        private long _lastLook;

        // The last interval between readings. It carries over to the next wait, since it reflects how often the caller polls.
        private long _lastStep;
        private long _uncounted;

        public Countdown(ForwardClock clock)
        {
            _clock = clock;
            _isSteady = clock.Source.IsSteady;
        }

        /// <summary>How long to wait so that, at the caller's usual polling rate, the next call of <see cref="IsOver"/> returns true.</summary>
        public long NextLookIn => Remaining <= 0 || _isSteady ? Remaining : Remaining + JitterUs;

        public void Start(int microseconds)
        {
            _lastLook = _clock.Read();
            _clock.NoteSleep(0);
            _uncounted = 0;

            // An STM32 rounds a tick of 1/1024 s down to whole milliseconds, so two readings can be nearly 2 ms further apart
            // than the truth. IsOver allows for one of them.
            bool isRounded = !_isSteady && _lastLook % MillisecondUs == 0;
            Remaining = isRounded ? microseconds + MillisecondUs : microseconds;
        }

        /// <summary>
        /// Starts the wait at the first <see cref="IsOver"/>. This suits a timeout, which may run
        /// long, and saves a clock reading if the reply is prompt.
        /// </summary>
        public void StartAtFirstLook(int microseconds)
        {
            _lastLook = NotLookedYet;
            _uncounted = 0;
            Remaining = microseconds;
        }

        public bool IsOver()
        {
            if (Remaining <= 0)
            {
                return true;
            }

            long now = _clock.Read();
            long step = _lastLook == NotLookedYet ? 0 : now - _lastLook;
            _lastLook = now;

            // The wall clock can be set, so a step that is longer than the last, and than our own sleep, may be a jump.
            // Ignore the largest suspected jump. After a step of 20 ms, another of 20 ends a 5 ms wait; after one of 1 ms, it does not.
            int slept = _clock.TakeSleep();
            long expected = _lastStep > slept ? _lastStep : slept;
            long believed = (step < expected ? step : expected) - JitterUs;
            _lastStep = step;
            if (believed < Remaining && !_isSteady)
            {
                long doubtful = believed > 0 ? step - believed : step;
                if (doubtful > _uncounted)
                {
                    Remaining += doubtful - _uncounted;
                    _uncounted = doubtful;
                }
            }

            return (Remaining -= step) <= 0;
        }
    }
}
