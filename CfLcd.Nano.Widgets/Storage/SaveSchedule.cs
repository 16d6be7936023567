namespace CfLcd.Nano.Widgets
{
    /// <summary>When a panel saves its settings, or tries a failed store again. Times are in microseconds on the panel's clock.</summary>
    internal sealed class SaveSchedule
    {
        private const int ShortestGapUs = 1_000_000;
        private const int LongestRetryUs = 60_000_000;

        // An attempt quicker than this does not delay the panel, so its retries need no back-off.
        private const int SlowUs = 20_000;

        // A module takes up to 3 s to start.
        private const int TriesBeforeBackingOff = 4;

        private readonly StoredValue[] _values;
        private bool _hasEdit;
        private bool _hasChangeByCode;
        private long _changesDueAt = WidgetSeam.Never;
        private long _triedAt = -ShortestGapUs;
        private long _keyAt = -WearBudget.AfterKeyUs;
        private long _retryGap = ShortestGapUs;
        private int _slowFailures;

        public SaveSchedule(StoredValue[] values) => _values = values;

        public int IntervalMs { get; set; }

        private long Interval => IntervalMs * 1000L;

        /// <summary>Any thread may call.</summary>
        public void NoteChange(bool isByCode)
        {
            if (isByCode)
            {
                _hasChangeByCode = true;
            }
            else
            {
                _hasEdit = true;
            }
        }

        public void NoteKey(long now) => _keyAt = now;

        public bool IsDue(bool hasFailed, long now)
        {
            if (_hasChangeByCode)
            {
                _hasChangeByCode = false;
                _changesDueAt = WidgetSeam.Never;
                foreach (StoredValue value in _values)
                {
                    _changesDueAt = Times.Earlier(_changesDueAt, value.Budget.FindDueTime(now, Interval, _keyAt));
                }
            }

            return now >= _triedAt + ShortestGapUs && (_hasEdit || now >= (hasFailed ? _triedAt + _retryGap : _changesDueAt));
        }

        public void BeginTry(long now)
        {
            _hasEdit = false;
            _changesDueAt = WidgetSeam.Never;
            foreach (StoredValue value in _values)
            {
                value.Budget.NoteSave(now, Interval);
            }
        }

        public void EndTry(StorageState state, bool mayHaveWritten, long start, long now)
        {
            _triedAt = now;
            if (state == StorageState.Ok || now - start < SlowUs)
            {
                RetrySoon();
            }
            else if (++_slowFailures >= TriesBeforeBackingOff)
            {
                // A write that fails may wear the store as much as one that works.
                _retryGap = Times.Earlier(2 * _retryGap, mayHaveWritten ? Times.Later(LongestRetryUs, Interval) : LongestRetryUs);
            }
        }

        public void RetrySoon()
        {
            _slowFailures = 0;
            _retryGap = ShortestGapUs;
        }
    }
}
