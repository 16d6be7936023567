namespace CfLcd.Nano
{
    /// <summary>Chooses what goes on the wire next, and hands each result to the part that asked. Both Poll and the blocking calls drive it.</summary>
    /// <remarks>
    /// Locks are taken in one order: the screen's, the call lock, <see cref="StateLock"/>, the event queue's. Users may call anything
    /// while they hold the screen's lock, so nothing here waits for it while holding another.
    /// </remarks>
    internal sealed class Scheduler
    {
        private const int CheckPatienceUs = 100_000;

        // After a poll that found a key, both rows of its handler's text go before the next poll, however long the handler took.
        private const int CreditsAfterKey = 2;

        /// <summary>
        /// Every change to a part is made under this lock. Only the screen, the event queue and a blocking call's own request have
        /// other locks. A single value may be read without it. It is never held through a sleep or a handler.
        /// </summary>
        public readonly object StateLock = new();

        /// <summary>Lowered only while Poll waits for <see cref="Wait.Schedule"/>.</summary>
        public readonly WorkSignal Work = new();

        /// <summary>Null unless the module may send unasked. Bytes there are the one kind of work that cannot raise the signal.</summary>
        public readonly ISerialLink? Port;

        public readonly Protocol Protocol;
        public readonly ForwardClock Clock;
        public readonly Connection Connection;
        public readonly Painter Painter;
        public readonly Checker Checker;

        /// <summary>About when Poll last had work, as it always has while the module is offline.</summary>
        public long BusyPollAt = ForwardClock.LongAgo;

        private readonly Keypad _keypad;
        private readonly EventQueue _events;
        private readonly Glass _glass;
        private readonly KeptSettings _settings;
        private Screen _screen;
        private LinkOwner _owner;
        private Job _inFlight;

        // How many transfers the painter may make before the keys or the check get one.
        private int _paintCredits;

        private bool _hasMissedPoll;

        // While idle: whether the last transfer was an empty key poll, which can be sent again as it is, and when that will be answered.
        private bool _canRepeatKeyPoll;
        private long _keysReadyAt;

        public Scheduler(Protocol protocol, Screen screen)
        {
            _screen = screen;
            screen.SignalOn(Work);
            Port = protocol.Listens ? protocol.Link.Serial : null;
            _keypad = protocol.Keypad;
            Protocol = protocol;
            Clock = protocol.Link.Clock;
            _events = protocol.Events;
            Connection = new Connection(protocol.Link, protocol.Events);
            _glass = new Glass(screen, Work);
            _settings = new KeptSettings(StateLock, Work);
            Painter = new Painter(protocol, _glass, _settings);
            Checker = new Checker(protocol, Painter);
        }

        private enum LinkOwner
        {
            Poll,
            BlockingCall,
            BlockingCallWithMissedPoll,
            Nobody,
        }

        private enum Job
        {
            None,
            Probe,
            Paint,
            Keys,
            Check,
            Command,
        }

        public bool IsClosed => _owner == LinkOwner.Nobody;

        /// <summary>Whether letters show as stand-ins until the frame before them has left the glass.</summary>
        public bool AwaitsSlots => _screen.Borrowed is { IsWaiting: true };

        /// <summary>Whether some of what has been drawn has yet to reach the glass.</summary>
        public bool IsGlassBehind => _inFlight == Job.Paint || HasUnsentText;

        public bool HasUnsentText => _screen.IsDrawnOn || _glass.HasStale();

        /// <summary>Whether a transfer is in flight that holds up a connection, text or a setting.</summary>
        public bool IsTransferInTheWay =>
            _inFlight != Job.None && (_inFlight == Job.Probe || (Painter.HasWork && (_glass.HasStale() || KeptSettings.FindPending(_settings.First) != null)));

        /// <summary>Whether the awaited reply carries no keys and will stay in the port until it is read, so there is no hurry to read it.</summary>
        public bool AwaitsReplyInPort => _inFlight is Job.Paint or Job.Check && Protocol.RepliesWaitInPort;

        /// <summary>Whether a transfer is in flight that a Poll now could not end. This test is cheaper than a Poll.</summary>
        public bool IsReplyOnItsWay => _inFlight != Job.None && Protocol.IsReplyOnItsWay;

        /// <summary>When an idle module next needs <see cref="TryStayIdle"/>.</summary>
        public long NextDueAt => _inFlight == Job.Keys ? _keysReadyAt : _keypad.DueAt < Checker.DueAt ? _keypad.DueAt : Checker.DueAt;

        /// <summary>Copies the screen's changes to the glass. The caller holds none of the driver's own locks.</summary>
        public void TakeScreen()
        {
            Screen screen = _screen;
            if (screen.IsDrawnOn)
            {
                lock (screen)
                {
                    screen.Borrowed?.ShareSlots();
                    lock (StateLock)
                    {
                        if (screen == _screen)
                        {
                            Painter.TakeChanges(screen);
                        }
                    }
                }
            }
        }

        /// <summary>Has the glass show another screen of the same size. The previous screen's contents are unchanged.</summary>
        public void SwitchTo(Screen screen)
        {
            lock (screen)
            {
                screen.Glyphs.ShowOn(_glass);
                screen.Borrowed?.ShareSlots();
                lock (StateLock)
                {
                    _screen = screen;
                    screen.SignalOn(Work);
                    _glass.SwitchTo(screen);
                    Painter.TakeChanges(screen);
                }
            }
        }

        /// <summary>Does what is due, unless a blocking call has the link. Returns whether events wait.</summary>
        /// <param name="stopsForEvents">Starts nothing while events wait, so that what their handlers draw can go first.</param>
        public bool Poll(bool stopsForEvents)
        {
            if (_screen.IsDrawnOn)
            {
                TakeScreen();
            }

            bool hasEvents;
            lock (StateLock)
            {
                if (!Work.IsRaised && (Port == null || Port.BytesToRead == 0) && TryStayIdle())
                {
                    return false;
                }

                if (_owner == LinkOwner.Poll)
                {
                    _hasMissedPoll = false;
                    Advance(stopsForEvents);
                }
                else if (_owner == LinkOwner.BlockingCall)
                {
                    _owner = LinkOwner.BlockingCallWithMissedPoll;
                }

                BusyPollAt = Clock.Latest;
                hasEvents = !_events.IsEmpty;
                if (FindWait() != Wait.Schedule)
                {
                    Work.Raise();
                    return hasEvents;
                }

                _canRepeatKeyPoll = _keypad.CanRepeat;
                Work.Lower();
            }

            // Drawing does not take the state lock, so it may have raised the signal just before it was lowered.
            if (_screen.IsDrawnOn)
            {
                Work.Raise();
            }

            return hasEvents;
        }

        // The caller of each member below holds StateLock.

        /// <summary>Says whether there is work, or what Poll is waiting for. Any new kind of work must be tested here, and must raise <see cref="Work"/>.</summary>
        public Wait FindWait()
        {
            if (_owner != LinkOwner.Poll)
            {
                return Wait.Port;
            }

            if (_screen.IsDrawnOn || _events.AwaitsDelivery)
            {
                return Wait.Nothing;
            }

            if (Connection.State == ConnectionState.Offline && !(_inFlight == Job.Probe && Protocol.IsAnswering) && !Protocol.HasInput)
            {
                return Wait.AbsentModule;
            }

            if (_inFlight != Job.None || Connection.State != ConnectionState.Online)
            {
                return Wait.Link;
            }

            return Painter.HasWork ? Wait.Nothing : Protocol.HasInput ? Wait.Port : Wait.Schedule;
        }

        /// <summary>How long a wait will last, in microseconds, as far as that can be foreseen; 0 or less if it is over.</summary>
        public long FindLength(Wait wait, long now)
        {
            long length = wait switch
            {
                Wait.Nothing => 0,
                Wait.Port => Pacing.ListenUs,
                Wait.Schedule => NextDueAt - now,
                _ => _inFlight != Job.None ? Protocol.NextLookIn : Connection.ProbeDueAt - now,
            };
            return length > Pacing.ListenUs && Port != null ? Pacing.ListenUs : length;
        }

        /// <summary>The fast path for an idle module: reads the clock and, on I²C, repeats an empty key poll. Raises the signal if more is due.</summary>
        public bool TryStayIdle()
        {
            bool isIdle = _inFlight == Job.Keys ? TryFinishRepeatedKeyPoll() : TryRunSchedule();
            if (!isIdle)
            {
                Work.Raise();
            }

            return isIdle;
        }

        /// <summary>Takes the link from Poll.</summary>
        public void LendLink()
        {
            Work.Raise();
            if (_owner == LinkOwner.Poll)
            {
                _owner = LinkOwner.BlockingCall;
            }
        }

        public void ReturnLink()
        {
            _hasMissedPoll = _owner == LinkOwner.BlockingCallWithMissedPoll;
            if (!IsClosed)
            {
                _owner = LinkOwner.Poll;
            }
        }

        /// <summary>Does the work of a Poll that found the link taken by the last call. Otherwise a thread that flushes constantly would starve the keys.</summary>
        public void MakeUpForMissedPoll()
        {
            if (_hasMissedPoll)
            {
                _hasMissedPoll = false;
                _paintCredits = 0;
                Advance(stopsForEvents: false);
            }
        }

        public void Close()
        {
            if (!IsClosed)
            {
                _owner = LinkOwner.Nobody;
                _inFlight = Job.None;
                Work.Raise();
                Protocol.Close();
            }
        }

        /// <summary>Moves the transfer in flight along, and acts on its result. Returns true once the link is free.</summary>
        public bool TryFinishTransfer(bool canPause)
        {
            if (!(_inFlight == Job.Probe ? PumpProbe(canPause) : Protocol.Pump(canPause)))
            {
                return false;
            }

            if (_inFlight != Job.None)
            {
                Job job = _inFlight;
                _inFlight = Job.None;

                // Painted cells already count as shown, so a paint transfer needs handling only if it failed.
                if (job != Job.Paint || Protocol.Outcome != LcdStatus.Ok)
                {
                    Finish(job, Protocol.Outcome);
                    return _inFlight == Job.None;
                }

                // After a round's last transfer, reset the retries here, because Poll will not call PaintNext again.
                if (!Painter.IsInRound)
                {
                    Connection.NoteHealthy();
                }
            }

            return true;
        }

        /// <summary>Starts a probe, in place of any that is in flight.</summary>
        public void Probe()
        {
            long start = Clock.Read();
            _inFlight = Job.Probe;
            Connection.BeginProbe();
            Protocol.Probe();
            Connection.AddProbeTime(Clock.Read() - start);
        }

        public bool ProbeIfDue()
        {
            bool isDue = Clock.Read() >= Connection.ProbeDueAt;
            if (isDue)
            {
                Probe();
            }

            return isDue;
        }

        /// <summary>Starts the next transfer of the painter's round. Returns false once the round is over.</summary>
        public bool PaintNext()
        {
            if (Protocol.Link.Serial == null)
            {
                // Read the clock now, so that a long pause before the transfer is not mistaken for a hang.
                Clock.Read();
            }

            // Set first, so that a user's protocol that throws is seen to have failed.
            _inFlight = Job.Paint;
            bool hasSent = Painter.SendNext();
            if (!hasSent)
            {
                _inFlight = Job.None;
                Connection.NoteHealthy();
            }

            if (_screen.Borrowed != null && !Painter.IsInRound && AwaitsSlots)
            {
                _screen.MarkDirty();
            }

            return hasSent;
        }

        /// <summary>Notes that a blocking call has started a transfer of its own.</summary>
        public void NoteCommand() => _inFlight = Job.Command;

        private bool PumpProbe(bool canPause)
        {
            long start = Clock.Read();
            bool isOver = Protocol.Pump(canPause);
            Connection.AddProbeTime(Clock.Read() - start);
            return isOver;
        }

        private bool TryRunSchedule()
        {
            long now = Clock.Read();
            if (now < _keypad.DueAt || now >= Checker.DueAt || !_canRepeatKeyPoll)
            {
                return now < _keypad.DueAt && now < Checker.DueAt;
            }

            _inFlight = Job.Keys;
            _keypad.RepeatPoll(now);
            _keysReadyAt = Clock.Latest + Protocol.NextLookIn;
            return true;
        }

        private bool TryFinishRepeatedKeyPoll()
        {
            RepeatedPollResult result = _keypad.FinishRepeat();
            if (result == RepeatedPollResult.FoundNothing)
            {
                _inFlight = Job.None;
            }
            else
            {
                _keysReadyAt = Clock.Latest + Protocol.NextLookIn;
            }

            return result != RepeatedPollResult.Differs;
        }

        private void Advance(bool stopsForEvents)
        {
            if (!TryFinishTransfer(canPause: true) || (stopsForEvents && !_events.IsEmpty))
            {
                return;
            }

            if (Connection.State != ConnectionState.Online)
            {
                ProbeIfDue();
                return;
            }

            // Alternate between painting and background work (key polls and the check).
            if (_paintCredits > 0 && Paint())
            {
                _paintCredits--;
                return;
            }

            _paintCredits = StartBackgroundWork() ? 1 : 0;
            if (_paintCredits == 0)
            {
                Paint();
            }
            else if (Protocol.EndsAtOnce && Painter.HasWork && _events.IsEmpty && TryFinishTransfer(canPause: true) && Connection.State == ConnectionState.Online)
            {
                Paint();
            }
        }

        private bool Paint()
        {
            if (Painter.IsInRound && PaintNext())
            {
                return true;
            }

            if (!Painter.HasWork)
            {
                return false;
            }

            Painter.BeginRound(textFirst: Protocol.CanSendTextFirst);
            return PaintNext();
        }

        // The check gives way to keys and text, but only until it is CheckPatienceUs late.
        private bool StartBackgroundWork()
        {
            long now = Clock.Read();
            if (_keypad.DueAt <= now && _keypad.DueAt - CheckPatienceUs <= Checker.DueAt && _keypad.PollKeys(now))
            {
                _inFlight = Job.Keys;
            }
            else if (Checker.DueAt <= now && (!Painter.HasWork || now - Checker.DueAt >= CheckPatienceUs) && Checker.Step(now))
            {
                _inFlight = Job.Check;
            }

            return _inFlight != Job.None;
        }

        private void Finish(Job job, LcdStatus outcome)
        {
            bool wasRefused = outcome == LcdStatus.Refused;
            if (job == Job.Probe)
            {
                FinishProbe(Protocol.FinishProbe());
            }
            else if (Protocol.Link.HasHung)
            {
                LoseModule(LcdStatus.PortFault);
            }
            else if (outcome != LcdStatus.Ok && !wasRefused && outcome != LcdStatus.OutcomeUnknown)
            {
                LoseModule(outcome);
            }
            else if (job == Job.Keys)
            {
                FinishKeyPoll();
            }
            else if (job == Job.Check)
            {
                Checker.Finish(wasRefused);
            }
            else if (job == Job.Paint && wasRefused)
            {
                Painter.NoteRefusal();
            }
        }

        private void FinishKeyPoll()
        {
            bool hadEvents = !_events.IsEmpty;
            _keypad.FinishPoll();
            if (!hadEvents && !_events.IsEmpty)
            {
                _paintCredits = CreditsAfterKey;
            }
        }

        private void FinishProbe(LcdStatus outcome)
        {
            if (outcome != LcdStatus.Ok)
            {
                _keypad.NoteLoss();
                Connection.NoteFailedProbe(outcome);
                return;
            }

            Connection.NoteAnswer();
            Checker.Start();
            Painter.Repaint();
            Painter.BeginRound(textFirst: Protocol.CanSendTextFirst);
            if (_keypad.Resume(Clock.Read()))
            {
                _inFlight = Job.Keys;
            }
        }

        private void LoseModule(LcdStatus cause)
        {
            _keypad.NoteLoss();
            if (Protocol.Retries)
            {
                Connection.GoOffline(cause);
            }
            else
            {
                // Part of the transfer may have arrived, so recover with a probe and a repaint.
                Connection.TryAgainOrGoOffline(cause);
            }
        }
    }
}
