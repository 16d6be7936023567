namespace CfLcd.Nano
{
    /// <summary>A wait that is never over early, even on a clock that is coarse or gets set.</summary>
    internal sealed class Countdown
    {
        private const long NotLookedYet = ForwardClock.Never;

        /// <summary>Microseconds still to wait, as of the last look at the clock.</summary>
        public long Remaining;

        private readonly ForwardClock _clock;
        private long _lastLook;
        private long _longestStep;

        public Countdown(ForwardClock clock) => _clock = clock;

        public void Start(int microseconds)
        {
            StartAtFirstLook(microseconds);
            _lastLook = _clock.Read();
        }

        /// <summary>For a timeout, which may run long: a reply that is there at the first look then costs no clock reading.</summary>
        public void StartAtFirstLook(int microseconds)
        {
            _lastLook = NotLookedYet;
            _longestStep = 0;
            Remaining = microseconds;
        }

        public bool IsOver()
        {
            long now = _clock.Read();
            long step = _lastLook == NotLookedYet ? 0 : now - _lastLook;
            _lastLook = now;
            if (step > _longestStep && !_clock.Source.IsSteady)
            {
                // A jump, or the rounding of a coarse clock, can only hide in the longest step.
                Remaining -= _longestStep;
                _longestStep = step;
            }
            else
            {
                Remaining -= step;
            }

            return Remaining <= 0;
        }
    }
}
