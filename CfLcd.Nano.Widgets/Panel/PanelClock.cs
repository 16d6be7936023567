namespace CfLcd.Nano.Widgets
{
    /// <summary>The time that a panel's timers run on, in microseconds. Setting the wall clock, as a clock menu does, moves it by 2 s at most.</summary>
    internal sealed class PanelClock
    {
        /// <summary>A longer step of a clock that can be set is taken for a jump, so a panel must be polled this often.</summary>
        public const int LongestStepUs = 2_000_000;

        private readonly IClock _source;
        private long _lastReading;
        private long _now;

        public PanelClock(IClock source)
        {
            _source = source;
            _lastReading = source.Microseconds;
        }

        public long Read()
        {
            long reading = _source.Microseconds;
            long step = reading - _lastReading;
            _lastReading = reading;
            if (step > LongestStepUs && !_source.IsSteady)
            {
                step = LongestStepUs;
            }

            if (step > 0)
            {
                _now += step;
            }

            return _now;
        }
    }
}
