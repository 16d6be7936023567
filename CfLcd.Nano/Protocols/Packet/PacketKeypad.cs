namespace CfLcd.Nano
{
    /// <summary>A packet module's keys: decodes its reports and polls for the tracker, and knows when to poll.</summary>
    internal sealed class PacketKeypad : Keypad
    {
        /// <summary>Command 24's reply: the keys that are down, pressed and released.</summary>
        public const int ReplyLength = 3;

        // With reports on, a held key is checked for a lost release: at first seldom, to leave the link to its handler's
        // text, and then often, since a panel repeats it only on fresh word.
        private const int PressedKeyPollMs = 200;
        private const int HeldKeyPollMs = 50;

        // With reports on, polls are as far apart as the passes of the check: 4 s by default.
        private const int BetweenChecksUs = 5_000_000;

        /// <summary>Whether the module reports every change unasked.</summary>
        public bool ReportsAll;

        private readonly PacketProtocol _protocol;
        private readonly KeyTracker _tracker;
        private int _intervalMs = 50;
        private long _polledAt;
        private bool _wasLost = true;
        private bool _lastPollHadChanges;

        public PacketKeypad(PacketProtocol protocol)
        {
            ReportsAll = protocol.Link.Serial != null;
            _tracker = new KeyTracker(protocol.Events);
            _protocol = protocol;
        }

        /// <summary>How often keys that are not reported are polled; 0 for never.</summary>
        public int IntervalMs
        {
            get => _intervalMs;
            set
            {
                _intervalMs = value;
                PollSoon();
            }
        }

        public override bool CanRepeat =>
            _protocol.Exchange is I2cExchange { Result: LcdStatus.Ok, IsRoutine: true, WasRetried: false } exchange && exchange.Reply[0] == 0 && !_lastPollHadChanges;

        public override void RepeatPoll(long now)
        {
            _polledAt = now;
            DueAt = now + (_intervalMs * 1000);
            ((I2cExchange)_protocol.Exchange).RepeatKeyPoll();
        }

        public override Repeat FinishRepeat()
        {
            Repeat repeat = ((I2cExchange)_protocol.Exchange).FinishRepeat();
            if (repeat == Repeat.FoundNothing)
            {
                AnsweredAt = _polledAt;
            }

            return repeat;
        }

        public override bool Attend(long now)
        {
            BeginPoll(now);
            _protocol.Exchange.Request.Begin(Command.ReadKeys);

            // After a reply with no changes, reading that reply again would do no harm.
            _protocol.Exchange.Start(ReplyLength, _lastPollHadChanges ? Sending.Confirmed : Sending.Routine);
            return true;
        }

        public override bool Resume(long now)
        {
            PollSoon();
            return ListsOldTaps(now) && Attend(now);
        }

        /// <summary>Call as command 24 is sent.</summary>
        public void BeginPoll(long now)
        {
            _polledAt = now;
            _tracker.BeginPoll();
        }

        public override void FinishPoll()
        {
            if (_protocol.Outcome == LcdStatus.Ok)
            {
                Packet reply = _protocol.Exchange.Reply;
                PacketModel model = _protocol.Variant;
                Key down = model.KeysIn(reply[0]);
                Key pressed = model.KeysIn(reply[1]);
                Key released = model.KeysIn(reply[2]);
                _lastPollHadChanges = (pressed | released) != Key.None;
                if (_lastPollHadChanges && ListsOldTaps(_polledAt))
                {
                    // What was tapped before the module was opened is nothing that we lost.
                    _tracker.CountDropped(AnsweredAt == ForwardClock.LongAgo ? Key.None : pressed & ~down, _protocol.Link.Counters);
                    pressed = released = Key.None;
                }

                _tracker.TakePoll(down, pressed, released);
                AnsweredAt = _polledAt;
                _wasLost = false;
            }

            ScheduleFrom(_polledAt, isNewPress: _lastPollHadChanges);
        }

        public override void PollSoon() => DueAt = _intervalMs == 0 ? ForwardClock.Never : 0;

        public override void NoteLoss()
        {
            _wasLost = true;
            _tracker.NoteLoss();
        }

        /// <summary>Takes report 0x80, whose codes are each key's press and then each key's release. Returns false for any other report.</summary>
        public bool TryTakeReport(Packet report)
        {
            bool hasCornerKeys = _protocol.Variant.Has(PacketFeatures.CornerKeys);
            int keyCount = hasCornerKeys ? CornerKeys.Count : KeyTracker.KeyCount;
            int index = report[0] - (hasCornerKeys ? CornerKeys.FirstReportCode : 1);
            if (report.Code != Command.KeyReport || report.Length != 1 || index < 0 || index >= 2 * keyCount)
            {
                return false;
            }

            if (_protocol.Link.Guard is { IsSuspect: true })
            {
                // It may be an old report read again. A poll finds out what really happened.
                DueAt = 0;
                return true;
            }

            bool isPress = index < keyCount;
            _tracker.TakeReport(hasCornerKeys ? CornerKeys.KeysIn(1 << (index % keyCount)) : KeyTracker.KeyAt(index % keyCount), isPress);
            if (isPress && DueAt == ForwardClock.Never)
            {
                ScheduleFrom(_protocol.Link.Clock.Read(), isNewPress: true);
            }

            return true;
        }

        // The module lists every press since the last poll, with no time. Reports can go missing with no outage being noticed.
        private bool ListsOldTaps(long now) => ReportsAll ? now - AnsweredAt > BetweenChecksUs + GlitchUs : _wasLost && now - AnsweredAt > GlitchUs;

        private void ScheduleFrom(long start, bool isNewPress)
        {
            int intervalMs = !ReportsAll ? _intervalMs : _protocol.Events.Held == Key.None ? 0 : isNewPress ? PressedKeyPollMs : HeldKeyPollMs;
            DueAt = intervalMs == 0 ? ForwardClock.Never : start + (intervalMs * 1000);
        }
    }
}
