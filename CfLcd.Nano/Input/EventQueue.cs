namespace CfLcd.Nano
{
    /// <summary>Holds events until Poll raises them. A key event is one byte; any other is a type, a length and data.</summary>
    internal sealed class EventQueue : ByteRing
    {
        public const int Pressed = 0x40;

        /// <summary>Types from here up carry data. 0x80 to 0xBF are the packet modules' reports.</summary>
        public const int FirstRecord = 0x80;
        public const int Connection = 0xC0;
        public const int KeyCode = 0xC1;

        /// <summary>Above this many bytes Poll raises what it has before it reads more.</summary>
        public const int HighWater = 16;

        private const int Capacity = 64;

        // The tail of the ring is kept for releases, so that a press is never left without one,
        // and for a change of connection each way.
        private const int PressLimit = Capacity - 12;
        private const int ConnectionLimit = Capacity - 6;
        private const int ReportLimit = HighWater + 24;

        private readonly int[] _counts;

        /// <summary>The keys whose last queued event is a press.</summary>
        public int Held;

        public EventQueue(int[] counts)
            : base(Capacity) => _counts = counts;

        /// <summary>Queues a press, and first the release that must have been missed if the key is held.</summary>
        public void Press(int key)
        {
            Release(key);
            if (Count >= PressLimit)
            {
                _counts[(int)LinkCounter.KeysDropped]++;
                return;
            }

            Held |= key;
            Add(key | Pressed);
        }

        /// <summary>Queues a release for each of these keys that is held.</summary>
        public void Release(int keys)
        {
            for (keys &= Held; keys != 0; keys &= keys - 1)
            {
                Held ^= keys & -keys;
                Add(keys & -keys);
            }
        }

        /// <summary>Starts an event if there is room. The caller then adds its data to the ring.</summary>
        public bool TryBegin(int type, int length)
        {
            if (Count + length + 2 > (type == Connection ? ConnectionLimit : ReportLimit))
            {
                _counts[(int)LinkCounter.ReportsDropped]++;
                return false;
            }

            Add(type);
            Add(length);
            return true;
        }

        public void AddRecord(int type, int value)
        {
            if (TryBegin(type, 1))
            {
                Add(value);
            }
        }
    }
}
