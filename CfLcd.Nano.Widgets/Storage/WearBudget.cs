namespace CfLcd.Nano.Widgets
{
    /// <summary>How soon one setting may cause a save when code changes it. Times are in microseconds.</summary>
    /// <remarks>It earns one save in each interval, and can put a few by. A value that keeps changing spends none of those until it rests.</remarks>
    internal sealed class WearBudget
    {
        private const int MostSavesInHand = 10;
        private const int RestUs = 2_000_000;

        private bool _hasNewChange;
        private long _changedAt = -RestUs;
        private long _savedAt;

        // When it will have earned back every save that it has spent.
        private long _repaidAt;

        private long _dueAt = WidgetSeam.Never;

        /// <summary>Any thread may call.</summary>
        public void NoteChange() => _hasNewChange = true;

        public long FindDueTime(long now, long interval)
        {
            if (_hasNewChange)
            {
                _hasNewChange = false;
                long wantedAt = now - _changedAt >= RestUs ? now : Times.Earlier(now + RestUs, _savedAt + interval);
                _dueAt = Times.Later(wantedAt, _repaidAt - ((MostSavesInHand - 1) * interval));
                _changedAt = now;
            }

            return _dueAt;
        }

        /// <summary>Charges it for a save that takes its change along, so that several busy settings share one pace.</summary>
        public void NoteSave(long now, long interval)
        {
            if (_dueAt != WidgetSeam.Never)
            {
                _dueAt = WidgetSeam.Never;
                _savedAt = now;
                _repaidAt = Times.Earlier(Times.Later(_repaidAt, now) + interval, now + (MostSavesInHand * interval));
            }
        }
    }
}
