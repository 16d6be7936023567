namespace CfLcd.Nano.Widgets
{
    /// <summary>Keeps a <see cref="HoldItem"/> held for as long as the module keeps confirming its key. Times are on the panel's clock.</summary>
    internal sealed class HoldWatch
    {
        private const int AskEveryUs = 50_000;

        // A hold cannot begin on an older confirmation than this, which would expire before the next one came.
        private const int OldestToBeginUs = 125_000;

        // A module that has restarted reports a key that is still down as a new press, straight after a release
        // or a reconnection. A press within this time of either is ignored.
        private const int ShortestGapUs = 200_000;

        private readonly WidgetSeam _driver;
        private readonly IClock _clock;

        // Null unless its key is down.
        private HoldItem? _item;
        private Key _key;
        private bool _isFromModule;
        private bool _hasBegun;
        private long _pressedAt;
        private long _askedAt;

        // Whether the last hold ended without a trusted release, and if so the earliest time at which a new press counts.
        private bool _wasInDoubt;
        private long _mayPressAt;

        public HoldWatch(WidgetSeam driver, IClock clock)
        {
            _driver = driver;
            _clock = clock;
        }

        public void Press(HoldItem item, Key key, bool isFromModule, long now)
        {
            if (_wasInDoubt && isFromModule && now < _mayPressAt)
            {
                _mayPressAt = WidgetSeam.Never;
                return;
            }

            _item = item;
            _key = key;
            _isFromModule = isFromModule;
            _hasBegun = _wasInDoubt = false;
            _pressedAt = now;
            _askedAt = now - AskEveryUs;
        }

        /// <summary>Call after each Poll's events, while a key is down.</summary>
        public void Renew(long now)
        {
            if (_item == null)
            {
                return;
            }

            long time = _clock.Microseconds;
            long age = !_isFromModule ? 0 : _driver.ConfirmsHeldKeys ? _driver.FindAgeOfKeys(out _) : now - _pressedAt;
            if (!_item.CanBeChosen || (_hasBegun ? !_item.IsHeld : now - _pressedAt >= HoldItem.TrustUs))
            {
                Stop();
                return;
            }

            if (age < (_hasBegun ? HoldItem.TrustUs : OldestToBeginUs))
            {
                _item.Confirm(_clock, time - age, isFirst: !_hasBegun);
                _hasBegun = true;
            }

            if (_isFromModule && _driver.ConfirmsHeldKeys && now - _askedAt >= AskEveryUs)
            {
                _askedAt = now;
                _driver.AskAboutHeldKeys();
            }
        }

        public void NoteRelease(Key key, bool isReal, long now)
        {
            if (key != _key)
            {
                return;
            }

            // A release that comes after the hold has expired may be caused by a restart of the module, so it is not trusted.
            bool isSound = isReal && _item != null && (_hasBegun ? _item.IsHeld : now - _pressedAt < HoldItem.TrustUs);
            Stop();
            _wasInDoubt &= !isSound;
            _mayPressAt = isReal ? now + ShortestGapUs : WidgetSeam.Never;
        }

        public void NoteBackOnline(long now) => _mayPressAt = now + ShortestGapUs;

        /// <summary>Ends any hold, though its key may still be down.</summary>
        public void Stop()
        {
            if (_item != null)
            {
                _item.LetGo();
                _item = null;
                _wasInDoubt = true;
                _mayPressAt = WidgetSeam.Never;
            }
        }
    }
}
