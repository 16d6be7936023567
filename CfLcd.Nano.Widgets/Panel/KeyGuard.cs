namespace CfLcd.Nano.Widgets
{
    /// <summary>When the view changes by something other than a key, this keeps keys that were meant for the old view from acting on the new.</summary>
    internal sealed class KeyGuard
    {
        // On a glass that never rests, or a keypad that is never asked.
        private const int LongestWaitUs = 3_000_000;

        // How long it takes to see that the glass has changed, and to stop a finger that is on its way.
        private const int ReactionUs = 500_000;

        private readonly WidgetSeam _driver;
        private Wait _waitsFor;
        private Key _keys;
        private bool _allowsForReaction;
        private long _reactedAt;
        private long _givesUpAt;

        // On the driver's clock.
        private long _shownAt;

        public KeyGuard(WidgetSeam driver) => _driver = driver;

        private enum Wait
        {
            Nothing,
            Glass,
            Reaction,

            /// <summary>A module that is polled may still hold a press from before the glass changed.</summary>
            KeyPoll,
        }

        public bool IsUp => _waitsFor != Wait.Nothing;

        public bool WaitsForGlass => _waitsFor == Wait.Glass;

        /// <param name="now">The time.</param>
        /// <param name="isSurprise">Whether the user was at work in the old view, and so needs time to notice the new.</param>
        /// <param name="keys">The keys to stop.</param>
        public void Raise(long now, bool isSurprise, Key keys)
        {
            _allowsForReaction = isSurprise || (_allowsForReaction && _waitsFor is Wait.Glass or Wait.Reaction);
            _keys = IsUp ? _keys | keys : keys;
            _waitsFor = Wait.Glass;
            _givesUpAt = now + LongestWaitUs;
        }

        /// <summary>Whether a key must be dropped. The application's own buttons need not wait for the module to be polled.</summary>
        public bool Stops(Key key, bool isModules) => IsUp && (_keys & key) != Key.None && (isModules || _waitsFor != Wait.KeyPoll);

        /// <summary>Call while it is up, once the new view has been drawn.</summary>
        public void LowerIfSafe(long now)
        {
            if (_waitsFor == Wait.Glass && !_driver.IsGlassBehind)
            {
                _waitsFor = Wait.Reaction;
                _reactedAt = _allowsForReaction ? now + ReactionUs : now;
            }

            if (_waitsFor == Wait.Reaction && now >= _reactedAt)
            {
                _waitsFor = _driver.TryAskForKeys(out _shownAt) ? Wait.KeyPoll : Wait.Nothing;
            }

            if (now >= _givesUpAt || (_waitsFor == Wait.KeyPoll && _driver.HaveKeysBeenHeardSince(_shownAt)))
            {
                _waitsFor = Wait.Nothing;
            }
        }
    }
}
