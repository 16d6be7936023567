namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// Decides which keys to ignore because the user pressed them for something that is no longer showing. Any key is dropped
    /// if it was pressed before a new view reached the glass. A key that would act is also dropped if the user has had no
    /// time to see its target, or pressed it during a slow handler.
    /// </summary>
    internal sealed class KeyGuard
    {
        // The time that a user needs to see a change on the glass and hold back a press.
        private const int ReactionUs = 500_000;

        // Code may replace an alarm at each new reading. After this many quick replacements the wait is not restarted, or no key could ever end it.
        private const int MostReplacements = 3;
        private const int QuickReplacementUs = 2_000_000;

        private readonly KeyTarget _target = new();
        private readonly KeyGate _newView;
        private readonly KeyGate _newTarget;
        private readonly KeyGate _slowHandler;
        private int _quickReplacements;
        private long _targetSince;

        public KeyGuard(WidgetSeam driver)
        {
            _newView = new KeyGate(driver);
            _newTarget = new KeyGate(driver);
            _slowHandler = new KeyGate(driver);
        }

        /// <summary>Whether live values must pause, so that the link can catch up.</summary>
        public bool NeedsLink => _newView.NeedsLink || _newTarget.NeedsLink || _slowHandler.NeedsLink;

        /// <summary>Whether the page was showing at the last <see cref="NoteTarget"/>.</summary>
        public bool WasOnPage => _target.IsPage;

        /// <summary>Goes up whenever the target changes by something other than the user's key.</summary>
        public int Surprises { get; private set; }

        public bool StopsAnyKey(bool isFromModule) => _newView.Stops(isFromModule);

        public bool StopsActingKey(bool isFromModule) => _newTarget.Stops(isFromModule) || _slowHandler.Stops(isFromModule);

        public void NoteNewView(long now) => _newView.CloseUntilShownFor(0, now);

        public void NoteSlowHandler(long now) => _slowHandler.CloseUntilKeysAreRead(now);

        /// <summary>Has the next <see cref="NoteTarget"/> find a new target, whatever shows.</summary>
        public void ForgetTarget() => _target.Forget();

        /// <summary>Records what is showing. Returns whether a key would now act on something else.</summary>
        public bool NoteTarget(PanelMessage? message, Menu? menu, bool isByKey, long now)
        {
            bool wasAlarm = _target.IsAlarm;
            if (!_target.MoveTo(message, menu))
            {
                return false;
            }

            bool isQuickReplacement = wasAlarm && _target.IsAlarm && !isByKey && now - _targetSince < QuickReplacementUs;
            _quickReplacements = isQuickReplacement ? _quickReplacements + 1 : 0;
            _targetSince = now;
            if ((isByKey && !_target.WasDisplaced) || _target.IsPage)
            {
                _newTarget.Open();
            }
            else if (_quickReplacements <= MostReplacements)
            {
                _newTarget.CloseUntilShownFor(ReactionUs, now);
                Surprises++;
            }

            return true;
        }

        /// <inheritdoc cref="KeyGate.Advance"/>
        public void Advance(long now)
        {
            _newView.Advance(now);
            _newTarget.Advance(now);
            _slowHandler.Advance(now);
        }

        /// <inheritdoc cref="KeyGate.FindDueTime"/>
        public long FindDueTime(long now) => NeedsLink ? now : _newTarget.FindDueTime(now);
    }
}
