namespace CfLcd.Nano
{
    /// <summary>Reads a board's serial port so that its receive ring seldom slips. Each family judges from its own traffic whether it has.</summary>
    /// <remarks>
    /// The firmware's HAL_RingBuffer::Pop takes no lock, so a byte that arrives in mid-read can break the ring for good.
    /// Either its count is lost, and from then on the newest byte stays hidden until another comes; or the emptied ring
    /// rewinds past it, and from then on gives stale bytes.
    /// </remarks>
    internal sealed class RingReader
    {
        /// <summary>As the number of bytes expected: read only once they have stopped coming, or the ring is half full.</summary>
        public const int UnknownLength = 128;

        // Bytes have stopped coming after two bytes' time, plus the error of a coarse clock.
        private const int TwoBytesAtOneBaudUs = 20_000_000;
        private const int ClockErrorUs = 2000;

        /// <summary>Whether a byte came just as the ring was emptied. Only then can it have rewound.</summary>
        public bool MayBeStale;

        /// <summary>Whether <see cref="MayBeStale"/> was already set before the last read, whose bytes may then be stale.</summary>
        public bool MayHaveReadStaleBytes;

        /// <summary>The first byte read since the ring was last empty. It lies at the ring's start, so a ring that has rewound gives it again.</summary>
        public int FirstByteInRing;

        private readonly ISlippingLink _link;
        private readonly ForwardClock _clock;
        private readonly LinkCounters _counters;

        // The bytes that have finished arriving, and were left for lack of room.
        private int _leftOver;

        // How many bytes were waiting at the last look, and since when.
        private int _lastCount;
        private long _lastCountSince;

        public RingReader(ISlippingLink link, ForwardClock clock, LinkCounters counters)
        {
            _link = link;
            _clock = clock;
            _counters = counters;
        }

        /// <summary>As <see cref="ISerialLink.Read"/>, but takes nothing until the expected number of bytes is there or no more are coming.</summary>
        public int Read(byte[] buffer, int offset, int count, int expected)
        {
            int waiting = _link.BytesToRead;
            if (waiting == 0 || (waiting < expected && _leftOver == 0 && !HasStoppedAt(waiting)))
            {
                return 0;
            }

            int read = _link.ReadWaiting(buffer, offset, waiting < count ? waiting : count);
            if (_leftOver == 0)
            {
                FirstByteInRing = buffer[offset];
            }

            _lastCount = 0;
            _leftOver = waiting - read;
            MayHaveReadStaleBytes = MayBeStale;
            MayBeStale |= _leftOver == 0 && _link.BytesToRead != 0;
            return read;
        }

        public void NoteNotStale() => MayBeStale = MayHaveReadStaleBytes = false;

        /// <summary>Gives the port a new ring. What the old one held is lost.</summary>
        public void Reopen()
        {
            _link.Reopen();
            _counters.Add(LinkCounter.Reopenings);
            _leftOver = _lastCount = 0;
            NoteNotStale();
        }

        private bool HasStoppedAt(int waiting)
        {
            long now = _clock.Read();
            if (waiting != _lastCount)
            {
                _lastCount = waiting;
                _lastCountSince = now;
            }

            return now - _lastCountSince >= ClockErrorUs + (TwoBytesAtOneBaudUs / _link.BaudRate);
        }
    }
}
