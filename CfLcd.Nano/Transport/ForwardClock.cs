namespace CfLcd.Nano
{
    /// <summary>The injected clock, made never to run backwards, so that a due time needs only a comparison. Times are in microseconds.</summary>
    internal sealed class ForwardClock
    {
        public const long Never = long.MaxValue;

        /// <summary>Before anything, yet safe to subtract.</summary>
        public const long LongAgo = long.MinValue / 2;

        public readonly IClock Source;

        /// <summary>The last reading, for a caller who knows that little time has passed since.</summary>
        public long Latest;

        private long _setBackBy;
        private int _sleptUs;

        public ForwardClock(IClock? source) => Source = source ?? new SystemClock();

        public long Read()
        {
            long now = Source.Microseconds + _setBackBy;
            if (now < Latest)
            {
                _setBackBy += Latest - now;
                return Latest;
            }

            Latest = now;
            return now;
        }

        /// <summary>Reads the clock, and returns how long ago it was last read.</summary>
        public long ReadStep()
        {
            long before = Latest;
            return Read() - before;
        }

        /// <summary>Call after a sleep that cannot have ended early. A step of that length is then no jump.</summary>
        public void NoteSleep(int microseconds) => _sleptUs = microseconds;

        /// <summary>Returns the length given to <see cref="NoteSleep"/> once, and then 0.</summary>
        public int TakeSleep()
        {
            int slept = _sleptUs;
            _sleptUs = 0;
            return slept;
        }

        /// <summary>The time the given number of milliseconds from now.</summary>
        public long After(int milliseconds) => Read() + (milliseconds * 1000L);
    }
}
