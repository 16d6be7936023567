namespace CfLcd.Nano
{
    /// <summary>Reads a board's serial port so that its receive ring seldom slips, and reopens the port when it has.</summary>
    /// <remarks>
    /// The firmware's HAL_RingBuffer::Pop takes no lock, so a byte that arrives in mid-read can break the ring for good.
    /// Either its count is lost, and from then on the newest byte stays hidden until another comes; or the emptied ring
    /// rewinds past it, and from then on gives stale bytes.
    /// </remarks>
    internal sealed class RingGuard
    {
        /// <summary>As the number of bytes expected: read only once they have stopped coming, or the ring is half full.</summary>
        public const int UnknownLength = 128;

        // Bytes have stopped coming after two bytes' time, plus the error of a coarse clock.
        private const int TwoBytesAtOneBaudUs = 20_000_000;
        private const int ClockErrorUs = 2000;

        // The least time between two reopenings. The longer one is for a line that carries only noise.
        private const int RestUs = 1_000_000;
        private const int RestWithoutModuleUs = 10_000_000;

        private readonly ISlippingLink _link;
        private readonly ForwardClock _clock;
        private Trust _trust;

        // The bytes that have finished arriving, and were left for lack of room.
        private int _leftOver;

        // How many bytes were waiting at the last look, and since when.
        private int _lastCount;
        private long _lastCountSince;

        private bool _hasReadSinceOpening;
        private bool _hasHeardModuleSinceOpening;
        private long _reopenedAt = ForwardClock.LongAgo;

        public RingGuard(ISlippingLink link, ForwardClock clock)
        {
            _link = link;
            _clock = clock;
        }

        private enum Trust
        {
            Sound,
            Suspect,
            BeingTested,
        }

        public int Reopenings { get; private set; }

        /// <summary>Whether what is read next may be stale.</summary>
        public bool IsSuspect => _trust != Trust.Sound;

        /// <summary>As <see cref="ISerialLink.Read"/>, but takes nothing until the expected number of bytes is there or no more are coming.</summary>
        public int Read(byte[] buffer, int offset, int count, int expected)
        {
            int waiting = _link.BytesToRead;
            if (waiting == 0 || (waiting < expected && _leftOver == 0 && !HasStoppedAt(waiting)))
            {
                return 0;
            }

            int read = _link.Read(buffer, offset, waiting < count ? waiting : count);
            _hasReadSinceOpening = true;
            _lastCount = 0;
            _leftOver = waiting - read;
            if (_leftOver == 0 && _link.BytesToRead != 0)
            {
                // A byte came at about the moment that the ring was emptied.
                Suspect();
            }

            return read;
        }

        public void Suspect() => _trust = Trust.Suspect;

        /// <summary>Call as a question goes out whose answer no stale bytes could imitate.</summary>
        public void BeginTest() => _trust = IsSuspect ? Trust.BeingTested : Trust.Sound;

        /// <summary>Call when the module has been understood. That clears a suspicion from before <see cref="BeginTest"/>.</summary>
        public void NoteUnderstood()
        {
            _hasHeardModuleSinceOpening = true;
            if (_trust == Trust.BeingTested)
            {
                _trust = Trust.Sound;
            }
        }

        /// <summary>Reopens the port, unless that was done lately or the ring is unused, as it is while a module is unplugged.</summary>
        public bool TryReopen()
        {
            long now = _clock.Read();
            if (!_hasReadSinceOpening || now - _reopenedAt < (_hasHeardModuleSinceOpening ? RestUs : RestWithoutModuleUs))
            {
                return false;
            }

            _link.Reopen();
            Reopenings++;
            _reopenedAt = now;
            _hasReadSinceOpening = _hasHeardModuleSinceOpening = false;
            _leftOver = _lastCount = 0;
            _trust = Trust.Sound;
            return true;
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
