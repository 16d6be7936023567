using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Work on its way from any thread to the panel's.</summary>
    internal sealed class WorkQueue
    {
        private const int Capacity = 16;

        private readonly Action?[] _waiting = new Action[Capacity];
        private int _first;

        public int Count { get; private set; }

        public bool TryAdd(Action work)
        {
            lock (this)
            {
                if (Count == Capacity)
                {
                    return false;
                }

                _waiting[(_first + Count++) % Capacity] = work;
                return true;
            }
        }

        /// <summary>Takes the oldest. Only the panel's thread calls this, and only while there is some.</summary>
        public Action Take()
        {
            lock (this)
            {
                Action work = _waiting[_first]!;
                _waiting[_first] = null;
                _first = (_first + 1) % Capacity;
                Count--;
                return work;
            }
        }
    }
}
