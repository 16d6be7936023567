namespace CfLcd.Nano.Widgets
{
    /// <summary>Blocks keys that were pressed before a given moment. It stays closed until the module has delivered the last of them.</summary>
    internal sealed class KeyGate
    {
        // A timeout, in case the glass never catches up or the keypad never answers.
        private const int LongestWaitUs = 3_000_000;

        // From sending a frame's last transfer until it shows.
        private const int TransferUs = 50_000;

        private readonly WidgetSeam _driver;
        private Wait _waitsFor;
        private int _delayUs;
        private long _delayEndsAt;
        private long _givesUpAt;

        // A slow loop learns only a Poll or two later that the glass has caught up, so the delay counts from the Poll that last sent text.
        private long _lookedAt;
        private long _sentAt;

        // On the driver's clock.
        private long _askedAt;

        public KeyGate(WidgetSeam driver) => _driver = driver;

        private enum Wait
        {
            Nothing,
            Glass,
            Delay,

            /// <summary>The module or the port may still hold a press from before.</summary>
            Keypad,
        }

        /// <summary>Whether it is waiting for the link to catch up.</summary>
        public bool NeedsLink => _waitsFor is Wait.Glass or Wait.Keypad;

        /// <summary>The program's own buttons need not wait for the module's keys to be read.</summary>
        public bool Stops(bool isFromModule) => _waitsFor != Wait.Nothing && (isFromModule || _waitsFor != Wait.Keypad);

        /// <summary>Stops keys until what is drawn next has been on the glass for the given time.</summary>
        public void CloseUntilShownFor(int delayUs, long now)
        {
            _waitsFor = Wait.Glass;
            _delayUs = delayUs;
            _lookedAt = _sentAt = now;
            _givesUpAt = now + LongestWaitUs;
        }

        /// <summary>Stops the module's keys that have been pressed so far.</summary>
        public void CloseUntilKeysAreRead(long now)
        {
            _waitsFor = Wait.Keypad;
            _askedAt = _driver.AskForKeys();
            _givesUpAt = now + LongestWaitUs;
        }

        public void Open() => _waitsFor = Wait.Nothing;

        /// <summary>Call only when all that is due has been drawn.</summary>
        public void Advance(long now)
        {
            if (_waitsFor == Wait.Glass)
            {
                WatchGlass(now);
            }

            if (_waitsFor == Wait.Delay && now >= _delayEndsAt)
            {
                _waitsFor = Wait.Keypad;
                _askedAt = _driver.AskForKeys();
            }

            if (NeedsLink && (now >= _givesUpAt || (_waitsFor == Wait.Keypad && _driver.HaveKeysBeenHeardSince(_askedAt))))
            {
                Open();
            }
        }

        /// <summary>When <see cref="Advance"/> is next needed.</summary>
        public long FindDueTime(long now) => NeedsLink ? now : _waitsFor == Wait.Delay ? _delayEndsAt : WidgetSeam.Never;

        private void WatchGlass(long now)
        {
            if (_driver.IsGlassBehind)
            {
                _sentAt = _driver.HasUnsentText ? now : _lookedAt;
                _lookedAt = now;
            }
            else
            {
                _waitsFor = Wait.Delay;
                _delayEndsAt = Times.Earlier(now, _sentAt + TransferUs) + _delayUs;
            }
        }
    }
}
