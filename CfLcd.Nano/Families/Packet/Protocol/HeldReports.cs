namespace CfLcd.Nano
{
    /// <summary>Key reports that came when a board's receive ring may have rewound. They could be old ones read again, so they wait for a poll.</summary>
    internal sealed class HeldReports
    {
        private readonly ByteRing _codes = new(16);
        private readonly RingReader _ring;
        private readonly LinkCounters _counters;
        private int _reopeningsSeen;

        // How many of the oldest came through a ring that has since been replaced.
        private int _fromSlippedRing;

        public HeldReports(RingReader ring, LinkCounters counters)
        {
            _ring = ring;
            _counters = counters;
        }

        /// <summary>Holds a report if it may be stale, or others are waiting ahead of it. Returns false if it can be used at once.</summary>
        public bool TryHold(int code, bool isPress)
        {
            NoticeReopening();
            if (_codes.Count == 0 && !_ring.MayHaveReadStaleBytes)
            {
                return false;
            }

            if (_codes.Count < _codes.Bytes.Length)
            {
                _codes.Add(code);
            }
            else if (isPress)
            {
                _counters.Add(LinkCounter.KeysDropped);
            }

            return true;
        }

        /// <summary>Call once a poll has been answered. The answer proves a held report genuine, unless the port had to be reopened first.</summary>
        public bool TryTake(out int code, out bool isProven)
        {
            NoticeReopening();
            bool isAny = _codes.Count > 0;
            code = isAny ? _codes.Take() : 0;
            isProven = _fromSlippedRing == 0;
            _fromSlippedRing -= isProven ? 0 : 1;
            return isAny;
        }

        private void NoticeReopening()
        {
            int reopenings = _counters.Get(LinkCounter.Reopenings);
            if (reopenings != _reopeningsSeen)
            {
                _reopeningsSeen = reopenings;
                _fromSlippedRing = _codes.Count;
            }
        }
    }
}
