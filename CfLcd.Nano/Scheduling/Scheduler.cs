namespace CfLcd.Nano
{
    /// <summary>Chooses what goes on the wire next, and hands each result to the part that asked. Poll and the blocking calls both turn it.</summary>
    /// <remarks>
    /// Locks are taken in one order: the screen's, a blocking call's turn, <see cref="StateLock"/>, the event queue's.
    /// Users call anything while they hold the first, so nothing here waits for it while holding another.
    /// </remarks>
    internal sealed class Scheduler
    {
        private const int CheckPatienceUs = 100_000;

        // After a poll that found a key, both rows of its handler's text go before the next poll, however long the handler took.
        private const int TurnsForAnAnswer = 2;

        /// <summary>
        /// Every change to a part is made under this lock. Only the screen, the event queue and a blocking call's own request have
        /// other locks. A single value may be read without it. It is never held through a sleep or a handler.
        /// </summary>
        public readonly object StateLock = new();

        public readonly Protocol Protocol;
        public readonly ForwardClock Clock;
        public readonly Connection Connection;
        public readonly Painter Painter;
        public readonly Checker Checker;

        private readonly Keypad _keypad;
        private readonly EventQueue _events;
        private readonly Glass _glass;
        private readonly KeptSettings _settings;
        private Screen _screen;
        private LinkOwner _owner;
        private Job _inFlight;

        // How many transfers the painter may make before the keys or the check get one.
        private int _paintersTurns;

        // Whether the link has been lent or closed since the last Poll.
        private bool _wasLinkTaken;

        private bool _hasMissedPoll;

        // Whether Poll has done nothing but ask for keys, and found none, since the last such poll by the usual way.
        private bool _isQuiet;

        public Scheduler(Protocol protocol, Screen screen)
        {
            _screen = screen;
            _keypad = protocol.Keypad;
            Protocol = protocol;
            Clock = protocol.Link.Clock;
            _events = protocol.Events;
            Connection = new Connection(protocol.Link, protocol.Events);
            _glass = new Glass(screen);
            _settings = new KeptSettings(StateLock);
            Painter = new Painter(protocol, _glass, _settings);
            Checker = new Checker(protocol, Painter);
        }

        private enum LinkOwner
        {
            Poll,
            BlockingCall,
            BlockingCallThatTurnedPollAway,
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
        public bool IsGlassBehind => _screen.IsDrawnOn || _inFlight == Job.Paint || _glass.HasStale();

        /// <summary>Whether the transfer in flight is nearly over, and the glass is waiting for it.</summary>
        public bool IsInAHurry => _inFlight != Job.None && Protocol.NextLookIn <= Pacing.ShortWaitUs && (_inFlight == Job.Probe || Painter.HasWork);

        /// <summary>Whether the module is offline and silent, so that nobody waits for the next look at the link.</summary>
        public bool IsModuleAbsent =>
            Connection.State == ConnectionState.Offline && !(_inFlight == Job.Probe && Protocol.IsAnswering) && _events.IsEmpty && !Protocol.HasInput;

        /// <summary>Whether Poll has nothing to do before <see cref="NextDueAt"/>. Input, or another thread, can end that at any time.</summary>
        public bool IsIdle =>
            _inFlight == Job.None && _owner == LinkOwner.Poll && Connection.State == ConnectionState.Online &&
            !_screen.IsDrawnOn && !Painter.HasWork && _events.IsEmpty && !Protocol.HasInput;

        /// <summary>Whether another thread has drawn, set or called something since <see cref="IsIdle"/> was true. It costs a third as much.</summary>
        public bool IsDisturbed => _screen.IsDrawnOn || _glass.NeedsPainting || _settings.NeedSending || _wasLinkTaken;

        /// <summary>When the keys or the check next want the link.</summary>
        public long NextDueAt => _keypad.DueAt < Checker.DueAt ? _keypad.DueAt : Checker.DueAt;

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

        /// <summary>Has the glass show another screen of the same size. The one before keeps all that is drawn on it.</summary>
        public void SwitchTo(Screen screen)
        {
            lock (screen)
            {
                screen.Glyphs.ShowOn(_glass);
                screen.Borrowed?.ShareSlots();
                lock (StateLock)
                {
                    _screen = screen;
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

            lock (StateLock)
            {
                _wasLinkTaken = false;
                if (_isQuiet ? TryStayQuiet() : IsIdle && Clock.Read() < NextDueAt)
                {
                    return false;
                }

                _isQuiet = false;
                if (_owner == LinkOwner.Poll)
                {
                    _hasMissedPoll = false;
                    Advance(stopsForEvents);
                }
                else if (_owner == LinkOwner.BlockingCall)
                {
                    _owner = LinkOwner.BlockingCallThatTurnedPollAway;
                }

                bool hasEvents = !_events.IsEmpty;
                _isQuiet = _isQuiet && _inFlight == Job.None && !hasEvents;
                return hasEvents;
            }
        }

        // The caller of each member below holds StateLock.

        /// <summary>The microseconds until Poll next has work, as far as that can be foreseen; 0 or less if it has some now.</summary>
        public long FindTimeUntilDue(long now)
        {
            if (_owner != LinkOwner.Poll)
            {
                return Pacing.ListenUs;
            }

            long wait = _screen.IsDrawnOn || _events.AwaitsDelivery ? 0
                : _inFlight != Job.None ? Protocol.NextLookIn
                : Connection.State != ConnectionState.Online ? Connection.ProbeDueAt - now
                : Painter.HasWork ? 0
                : NextDueAt - now;
            return wait > Pacing.ListenUs && Protocol.Listens ? Pacing.ListenUs : wait;
        }

        /// <summary>Takes the link from Poll.</summary>
        public void LendLink()
        {
            _isQuiet = false;
            _wasLinkTaken = true;
            if (_owner == LinkOwner.Poll)
            {
                _owner = LinkOwner.BlockingCall;
            }
        }

        public void ReturnLink()
        {
            _hasMissedPoll = _owner == LinkOwner.BlockingCallThatTurnedPollAway;
            if (!IsClosed)
            {
                _owner = LinkOwner.Poll;
            }
        }

        /// <summary>Does the work of a Poll that the last call turned away. Else a thread that flushes without a break would starve the keys.</summary>
        public void MakeUpForMissedPoll()
        {
            if (_hasMissedPoll)
            {
                _hasMissedPoll = false;
                _paintersTurns = 0;
                Advance(stopsForEvents: false);
            }
        }

        public void Close()
        {
            if (!IsClosed)
            {
                _owner = LinkOwner.Nobody;
                _inFlight = Job.None;
                _isQuiet = false;
                _wasLinkTaken = true;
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

                // What is painted counts as shown once it has left, so there only a fault needs acting on.
                if (job != Job.Paint || Protocol.Outcome != LcdStatus.Ok)
                {
                    Finish(job, Protocol.Outcome);
                    return _inFlight == Job.None;
                }

                // A transfer can carry the end of its round, and then Poll never asks PaintNext for more.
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
                // So that a transfer that hangs can be told from a long pause before it.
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
                _screen.AskToBeTaken();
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

        // An I²C module spends its life being asked for keys that nobody has touched. This saves a third of an idle second's work.
        private bool TryStayQuiet()
        {
            if (Painter.HasWork)
            {
                return false;
            }

            if (_inFlight == Job.Keys)
            {
                Repeat repeat = _keypad.FinishRepeat();
                _inFlight = repeat == Repeat.FoundNothing ? Job.None : Job.Keys;
                return repeat != Repeat.Differs;
            }

            long now = Clock.Read();
            if (now >= Checker.DueAt)
            {
                return false;
            }

            if (now >= _keypad.DueAt)
            {
                _inFlight = Job.Keys;
                _keypad.RepeatPoll(now);
            }

            return true;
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

            // The application's work and the background's take turns.
            if (_paintersTurns > 0 && Paint())
            {
                _paintersTurns--;
                return;
            }

            _paintersTurns = StartBackgroundWork() ? 1 : 0;
            if (_paintersTurns == 0)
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

        // The check gives way to keys and text, but only for so long.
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
            _isQuiet = _owner == LinkOwner.Poll && _keypad.CanRepeat;
            if (!hadEvents && !_events.IsEmpty)
            {
                _paintersTurns = TurnsForAnAnswer;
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
                // Part of the transfer may have arrived, so the way back is by a probe and a repaint.
                Connection.TryAgainOrGoOffline(cause);
            }
        }
    }
}
