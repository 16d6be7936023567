namespace CfLcd.Nano
{
    /// <summary>A packet module's keys: decodes its reports and polls for the tracker, and knows when to poll.</summary>
    internal sealed class PacketKeypad : Keypad
    {
        /// <summary>Command 24's reply: the keys that are down, pressed and released.</summary>
        public const int ReplyLength = 3;

        // With reports on, a held key is polled in case its release was lost. The first poll is late, to leave the link free for the handler's
        // text. Later ones are frequent, because a panel repeats a key only after a recent poll shows it down.
        private const int PressedKeyPollMs = 200;
        private const int HeldKeyPollMs = 50;

        // With reports on, polls are as far apart as the passes of the check: 4 s by default.
        private const int BetweenChecksUs = 5_000_000;

        private readonly PacketProtocol _protocol;
        private readonly PacketExchange _exchange;
        private readonly Link _link;
        private readonly KeyTracker _tracker;

        // Null unless the link is a board's serial port.
        private readonly HeldReports? _held;

        // Whether the module reports every change unasked.
        private bool _reportsAll;
        private int _intervalMs = 50;
        private long _polledAt;

        // The time from which the age of the module's list of presses is measured: the last answered poll, or the last time the host lost reports.
        private long _listFreshAt = ForwardClock.LongAgo;

        private bool _hasMissedReportsSincePoll;
        private bool _lastPollHadChanges;

        public PacketKeypad(PacketProtocol protocol)
        {
            _reportsAll = protocol.Link.Serial != null;
            _tracker = new KeyTracker(protocol.Events);
            _protocol = protocol;
            _exchange = protocol.Exchange;
            _link = protocol.Link;
            _held = _link.Ring != null ? new HeldReports(_link.Ring, _link.Counters) : null;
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

        // Where every change is reported, a poll that only checks a held key brings no press.
        public override bool IsPollPlanned => _reportsAll ? DueAt == 0 : base.IsPollPlanned;

        public override bool CanRepeat =>
            _exchange is I2cExchange { Result: LcdStatus.Ok, IsRoutine: true, WasRetried: false, RepeatsLastCommand: true } exchange &&
            exchange.Request.Code == Command.ReadKeys && exchange.Reply[0] == 0 && !_lastPollHadChanges;

        private bool HasCornerKeys => _protocol.Variant.Has(PacketFeatures.CornerKeys);

        private int KeyCount => HasCornerKeys ? CornerKeys.Count : KeyTracker.KeyCount;

        public override void RepeatPoll(long now)
        {
            _polledAt = now;
            DueAt = now + (_intervalMs * 1000);
            ((I2cExchange)_exchange).RepeatKeyPoll();
        }

        public override RepeatedPollResult FinishRepeat()
        {
            RepeatedPollResult result = ((I2cExchange)_exchange).FinishRepeat();
            if (result == RepeatedPollResult.FoundNothing)
            {
                AnsweredAt = _polledAt;
            }

            return result;
        }

        public override bool PollKeys(long now)
        {
            BeginPoll(now);
            _exchange.Request.Begin(Command.ReadKeys);

            // After a reply with no changes, reading that reply again would do no harm.
            _exchange.Start(ReplyLength, _lastPollHadChanges ? Sending.Confirmed : Sending.Routine);
            return true;
        }

        public override bool Resume(long now)
        {
            PollSoon();
            return ListsOldTaps(now) && PollKeys(now);
        }

        /// <summary>Call when the module has been told which changes to report.</summary>
        public void NoteReporting(bool reportsAll)
        {
            _reportsAll = reportsAll;
            PollSoon();
        }

        /// <summary>Call as command 24 is sent.</summary>
        public void BeginPoll(long now)
        {
            _polledAt = now;
            _hasMissedReportsSincePoll = false;
            _tracker.BeginPoll();
        }

        public override void FinishPoll()
        {
            if (_protocol.Outcome == LcdStatus.Ok)
            {
                Packet reply = _exchange.Reply;
                PacketModel model = _protocol.Variant;
                Key down = model.KeysIn(reply[0]);
                Key pressed = model.KeysIn(reply[1]);
                Key released = model.KeysIn(reply[2]);
                if (_held != null)
                {
                    TakeHeldReports(_held, pressed, down);
                }

                _lastPollHadChanges = (pressed | released) != Key.None;
                if (_lastPollHadChanges && ListsOldTaps(_polledAt))
                {
                    // Taps from before the module was opened do not count as dropped.
                    _tracker.CountDropped(AnsweredAt == ForwardClock.LongAgo ? Key.None : pressed & ~down, _link.Counters);
                    pressed = released = Key.None;
                }

                _tracker.TakePoll(down, pressed, released);
                AnsweredAt = _polledAt;
                _listFreshAt = _polledAt;
                _exchange.Outages.Forget();
            }

            ScheduleFrom(_polledAt, isNewPress: _lastPollHadChanges);
        }

        public override void PollSoon() => DueAt = _intervalMs == 0 ? ForwardClock.Never : 0;

        public override void NoteLoss() => _tracker.NoteLoss();

        /// <summary>
        /// Call when the host, not the cable, has lost reports. The host was late, so the presses that
        /// the next poll finds are delivered and not dropped as old.
        /// </summary>
        public void PollForMissedReports()
        {
            _listFreshAt = _link.Clock.Read();
            _hasMissedReportsSincePoll = true;
            DueAt = 0;
        }

        /// <summary>Takes report 0x80, whose codes are each key's press and then each key's release. Returns false for any other report.</summary>
        public bool TryTakeReport(Packet report)
        {
            int index = report[0] - (HasCornerKeys ? CornerKeys.FirstReportCode : 1);
            if (report.Code != Command.KeyReport || report.Length != 1 || index < 0 || index >= 2 * KeyCount)
            {
                return false;
            }

            if (_held != null && !_exchange.Outages.IsLong && _held.TryHold(index, isPress: index < KeyCount))
            {
                PollForMissedReports();
            }
            else
            {
                TakeReport(index);
            }

            return true;
        }

        private Key KeyOfReport(int index) => HasCornerKeys ? CornerKeys.KeysIn(1 << (index % KeyCount)) : KeyTracker.KeyAt(index % KeyCount);

        // A report from a ring that had slipped is accepted if the poll lists a press of that key which nothing else explains.
        private void TakeHeldReports(HeldReports held, Key pressed, Key down)
        {
            Key unexplained = _tracker.FindUnheard(pressed);
            while (held.TryTake(out int index, out bool isProven))
            {
                Key key = KeyOfReport(index);
                if (isProven || (key & unexplained) != Key.None)
                {
                    TakeReport(index);
                }
                else if (index < KeyCount && (key & pressed & ~down & ~_protocol.Events.Held) != Key.None)
                {
                    // Count it as dropped, since it may have been a second tap. If the key is still down, its release will reveal the press instead.
                    _link.Counters.Add(LinkCounter.KeysDropped);
                }
            }
        }

        private void TakeReport(int index)
        {
            bool isPress = index < KeyCount;
            Key key = KeyOfReport(index);
            if (_exchange.Outages.IsLong)
            {
                // Reports arrive but commands do not, so the user is pressing keys at a frozen screen.
                _tracker.DropReport(key, isPress, _link.Counters);
                return;
            }

            _tracker.TakeReport(key, isPress);
            if (isPress && DueAt == ForwardClock.Never)
            {
                ScheduleFrom(_link.Clock.Read(), isNewPress: true);
            }
        }

        // Whether a poll may list taps that are too old to deliver. The module lists every press since the last poll,
        // with no times, and reports can be lost without any outage being noticed.
        private bool ListsOldTaps(long now) =>
            AnsweredAt == ForwardClock.LongAgo || _exchange.Outages.WasLong || (_reportsAll && now - _listFreshAt > BetweenChecksUs + GlitchUs);

        private void ScheduleFrom(long start, bool isNewPress)
        {
            int intervalMs = !_reportsAll ? _intervalMs : _protocol.Events.Held == Key.None ? 0 : isNewPress ? PressedKeyPollMs : HeldKeyPollMs;
            DueAt = _hasMissedReportsSincePoll ? 0 : intervalMs == 0 ? ForwardClock.Never : start + (intervalMs * 1000);
        }
    }
}
