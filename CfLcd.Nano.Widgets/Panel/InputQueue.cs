namespace CfLcd.Nano.Widgets
{
    /// <summary>The application's own buttons and encoder, on their way from any thread to the panel's.</summary>
    internal sealed class InputQueue
    {
        private const int Capacity = 32;

        // Room reserved so that every queued press can get its release.
        private const int RoomForReleases = 6;

        private const int MostSteps = 10_000;

        private readonly byte[] _kinds = new byte[Capacity];
        private readonly short[] _values = new short[Capacity];
        private int _first;
        private int _count;

        // How many of the oldest were waiting at the last MarkEarly.
        private int _earlyCount;

        public enum Kind
        {
            Press,
            Release,
            Turn,
        }

        /// <summary>Adds a key, or an encoder's turn with its number of steps. Returns false if there is no room.</summary>
        public bool TryAdd(Kind kind, int value)
        {
            lock (this)
            {
                int last = (_first + _count + Capacity - 1) % Capacity;
                int steps = _values[last] + value;
                if (kind == Kind.Turn && _count > 0 && _kinds[last] == (byte)Kind.Turn && _values[last] * value > 0 && steps is > -MostSteps and < MostSteps)
                {
                    _values[last] = (short)steps;
                    return true;
                }

                if (_count >= (kind == Kind.Release ? Capacity : Capacity - RoomForReleases))
                {
                    return false;
                }

                int next = (_first + _count++) % Capacity;
                _kinds[next] = (byte)kind;
                _values[next] = (short)value;
                return true;
            }
        }

        public void Clear()
        {
            lock (this)
            {
                _count = _earlyCount = 0;
            }
        }

        /// <summary>Marks all that is waiting as made during a slow handler.</summary>
        public void MarkEarly()
        {
            lock (this)
            {
                _earlyCount = _count;
            }
        }

        public bool TryTake(out Kind kind, out int value, out bool isEarly)
        {
            lock (this)
            {
                isEarly = _earlyCount > 0;
                kind = (Kind)_kinds[_first];
                value = _values[_first];
                if (_count == 0)
                {
                    return false;
                }

                _first = (_first + 1) % Capacity;
                _count--;
                _earlyCount -= isEarly ? 1 : 0;
                return true;
            }
        }
    }
}
