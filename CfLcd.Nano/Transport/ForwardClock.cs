namespace CfLcd.Nano
{
    /// <summary>The injected clock, made never to run backwards, so that a due time needs only a comparison. Times are in microseconds.</summary>
    internal sealed class ForwardClock
    {
        public const long Never = long.MaxValue;

        /// <summary>Before anything, yet safe to subtract.</summary>
        public const long LongAgo = long.MinValue / 2;

        public readonly IClock Source;

        private long _latest;
        private long _setBackBy;

        public ForwardClock(IClock? source) => Source = source ?? new SystemClock();

        public long Read()
        {
            long now = Source.Microseconds + _setBackBy;
            if (now < _latest)
            {
                _setBackBy += _latest - now;
                return _latest;
            }

            _latest = now;
            return now;
        }

        /// <summary>Reads the clock, and returns how long ago it was last read.</summary>
        public long ReadStep()
        {
            long before = _latest;
            return Read() - before;
        }

        /// <summary>The time so many milliseconds from now.</summary>
        public long After(int milliseconds) => Read() + (milliseconds * 1000L);
    }
}
