namespace CfLcd.Nano.Widgets
{
    /// <summary>Locks each of a panel's PINs when its time since the last key is up.</summary>
    internal sealed class UnlockedPins
    {
        // Every PIN that has stayed unlocked on this panel, linked so that nothing is allocated.
        private PinItem? _first;
        private long _keyAt;

        public void Add(PinItem pin)
        {
            PinItem? known = _first;
            while (known != null && known != pin)
            {
                known = known.NextTimed;
            }

            if (known == null)
            {
                pin.LinkTo(_first);
                _first = pin;
            }
        }

        public void NoteKey(long now)
        {
            LockIfDue(now);
            _keyAt = now;
        }

        /// <summary>Returns when to be called again.</summary>
        public long LockIfDue(long now)
        {
            long dueAt = WidgetSeam.Never;
            for (PinItem? pin = _first; pin != null; pin = pin.NextTimed)
            {
                long lockAt = _keyAt + (pin.UnlockTime * 1000L);
                if (pin.IsUnlocked && now >= lockAt)
                {
                    pin.Lock();
                }

                dueAt = pin.IsUnlocked ? Times.Earlier(dueAt, lockAt) : dueAt;
            }

            return dueAt;
        }
    }
}
