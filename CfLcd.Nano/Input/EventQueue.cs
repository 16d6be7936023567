namespace CfLcd.Nano
{
    /// <summary>Holds events until Poll raises them. It has its own lock, under which it calls nothing.</summary>
    internal sealed class EventQueue
    {
        // An event is its kind and its value. A report is followed by its data's length and its data.
        private const int EventLength = 2;
        private const int Capacity = 64 * EventLength;

        // Room is reserved for six releases, so that every press gets its release, and for the connection
        // events of three outages, which one long blocking call can span.
        private const int ConnectionLimit = Capacity - (6 * EventLength);
        private const int PressLimit = ConnectionLimit - (6 * EventLength);
        private const int BusyLevel = 16 * EventLength;
        private const int LongestReport = 22;
        private const int ReportLimit = BusyLevel + EventLength + 1 + LongestReport;

        /// <summary>The keys whose last queued event is a press.</summary>
        public Key Held;

        private readonly ByteRing _ring = new(Capacity);
        private readonly LinkCounters _counters;
        private bool _isBeingDelivered;

        public EventQueue(LinkCounters counters) => _counters = counters;

        public bool IsEmpty => _ring.Count == 0;

        public bool AwaitsDelivery => _ring.Count != 0 && !_isBeingDelivered;

        /// <summary>Whether Poll should raise what it has before it reads more.</summary>
        public bool IsBusy => _ring.Count > BusyLevel;

        /// <summary>Queues a press, and first the release that must have been missed if the key is held.</summary>
        public void Press(Key key)
        {
            Release(key);
            if (TryAdd(EventKind.KeyPressed, (int)key, PressLimit))
            {
                Held |= key;
            }
        }

        /// <summary>Queues a release for each of these keys that is held.</summary>
        public void Release(Key keys)
        {
            for (int key = 1; (keys & Held) != Key.None; key <<= 1)
            {
                if ((keys & Held & (Key)key) != Key.None)
                {
                    Held &= ~(Key)key;
                    TryAdd(EventKind.KeyReleased, key, Capacity);
                }
            }
        }

        public void AddConnection(LcdStatus status) => TryAdd(EventKind.Connection, (int)status, ConnectionLimit);

        public void AddKeyCode(int code) => TryAdd(EventKind.KeyCode, code, ReportLimit);

        public bool TryAddReadings() => TryAdd(EventKind.Readings, 0, PressLimit);

        public void AddReport(Message report)
        {
            lock (_ring)
            {
                if (TryAdd(EventKind.Report, report.Code, ReportLimit - 1 - report.Length))
                {
                    _ring.Add(report.Length);
                    for (int index = 0; index < report.Length; index++)
                    {
                        _ring.Add(report[index]);
                    }
                }
            }
        }

        /// <summary>Makes the caller the one that delivers, so that events stay in order. False if a Poll is delivering already.</summary>
        public bool BeginDelivery()
        {
            lock (_ring)
            {
                bool isFree = !_isBeingDelivered;
                _isBeingDelivered = true;
                return isFree;
            }
        }

        public void EndDelivery() => _isBeingDelivered = false;

        /// <summary>Takes the oldest event. After a report, call <see cref="TakeReportData"/>.</summary>
        public bool TryTake(out EventKind kind, out int value)
        {
            lock (_ring)
            {
                bool hasEvent = _ring.Count > 0;
                kind = hasEvent ? (EventKind)_ring.Take() : default;
                value = hasEvent ? _ring.Take() : 0;
                return hasEvent;
            }
        }

        /// <summary>Takes the data of the report just taken, and returns its length.</summary>
        public int TakeReportData(byte[] data)
        {
            lock (_ring)
            {
                int length = _ring.Take();
                _ring.CopyTo(data, length);
                _ring.Drop(length);
                return length;
            }
        }

        private bool TryAdd(EventKind kind, int value, int limit)
        {
            lock (_ring)
            {
                if (_ring.Count + EventLength > limit)
                {
                    _counters.Add(kind == EventKind.KeyPressed ? LinkCounter.KeysDropped : LinkCounter.ReportsDropped);
                    return false;
                }

                _ring.Add((int)kind);
                _ring.Add(value);
                return true;
            }
        }
    }
}
