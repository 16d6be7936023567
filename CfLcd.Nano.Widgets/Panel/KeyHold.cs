namespace CfLcd.Nano.Widgets
{
    /// <summary>The key that is being held: when it repeats, and when it has become a long press.</summary>
    internal sealed class KeyHold
    {
        private const int RepeatDelayUs = 500_000;
        private const int RepeatIntervalUs = 120_000;

        // A key poll older than this does not prove that the key is still down.
        private const int FreshUs = 200_000;

        /// <summary>None if no key is held, or if the held key must have no further effect.</summary>
        public Key Key;

        /// <summary>Whether the key acts only when it is let go, since it may become a long press.</summary>
        public bool IsPending;

        public int Repeats;

        public readonly HoldWatch Watch;

        private readonly WidgetSeam _driver;
        private bool _isFromModule;
        private long _repeatAt;
        private long _longAt;
        private long _answerUsed;

        public KeyHold(WidgetSeam driver, IClock clock)
        {
            _driver = driver;
            Watch = new HoldWatch(driver, clock);
        }

        public int LongPressMs { get; set; } = 800;

        public void Begin(Key key, bool isFromModule, bool isPending, long now)
        {
            Key = key;
            IsPending = isPending;
            Repeats = 0;
            _isFromModule = isFromModule;
            _repeatAt = key is Key.Enter or Key.Cancel ? WidgetSeam.Never : now + RepeatDelayUs;
            _longAt = now + (LongPressMs * 1000L);
        }

        /// <summary>Stops the key from repeating or acting, whether or not it is still down.</summary>
        public void End()
        {
            Key = Key.None;
            Watch.Stop();
        }

        /// <summary>Returns true once, when the key has been held long enough.</summary>
        public bool TakeLongPress(long now)
        {
            bool isLong = now >= _longAt && IsKnownToBeDown(out _);
            _longAt = isLong ? WidgetSeam.Never : _longAt;
            return isLong;
        }

        /// <summary>Returns true if a repeat is due. Each needs a new answer from the module, so a stall or a pulled cable adds none.</summary>
        public bool TakeRepeat(long now)
        {
            if (now < _repeatAt || !IsKnownToBeDown(out long answeredAt) || (_isFromModule && answeredAt == _answerUsed))
            {
                return false;
            }

            _answerUsed = answeredAt;
            _repeatAt = now + RepeatIntervalUs;
            Repeats++;
            return true;
        }

        private bool IsKnownToBeDown(out long answeredAt) => _driver.FindAgeOfKeys(out answeredAt) <= FreshUs || !_isFromModule;
    }
}
