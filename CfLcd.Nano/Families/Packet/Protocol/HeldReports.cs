namespace CfLcd.Nano
{
    /// <summary>Key reports that came while a board's receive ring was suspect. They may be old ones read again, so they wait for its verdict.</summary>
    internal sealed class HeldReports
    {
        private readonly ByteRing _codes = new(16);
        private readonly RingGuard _guard;

        // Which of the port's rings they came through.
        private int _ring;

        public HeldReports(RingGuard guard) => _guard = guard;

        /// <summary>Holds a report if it is suspect, or others are waiting ahead of it. Returns false if it can be believed now.</summary>
        public bool TryHold(int code)
        {
            DropIfReopened();
            if (_codes.Count == 0 && !_guard.IsSuspect)
            {
                return false;
            }

            if (_codes.Count < _codes.Bytes.Length)
            {
                _codes.Add(code);
            }

            return true;
        }

        /// <summary>Call once a poll has been answered. If that came through the same ring, the ring is sound and its reports are true.</summary>
        public bool TryTake(out int code)
        {
            DropIfReopened();
            bool isAny = _codes.Count > 0;
            code = isAny ? _codes.Take() : 0;
            return isAny;
        }

        private void DropIfReopened()
        {
            if (_ring != _guard.Reopenings)
            {
                _ring = _guard.Reopenings;
                _codes.Drop(_codes.Count);
            }
        }
    }
}
