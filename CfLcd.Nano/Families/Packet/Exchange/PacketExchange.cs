namespace CfLcd.Nano
{
    /// <summary>Runs one command at a time without ever waiting: sends it, matches its reply, and retries.</summary>
    /// <remarks>
    /// A reply names only its command's type. Wherever an older reply of that type could still turn up,
    /// a numbered ping goes first. Once that fence has come back, nothing older can follow.
    /// </remarks>
    internal abstract class PacketExchange
    {
        /// <summary>As a reply length: whatever the module sends.</summary>
        public const int AnyLength = -1;

        public const int MaxPingLength = 16;

        /// <summary>"The CFA635 will respond to all packets within 250 mS" (About Handshaking).</summary>
        protected const int ReplyTimeoutUs = 250_000;

        private const int MaxTries = 3;
        private const int InDoubt = -1;

        public readonly Packet Request = new();
        public readonly Packet Reply = new();
        public readonly Countdown Timer;
        public readonly Outages Outages;

        /// <summary>How the last command ended.</summary>
        public LcdStatus Result;

        protected readonly Link Link;
        protected Phase InFlight;

        private Sending _sending;
        private int _replyLength;
        private int _failedTries;
        private int _triesAllowed;
        private byte _fenceNumber;
        private bool _isWithdrawn;

        // The command that the module answered last, or InDoubt.
        private int _lastAnswered = InDoubt;

        protected PacketExchange(Link link)
        {
            Link = link;
            Timer = new Countdown(link.Clock);
            Outages = new Outages(link.Clock);
        }

        protected enum Phase
        {
            Nothing,
            Fence,
            Command,
        }

        public bool IsIdle => InFlight == Phase.Nothing;

        public bool IsFencing => InFlight == Phase.Fence;

        /// <summary>Whether the last command may have run more than once.</summary>
        public bool WasRetried => _failedTries > 0;

        public bool IsRoutine => _sending == Sending.Routine;

        /// <summary>Whether the request repeats the last answered command. On I²C the old reply is still there, so a lost request would look answered.</summary>
        public bool RepeatsLastCommand => _lastAnswered == Request.Code;

        /// <summary>The microseconds until the reply is worth looking for.</summary>
        public virtual long NextLookIn => Timer.NextLookIn;

        /// <inheritdoc cref="Protocol.IsReplyOnItsWay"/>
        public abstract bool IsReplyOnItsWay { get; }

        /// <summary>Whether bytes wait to be read or parsed.</summary>
        public virtual bool HasInput => false;

        /// <summary>Whether the link must pass a fence before it is trusted with a command.</summary>
        protected virtual bool DoubtsLink => false;

        public static PacketExchange Over(Link link) => link.Serial != null ? new SerialExchange(link) : new I2cExchange(link);

        /// <summary>Sends <see cref="Request"/>, whose reply must carry at least the given number of data bytes.</summary>
        public void Start(int replyLength, Sending sending)
        {
            Request.Seal();
            StartSealed(replyLength, sending);
        }

        /// <summary>As <see cref="Start"/>, for a request that already has its CRC.</summary>
        public void StartSealed(int replyLength, Sending sending)
        {
            _replyLength = replyLength;
            _sending = sending;
            _failedTries = 0;
            _triesAllowed = sending is Sending.Probe or Sending.Bare ? 1 : MaxTries;
            _isWithdrawn = false;
            if (sending == Sending.Probe)
            {
                _lastAnswered = InDoubt;
            }

            bool isAmbiguous = _lastAnswered == InDoubt || (sending != Sending.Routine && _lastAnswered == Request.Code) || DoubtsLink;
            Send(isAmbiguous && sending != Sending.Bare ? Phase.Fence : Phase.Command);
        }

        /// <summary>Never writes the request again. If it has not been answered, a fence takes its place, and decides the result.</summary>
        public void Withdraw() => _isWithdrawn = true;

        /// <summary>Call during a fence, once <see cref="Request"/> holds a newer value. The new value is sent after the fence, with the tries that are left.</summary>
        public void Reinstate()
        {
            Request.Seal();
            _isWithdrawn = false;
        }

        /// <summary>Returns true once, after bytes that belonged to no packet.</summary>
        public virtual bool TakeNoise() => false;

        /// <summary>Returns true once, after the port may have dropped reports: it was nearly full, or has been reopened.</summary>
        public virtual bool TakeLostReports() => false;

        /// <summary>Has a command that was answered count as Ok, even if the answer was an error.</summary>
        public void OverlookRefusal() => Result = LcdStatus.Ok;

        /// <summary>Does what is due.</summary>
        public Progress Step()
        {
            Progress progress = Receive();
            if (progress != Progress.Ended)
            {
                return progress;
            }

            return Result == LcdStatus.Ok ? TakeReply() : Retry();
        }

        /// <summary>A fast path that avoids <see cref="Step"/> in the usual cases. Returns true if the link is free, with nothing to read.</summary>
        public virtual bool TryFinishAtOnce() => InFlight == Phase.Nothing;

        /// <summary>Writes a sealed packet and starts the timer.</summary>
        protected abstract void WritePacket(Packet packet, int replyLength);

        /// <summary>Looks for the awaited reply. A try ends through <see cref="EndTry"/>.</summary>
        protected abstract Progress Receive();

        protected Progress EndTry(LcdStatus result)
        {
            Result = result;
            return Progress.Ended;
        }

        /// <summary>Call when the tries so far have failed for a reason that has now been cured.</summary>
        protected void AllowOneMoreTry() => _triesAllowed += _sending == Sending.Bare ? 0 : 1;

        /// <summary>Ends the command in flight as answered.</summary>
        protected void Acknowledge()
        {
            InFlight = Phase.Nothing;
            Result = LcdStatus.Ok;

            // After a retry, the other tries may yet be answered.
            _lastAnswered = _failedTries == 0 ? Request.Code : InDoubt;
        }

        /// <summary>Whether the valid packet in <see cref="Reply"/> answers what was sent.</summary>
        protected bool IsAwaited()
        {
            Packet reply = Reply;
            int type = reply.Code;
            if (InFlight != Phase.Command)
            {
                return InFlight == Phase.Fence && type == (Packet.ReplyClass | Command.Ping) && reply.Length > 0 && reply[0] == _fenceNumber;
            }

            int command = Request.Code;
            return (type & Packet.CodeMask) == command &&
                (type >= Packet.ErrorClass || _replyLength <= 0 || (reply.Length >= _replyLength && (!EchoesFirstByte(command) || reply[0] == Request[0])));
        }

        private static bool EchoesFirstByte(int command) =>
            command is Command.Ping or Command.ReadMemory or Command.ReadTemperature or Command.OneWireId or Command.ReadGpio;

        private Progress TakeReply()
        {
            Outages.NoteAnswer();
            if (InFlight == Phase.Fence)
            {
                // The fence's failed tries count against the command, but the command always gets at least one.
                _lastAnswered = Command.Ping;
                if (_isWithdrawn)
                {
                    InFlight = Phase.Nothing;
                    return Progress.Ended;
                }

                Send(Phase.Command);
                return Progress.Waiting;
            }

            Acknowledge();
            if (Reply.Code >= Packet.ErrorClass)
            {
                _lastAnswered = InDoubt;
                Result = Link.Counters.AddFault(LcdStatus.Refused);
            }

            return Progress.Ended;
        }

        private Progress Retry()
        {
            Outages.NoteFailedTry();
            _lastAnswered = InDoubt;
            bool mayHaveRun = InFlight == Phase.Command && _sending == Sending.Once;
            if (mayHaveRun || Link.HasHung || ++_failedTries == _triesAllowed)
            {
                InFlight = Phase.Nothing;
                return EndTry(mayHaveRun ? LcdStatus.OutcomeUnknown : Result);
            }

            // A damaged length leaves the module waiting for more bytes than short retries supply, so the last try is fenced.
            Link.Counters.Add(LinkCounter.Retries);
            Send(_isWithdrawn || _failedTries >= MaxTries - 1 ? Phase.Fence : InFlight);
            return Progress.Waiting;
        }

        private void Send(Phase phase)
        {
            // A probe that is started afresh keeps its number, so that a slow answer to the one before still counts.
            if (phase == Phase.Fence && !(IsFencing && _sending == Sending.Probe))
            {
                _fenceNumber++;
            }

            InFlight = phase;
            Link.Counters.Add(LinkCounter.Writes);
            if (phase == Phase.Command)
            {
                WritePacket(Request, _replyLength);
                return;
            }

            // A long ping also pushes a damaged packet out of the module's own parser. Only its first byte matters.
            // It is built in the reply's packet, which is free until the answer comes.
            int length = _lastAnswered == InDoubt ? MaxPingLength : 1;
            Reply.Begin(Command.Ping, _fenceNumber).Length = length;
            Reply.Seal();
            WritePacket(Reply, length);
        }
    }
}
