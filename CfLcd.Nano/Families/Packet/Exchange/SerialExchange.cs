namespace CfLcd.Nano
{
    /// <summary>The exchange on a UART, where reports and replies arrive mixed.</summary>
    internal sealed class SerialExchange : PacketExchange
    {
        // The longest packet both ways at 19200 baud.
        private const int LineTimeUs = 30_000;

        private const int PromptReplyUs = 1000;

        // By this time a reply has almost always come in whole.
        private const int UsualReplyUs = 100_000;

        // The datasheets leave open whether a reboot is acknowledged before or after the restart.
        private const int RebootTimeUs = 2_000_000;

        // Longer than a USB adapter holds bytes back, and well inside the reply timeout.
        private const int QuietMs = 50;

        // A slipped ring hides the end of a report until more bytes come, so wait this long for the next reply to push it out.
        private const int HiddenEndUs = 1_000_000;

        // Bounds one call under endless noise.
        private const int MaxReads = 16;

        // A board's port holds 256 bytes.
        private const int NearlyFullPort = 200;

        private const int KeyReportLength = Packet.Overhead + 1;

        private const int TextReplyCrcLow = 0x78;
        private const int TextReplyCrcHigh = 0x5F;

        private readonly ByteRing _received = new(Packet.MaxLength + 2);

        // Null unless the link is a board's serial port.
        private readonly PacketRingWatch? _ringWatch;

        // The status of this try if no reply matches.
        private LcdStatus _fault;

        private int _replyLength;

        // When to stop waiting for the line to go quiet after a reply of unknown length. In a slow loop, reports keep it from ever seeming quiet.
        private long _replyWholeAt;

        private bool _hasHeardNoise;
        private bool _mayHaveLostReports;

        // How many bytes have been read since the port was last found empty.
        private int _backlog;

        // When the line will have been quiet for long enough. Never until it is first seen to be silent.
        private long _quietAt;

        public SerialExchange(Link link)
            : base(link) => _ringWatch = link.Ring != null ? new PacketRingWatch(link.Ring) : null;

        // A reply is usually back within the time that the line takes.
        public override long NextLookIn => Timer.Remaining > ReplyTimeoutUs ? PromptReplyUs : Timer.Remaining;

        public override bool HasInput => _received.Count != 0 || _backlog != 0 || Link.Serial!.BytesToRead != 0;

        public override bool IsReplyOnItsWay => _received.Count == 0 && Link.Serial!.BytesToRead < Packet.Overhead;

        /// <summary>Whether the bytes that are waiting are as many as the awaited reply has. A slow loop finds one at each Poll.</summary>
        public bool HoldsOnlyReply => InFlight != Phase.Nothing && _received.Count == 0 && Link.Serial!.BytesToRead == _replyLength;

        protected override bool DoubtsLink => _ringWatch is { WantsFence: true };

        private bool HoldsStartOfKeyReport => _received.Peek(0) == Command.KeyReport && (_received.Count == 1 || _received.Peek(1) == 1);

        // How many more bytes will finish the awaited reply or, between commands, a key report.
        private int Expected => (InFlight == Phase.Nothing ? KeyReportLength
            : _replyLength == RingReader.UnknownLength && Link.Clock.Read() >= _replyWholeAt ? Packet.Overhead
            : _replyLength) - _received.Count;

        public override bool TakeNoise()
        {
            bool hasHeard = _hasHeardNoise;
            _hasHeardNoise = false;
            return hasHeard;
        }

        public override bool TakeLostReports()
        {
            bool mayHave = _mayHaveLostReports;
            _mayHaveLostReports = false;
            return mayHave;
        }

        public override bool TryFinishAtOnce()
        {
            ByteRing received = _received;
            if (received.Count != 0)
            {
                return false;
            }

            if (!received.Refill(Link, Expected))
            {
                _backlog = 0;
                return InFlight == Phase.Nothing;
            }

            if (InFlight == Phase.Command && received.Count == Packet.Overhead && !WasRetried && AcknowledgesText(received.Bytes))
            {
                received.Drop(Packet.Overhead);
                Acknowledge();
                return true;
            }

            _ringWatch?.NoteBytes(received, received.Count);
            _quietAt = ForwardClock.Never;
            return false;
        }

        protected override void WritePacket(Packet packet, int replyLength)
        {
            _ringWatch?.BeginTry();
            if (replyLength == AnyLength)
            {
                _replyLength = RingReader.UnknownLength;
                _replyWholeAt = Link.Clock.Read() + UsualReplyUs;
            }
            else
            {
                _replyLength = Packet.Overhead + replyLength;
            }

            _fault = Link.Serial!.Write(packet.Bytes, packet.LengthOnWire) == LcdStatus.Ok ? LcdStatus.NoReply : LcdStatus.PortFault;
            Timer.StartAtFirstLook(ReplyTimeoutUs + (packet.Code == Command.Power ? RebootTimeUs : LineTimeUs));
        }

        protected override Progress Receive()
        {
            bool lineIsQuiet = false;
            for (int reads = 0; reads < MaxReads; reads++)
            {
                while (TakePacket(lineIsQuiet))
                {
                    if ((Reply.Code & Packet.ClassMask) == Packet.ReportClass)
                    {
                        _ringWatch?.NoteReport(Packet.Overhead + Reply.Length);
                        return Progress.Report;
                    }

                    if (IsAwaited())
                    {
                        return NoteReply();
                    }
                }

                if (ReadMore())
                {
                    _quietAt = ForwardClock.Never;
                    lineIsQuiet = false;
                }
                else if (_received.Count > 0 && HasBeenQuiet())
                {
                    lineIsQuiet = true;
                }
                else
                {
                    break;
                }
            }

            if (_ringWatch is { HasProofOfSlip: true })
            {
                Reopen(_ringWatch);
                return InFlight == Phase.Nothing ? Progress.Waiting : EndTry(Link.Counters.AddFault(LcdStatus.Garbled));
            }

            // Time out only if no bytes are waiting, since the reply may have come while another thread ran. After noise, time out regardless.
            bool isLate = InFlight != Phase.Nothing && Timer.IsOver();
            return isLate && (Link.Serial!.BytesToRead == 0 || _fault == LcdStatus.Garbled) ? GiveUpTry() : Progress.Waiting;
        }

        private bool ReadMore()
        {
            int read = _received.FillFrom(Link, Expected);
            _mayHaveLostReports |= read == 0 && _backlog >= NearlyFullPort;
            _backlog = read == 0 ? 0 : _backlog + read;
            _ringWatch?.NoteBytes(_received, read);
            return read > 0;
        }

        private Progress NoteReply()
        {
            if (IsFencing)
            {
                _ringWatch?.NoteFenceAnswered(isRingEmpty: Link.Serial!.BytesToRead == 0);
            }

            return EndTry(LcdStatus.Ok);
        }

        private Progress GiveUpTry()
        {
            int replyType = Packet.ReplyClass | (IsFencing ? Command.Ping : Request.Code);
            int leastLength = _replyLength == RingReader.UnknownLength ? Packet.Overhead : _replyLength;
            if (_ringWatch != null && _ringWatch.NoteFailedTry(replyType, leastLength))
            {
                Reopen(_ringWatch);
            }

            return EndTry(Link.Counters.AddFault(_fault));
        }

        // Reopening may lose a key report.
        private void Reopen(PacketRingWatch ringWatch)
        {
            ringWatch.Reopen();
            _received.Drop(_received.Count);
            _mayHaveLostReports = true;
            AllowOneMoreTry();
        }

        // The acknowledgement of text is always the same four bytes, so the commonest reply needs no parser and no CRC.
        private bool AcknowledgesText(byte[] bytes) =>
            bytes[0] == (Packet.ReplyClass | Command.Text) && bytes[1] == 0 && bytes[2] == TextReplyCrcLow && bytes[3] == TextReplyCrcHigh &&
            Request.Code == Command.Text;

        private bool TakePacket(bool lineIsQuiet)
        {
            if (_received.Count == 0)
            {
                return false;
            }

            int skipped = Link.Counters.Get(LinkCounter.BytesSkipped);
            bool isTaken = PacketParser.TryTake(_received, Reply, lineIsQuiet, Link.Counters);
            if (skipped != Link.Counters.Get(LinkCounter.BytesSkipped))
            {
                _fault = LcdStatus.Garbled;
                _hasHeardNoise = true;
                _ringWatch?.NoteNoise();
            }

            return isTaken;
        }

        private bool HasBeenQuiet()
        {
            if (_quietAt == ForwardClock.Never)
            {
                _quietAt = Link.Clock.After(QuietMs);
            }

            long overdue = Link.Clock.Read() - _quietAt;
            if (overdue < 0 || overdue >= HiddenEndUs || _ringWatch == null || !HoldsStartOfKeyReport)
            {
                return overdue >= 0;
            }

            // Trigger a key poll, and hold these bytes: if the ring has slipped, the poll's reply will push out the rest of the report.
            _ringWatch.NoteUnfinishedReport();
            _hasHeardNoise = true;
            return false;
        }
    }
}
