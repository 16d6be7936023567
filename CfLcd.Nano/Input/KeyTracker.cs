namespace CfLcd.Nano
{
    /// <summary>Merges key reports and key polls into one stream of presses and releases, with none lost and none twice.</summary>
    /// <remarks>A poll lists every press since the one before, those already reported included.</remarks>
    internal sealed class KeyTracker
    {
        public const int KeyCount = 6;

        private readonly EventQueue _events;

        // Presses that came as reports, and that the next poll will list again.
        private Key _reported;

        // The reported presses that came after the current poll was sent. The following poll may list them instead.
        private Key _reportedDuringPoll;

        // Keys whose last change was inferred and not reported, so the report may still be on its way.
        private Key _inferred;

        private Key _downAtLastPoll;

        public KeyTracker(EventQueue events) => _events = events;

        /// <summary>The keys in the order of their report codes, which is not that of their masks (report 0x80).</summary>
        public static Key KeyAt(int index) => index switch
        {
            0 => Key.Up,
            1 => Key.Down,
            2 => Key.Left,
            3 => Key.Right,
            4 => Key.Enter,
            _ => Key.Cancel,
        };

        public void TakeReport(Key key, bool isPress)
        {
            bool isAlreadySo = IsHeld(key) == isPress;
            bool wasInferred = (_inferred & key) != Key.None;
            _inferred &= ~key;
            if (isAlreadySo && wasInferred)
            {
                return;
            }

            // A release with no press before it means that the press was lost.
            if (isPress || isAlreadySo)
            {
                _reported |= key;
                _reportedDuringPoll |= key;
                _events.Press(key);
            }

            if (!isPress)
            {
                _events.Release(key);
            }
            else if (!IsHeld(key))
            {
                // The press found the queue full, and its release must not be mistaken for another press.
                _inferred |= key;
            }
        }

        /// <summary>Counts a press as dropped. Neither the next poll nor its release will bring it back.</summary>
        public void DropReport(Key key, bool isPress, LinkCounters counters)
        {
            if (isPress)
            {
                counters.Add(LinkCounter.KeysDropped);
                _reported |= key;
                _inferred |= key;
            }
        }

        /// <summary>Call as a poll is sent.</summary>
        public void BeginPoll() => _reportedDuringPoll = Key.None;

        /// <summary>Takes a poll's answer: the keys that are down, and those pressed and released since the last poll.</summary>
        public void TakePoll(Key down, Key pressed, Key released)
        {
            // A key that is newly down was pressed, even if the reply that said so was lost.
            Key newlyDown = down & ~_downAtLastPoll;
            Key unheardPresses = (pressed | (newlyDown & ~_events.Held)) & ~_reported;
            Key unheardReleases = _events.Held & ~down;
            if ((unheardPresses | unheardReleases) != Key.None)
            {
                _events.Release(unheardReleases & ~unheardPresses);

                // Up at the last poll, down now, and released in between: it was pressed twice.
                Replay(unheardPresses, twice: newlyDown & released, down);
                _inferred |= unheardPresses | unheardReleases;
            }

            _reported = _reportedDuringPoll;
            _reportedDuringPoll = Key.None;
            _downAtLastPoll = down;
        }

        /// <summary>Those of a poll's presses that were not reported.</summary>
        public Key FindUnheard(Key pressed) => pressed & ~_reported;

        /// <summary>Counts those of a poll's presses that were never reported, and are too old to deliver.</summary>
        public void CountDropped(Key pressed, LinkCounters counters)
        {
            for (Key unheard = FindUnheard(pressed); unheard != Key.None; unheard &= unheard - 1)
            {
                counters.Add(LinkCounter.KeysDropped);
            }
        }

        /// <summary>Call as the link is lost. The real releases of held keys may still come, and must not be mistaken for new presses.</summary>
        public void NoteLoss() => _inferred |= _events.Held;

        private bool IsHeld(Key key) => (_events.Held & key) != Key.None;

        private void Replay(Key presses, Key twice, Key down)
        {
            for (int index = 0; index < KeyCount; index++)
            {
                Key key = KeyAt(index) & presses;
                if (key != Key.None)
                {
                    _events.Press(key);
                    if ((twice & key) != Key.None)
                    {
                        // The queue puts the release between them.
                        _events.Press(key);
                    }

                    _events.Release(key & ~down);
                }
            }
        }
    }
}
