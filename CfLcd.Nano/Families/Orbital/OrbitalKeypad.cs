namespace CfLcd.Nano
{
    /// <summary>Reads a Matrix Orbital module's key codes, which share one unframed line with its replies.</summary>
    internal sealed class OrbitalKeypad : Keypad
    {
        public const int PollMs = 50;

        // The manuals' conservative pacing between I²C reads.
        private const int ReadPauseUs = 3000;

        // Bounds one call under endless noise.
        private const int MaxReads = 256;

        // Added to a polled code if more are waiting.
        private const int MoreKeys = 0x80;

        private const int NoByte = -1;

        public readonly OrbitalKeyMap Map;

        private readonly OrbitalProtocol _protocol;
        private readonly Link _link;
        private readonly EventQueue _events;

        // Null unless the link is a board's serial port.
        private readonly OrbitalRingWatch? _ringWatch;

        private readonly byte[] _input = new byte[1];
        private Input _inputIs;
        private bool _isPolled;
        private bool _isI2cReadDue;
        private long _pollAt;
        private long _askedAt = ForwardClock.LongAgo;

        // When the module stopped answering, or Never. A key in its buffer may be that old.
        private long _silentSince = ForwardClock.LongAgo;

        public OrbitalKeypad(OrbitalProtocol protocol)
        {
            _protocol = protocol;
            _link = protocol.Link;
            _events = protocol.Events;
            Map = new OrbitalKeyMap(_events, _link.Clock);
            _ringWatch = _link.Ring != null ? new OrbitalRingWatch(_link.Ring) : null;
        }

        private enum Input
        {
            Keys,

            /// <summary>A query is reading it.</summary>
            Reply,

            /// <summary>The rest of a reply, or a late one, which is discarded. From the end of a query until the next key poll, the module buffers its keys.</summary>
            Leftovers,
        }

        /// <summary>Whether keys wait in the module to be asked for.</summary>
        public bool IsPolled
        {
            get => _isPolled;
            set
            {
                _isPolled = value;
                PollAt(IsDiscarding ? _pollAt : 0);
            }
        }

        /// <summary>Whether raw codes are queued as events too.</summary>
        public bool QueuesCodes { get; set; }

        public bool IsDiscarding => _inputIs == Input.Leftovers;

        /// <summary>Whether the last query timed out recently enough that its reply may still come.</summary>
        public bool ExpectsLateReply => IsDiscarding && _pollAt > _link.Clock.After(PollMs);

        public override bool ConfirmsHeldKeys => false;

        public override bool IsPollPlanned => _pollAt != ForwardClock.Never;

        /// <summary>Whether a query must first prove that a board's receive ring is in step.</summary>
        public bool DoubtsRing => _ringWatch is { IsInDoubt: true };

        /// <summary>Whether no byte has come since <see cref="AddPollBeforeProof"/> sent its poll. Even a slipped ring would give one.</summary>
        public bool IgnoredPollBeforeProof { get; private set; }

        // An ESP32 delivers received bytes only once the line is quiet, so the polls must leave a gap between answers.
        private long PollIntervalUs => _link.BoardDelayOf(2) > PollMs * 1000 ? _link.BoardDelayOf(2) : PollMs * 1000;

        /// <summary>Adds a key poll whose answer pushes out any code that a slipped ring is hiding. Call while the module is buffering its keys.</summary>
        public void AddPollBeforeProof()
        {
            IgnoredPollBeforeProof = !IsDiscarding;
            if (!IsDiscarding)
            {
                _protocol.AddCommand(Orbital.PollKey);
                _ringWatch!.NotePoll(_link.Clock.Read());
            }
        }

        /// <summary>Takes the result of a query's test of the ring, and reopens the port if the ring has slipped. Call while the line is quiet.</summary>
        public void TakeProof(bool isRingInStep)
        {
            if (isRingInStep)
            {
                _ringWatch!.NoteSoundRing();
            }
            else
            {
                _ringWatch!.Reopen();
            }
        }

        /// <summary>Stops reading input as keys, so that a query can read its reply.</summary>
        public void BeginReply() => _inputIs = Input.Reply;

        /// <summary>Ends a query, and discards all input for the given time.</summary>
        public void EndReply(int discardMs)
        {
            _inputIs = Input.Leftovers;
            _isI2cReadDue = _link.I2c != null;
            PollAt(_link.Clock.After(discardMs));
        }

        public override bool PollKeys(long now)
        {
            if (now >= Map.ReleaseAt)
            {
                Map.GiveUpHold();
            }

            if (_ringWatch != null && now >= _ringWatch.AnswersDueAt)
            {
                _ringWatch.ForgetOwedAnswers();
            }

            if (now < _pollAt)
            {
                PollAt(_pollAt);
                return false;
            }

            _inputIs = Input.Keys;
            _askedAt = now;
            _isI2cReadDue = _link.I2c != null;
            _ringWatch?.NotePoll(now);
            PollAt(_isPolled ? now + PollIntervalUs : ForwardClock.Never);

            // An unplugged serial cable causes no fault, so after a long silence clear the module's key buffer before polling.
            DropOldKeys(now);
            _silentSince = now < _silentSince ? now : _silentSince;
            if (_isPolled)
            {
                _protocol.AddCommand(Orbital.PollKey);
            }
            else
            {
                // Where keys are sent at once, this collects any that were held back during a query.
                _protocol.AddCommand(Orbital.HoldKeys);
                _protocol.AddCommand(Orbital.PollKey);
                _protocol.AddCommand(Orbital.SendKeys);
            }

            return _protocol.EndTransfer();
        }

        public override bool Resume(long now)
        {
            if (!DropOldKeys(now))
            {
                return false;
            }

            _silentSince = ForwardClock.Never;
            if (_link.I2c != null)
            {
                // A code that was asked for just before the outage is still there to be read.
                _inputIs = Input.Leftovers;
                _isI2cReadDue = true;
            }

            return _protocol.EndTransfer();
        }

        public override void FinishPoll() => _inputIs = Input.Keys;

        public override void NoteLoss()
        {
            _isI2cReadDue = false;
            long now = _link.Clock.Read();
            _silentSince = now < _silentSince ? now : _silentSince;
        }

        /// <summary>Takes what a serial port has received. Returns false if it paused with more to read.</summary>
        public bool TakeSerialInput(bool canPause)
        {
            for (int reads = 0; _link.Serial != null && _inputIs != Input.Reply && reads < MaxReads; reads++)
            {
                if (_ringWatch is { HasSlipped: true } && !TryReopen(_ringWatch))
                {
                    return false;
                }

                if (!TryTakeSerialByte())
                {
                    return true;
                }

                if (canPause && _events.IsBusy)
                {
                    return false;
                }
            }

            return true;
        }

        /// <summary>Reads one code on I²C, if a poll has asked for some. Returns true once there are no more.</summary>
        public bool TakeI2cInput()
        {
            if (!_isI2cReadDue || _protocol.Outcome != LcdStatus.Ok)
            {
                return true;
            }

            if (_protocol.ReadI2c(_input, 1) != LcdStatus.Ok)
            {
                return true;
            }

            // Reading on to the first zero leaves nothing behind for a query to mistake for its reply.
            _isI2cReadDue = _input[0] != 0;
            TakeCode(_input[0]);
            if (_isI2cReadDue)
            {
                _protocol.Burst.Rest(ReadPauseUs);
            }

            return !_isI2cReadDue;
        }

        // Closing a port would cut short what it is still sending.
        private bool TryReopen(OrbitalRingWatch ringWatch)
        {
            if (!_protocol.Burst.HasLeft())
            {
                return false;
            }

            // Reopening may lose an up code, so release every key.
            ringWatch.Reopen();
            Map.ReleaseAll();
            return true;
        }

        private bool TryTakeSerialByte()
        {
            RingReader? ring = _link.Ring;
            int staleByte = ring is { MayBeStale: true } ? ring.FirstByteInRing : NoByte;
            ring?.NoteNotStale();
            if (_link.Receive(_input, 0, 1, expected: 1) == 0)
            {
                return false;
            }

            // A repeat of the ring's first byte means that it has rewound, since no key sends its code twice this quickly.
            // The exceptions are a query's reply, and a zero that answers another poll.
            if (_input[0] != staleByte || IsDiscarding || (staleByte == 0 && _ringWatch!.IsOwedAnswer))
            {
                TakeCode(_input[0]);
            }
            else
            {
                // The ring has rewound, and the byte that caused that is lost.
                _ringWatch!.NoteSlip();
                _link.Counters.Add(LinkCounter.KeysDropped);
            }

            return true;
        }

        private bool DropOldKeys(long now)
        {
            bool mayBeOld = _silentSince < now - GlitchUs;
            if (mayBeOld)
            {
                _protocol.AddCommand(Orbital.ClearKeys);
            }

            return mayBeOld;
        }

        private void TakeCode(int received)
        {
            IgnoredPollBeforeProof = false;
            _silentSince = ForwardClock.Never;
            if (IsDiscarding)
            {
                return;
            }

            int code = received & ~MoreKeys;
            if (code != 0)
            {
                Map.Take(code);
                if (QueuesCodes)
                {
                    _events.AddKeyCode(code);
                }
            }

            bool mayHideCode = _ringWatch != null && !_ringWatch.NoteByte(received, isAnswer: code != received || code == 0 || _isPolled) && !_isPolled;
            long wantedAt = received >= MoreKeys || (mayHideCode && code == 0) ? 0
                : mayHideCode || _events.Held != Key.None ? _link.Clock.After(PollMs)
                : ForwardClock.Never;
            PollAt(wantedAt < _pollAt ? wantedAt : _pollAt);

            // While the module has more codes, the next poll is due at once and this one does not count as answered.
            AnsweredAt = _pollAt > 0 ? _askedAt : AnsweredAt;
        }

        private void PollAt(long time)
        {
            _pollAt = time;
            DueAt = time < Map.ReleaseAt ? time : Map.ReleaseAt;
            if (_ringWatch != null && _ringWatch.AnswersDueAt < DueAt)
            {
                DueAt = _ringWatch.AnswersDueAt;
            }
        }
    }
}
