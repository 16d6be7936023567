namespace CfLcd.VirtualBoard
{
    /// <summary>What a byte does to the ring if it arrives in the middle of a read.</summary>
    public enum Race
    {
        Harmless,

        /// <summary>It is stored but not counted, so the ring stays behind from then on.</summary>
        LosesCount,

        /// <summary>The emptied ring goes back to its start just after the byte is stored, and gives stale bytes from then on.</summary>
        Rewinds,
    }

    /// <summary>A port's 256 bytes, which can slip out of step as the firmware's do.</summary>
    internal sealed class ReceiveRing
    {
        private readonly byte[] _bytes = new byte[256];
        private int _writeAt;
        private int _readAt;

        public int Count { get; private set; }

        /// <summary>A full ring drops the newest byte without a word.</summary>
        public void Add(byte value)
        {
            if (Count < _bytes.Length)
            {
                _bytes[_writeAt] = value;
                _writeAt = (_writeAt + 1) % _bytes.Length;
                Count++;
            }
        }

        public void Take(byte[] buffer, int offset, int count)
        {
            for (int i = 0; i < count; i++)
            {
                buffer[offset + i] = _bytes[_readAt];
                _readAt = (_readAt + 1) % _bytes.Length;
            }

            Count -= count;
        }

        /// <summary>Ends a read, during which so many bytes were added. Returns whether the ring slipped.</summary>
        public bool EndRead(int arrived, Race race)
        {
            bool losesCount = arrived > 0 && race == Race.LosesCount;
            bool wasEmptied = Count == arrived && (_readAt + arrived) % _bytes.Length == _writeAt;
            bool rewinds = wasEmptied && (arrived == 0 || race == Race.Rewinds);
            if (losesCount)
            {
                Count -= arrived;
            }
            else if (rewinds)
            {
                _writeAt = _readAt = 0;
            }

            return arrived > 0 && (losesCount || rewinds);
        }
    }
}
