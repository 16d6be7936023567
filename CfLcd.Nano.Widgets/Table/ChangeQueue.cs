namespace CfLcd.Nano.Widgets
{
    /// <summary>Counts each setting's commits, from any thread, and raises them on the panel's. It watches nothing until it has a handler.</summary>
    internal sealed class ChangeQueue
    {
        private readonly Panel _panel;
        private readonly SettingIndex _index;
        private readonly int[] _waiting;
        private SettingHandler? _handlers;
        private bool _isWatching;
        private bool _hasWaiting;

        public ChangeQueue(Panel panel, SettingIndex index)
        {
            _panel = panel;
            _index = index;
            _waiting = new int[index.Items.Length];
        }

        public void Add(SettingHandler? handler)
        {
            lock (this)
            {
                _handlers += handler;
                if (!_isWatching)
                {
                    _isWatching = true;
                    _panel.Attending += RaiseWaiting;
                    SettingHandler note = NoteCommit;
                    foreach (EditorItem item in _index.Items)
                    {
                        item.CommitMade += note;
                    }
                }
            }
        }

        public void Remove(SettingHandler? handler)
        {
            lock (this)
            {
                _handlers -= handler;
            }
        }

        private void NoteCommit(EditorItem item)
        {
            int position = _index.PositionOf(item);
            if (position >= 0)
            {
                Count(position, 1);
                RequestAttention();
            }
        }

        private void RaiseWaiting()
        {
            if (!_hasWaiting)
            {
                return;
            }

            // An import that is half committed must not be seen.
            lock (Proposal.SetLock)
            {
                _hasWaiting = false;
            }

            for (int position = 0; position < _waiting.Length; position++)
            {
                // What a handler changes again waits for the next Poll, so that it cannot keep the keys waiting.
                for (int left = _waiting[position]; left > 0 && _waiting[position] > 0; left--)
                {
                    Count(position, -1);

                    // In case it throws with more to come.
                    RequestAttention();
                    _handlers?.Invoke(_index.Items[position]);
                }
            }
        }

        private void Count(int position, int change)
        {
            lock (_waiting)
            {
                _waiting[position] += change;
            }
        }

        private void RequestAttention()
        {
            _hasWaiting = true;
            _panel.RequestAttention();
        }
    }
}
