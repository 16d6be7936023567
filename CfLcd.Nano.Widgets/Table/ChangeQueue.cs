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

            // Wait for any import in progress, so that handlers never see it half committed.
            lock (Proposal.SetLock)
            {
                _hasWaiting = false;
            }

            for (int position = 0; position < _waiting.Length; position++)
            {
                // Raise only the commits counted so far, so that a handler which changes the setting again cannot starve the keys.
                for (int left = _waiting[position]; left > 0 && _waiting[position] > 0; left--)
                {
                    Count(position, -1);

                    // Request another Poll now, in case the handler throws while more are waiting.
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
