namespace CfLcd.Nano.Widgets
{
    /// <summary>How soon one setting may cause a save when code changes it. Times are in microseconds.</summary>
    /// <remarks>
    /// A token bucket: the setting gains one save in each interval, up to a limit. While its value keeps
    /// changing, it is saved only once an interval, and the spare saves are not used.
    /// </remarks>
    internal sealed class WearBudget
    {
        /// <summary>A change this soon after a key counts as the user's.</summary>
        public const int AfterKeyUs = 2_000_000;

        private const int MostSavesInHand = 10;
        private const int ChangesOfABusyValue = 2;
        private const int RestUs = 2_000_000;
        private const int LongRestUs = 60_000_000;

        private bool _hasNewChange;
        private long _changedAt = -LongRestUs;
        private long _savedAt;

        // Changes just after a key are the user's, and are free, unless the value also keeps changing by itself.
        private int _changesWithNoKey;
        private bool _isUsersChange;

        // When the bucket will be full again.
        private long _repaidAt;

        private long _dueAt = WidgetSeam.Never;

        /// <summary>Any thread may call.</summary>
        public void NoteChange() => _hasNewChange = true;

        public long FindDueTime(long now, long interval, long keyAt)
        {
            if (_hasNewChange)
            {
                _hasNewChange = false;
                long rest = now - _changedAt;
                NoteCause(followsKey: now - keyAt < AfterKeyUs, rest);
                long wantedAt = rest >= RestUs ? now : Times.Earlier(now + RestUs, _savedAt + interval);
                _dueAt = _isUsersChange ? now : Times.Later(wantedAt, _repaidAt - ((MostSavesInHand - 1) * interval));
                _changedAt = now;
            }

            return _dueAt;
        }

        /// <summary>Charges the setting for any save that includes its pending change, so that several busy settings share the same saves.</summary>
        public void NoteSave(long now, long interval)
        {
            if (_dueAt != WidgetSeam.Never)
            {
                _dueAt = WidgetSeam.Never;
                _savedAt = now;
                _repaidAt = _isUsersChange ? _repaidAt : Times.Earlier(Times.Later(_repaidAt, now) + interval, now + (MostSavesInHand * interval));
            }
        }

        private void NoteCause(bool followsKey, long rest)
        {
            _changesWithNoKey = rest >= LongRestUs ? 0 : _changesWithNoKey;
            if (!followsKey && _changesWithNoKey < ChangesOfABusyValue)
            {
                _changesWithNoKey++;
            }

            _isUsersChange = followsKey && _changesWithNoKey < ChangesOfABusyValue;
        }
    }
}
