namespace CfLcd.Nano
{
    /// <summary>
    /// The exchange on I²C: write, STOP, wait, read. The module keeps its last reply until it has made
    /// the next, so a bad read is read again; asking again would lose key presses and GPIO edges.
    /// </summary>
    internal sealed class I2cExchange : PacketExchange
    {
        private const int RereadDelayUs = 10_000;
        private const int MinReads = 3;
        private const int UsualExecutionMs = 5;

        // The largest packet in the CFA533's datasheet.
        private const int FullRead = 18 + Packet.Overhead;

        private LcdStatus _writeStatus;

        // Whether FinishRepeat has read a reply that Receive has yet to examine.
        private bool _isReadUnjudged;
        private LcdStatus _readStatus;

        private int _readLength;
        private int _badReads;
        private long _giveUpAt;

        public I2cExchange(Link link)
            : base(link)
        {
        }

        public override bool IsReplyOnItsWay => !Timer.IsOver();

        /// <summary>Sends the last request again, with no CRC to compute. It must be a key poll that was answered at the first try.</summary>
        public void RepeatKeyPoll()
        {
            InFlight = Phase.Command;
            _readLength = PacketKeypad.ReplyLength + Packet.Overhead;
            Link.Counters.Add(LinkCounter.Writes);
            Write(Request.Bytes, Packet.Overhead, UsualExecutionMs);
        }

        /// <summary>Ends a repeated key poll if its reply says that no key has changed.</summary>
        public RepeatedPollResult FinishRepeat()
        {
            if (_writeStatus != LcdStatus.Ok)
            {
                return RepeatedPollResult.Differs;
            }

            if (!Timer.IsOver())
            {
                return RepeatedPollResult.Waiting;
            }

            byte[] reply = Reply.Bytes;
            _readStatus = Read();
            if (_readStatus == LcdStatus.Ok && reply[0] == (Packet.ReplyClass | Command.ReadKeys) && reply[1] == PacketKeypad.ReplyLength &&
                (reply[2] | reply[3] | reply[4]) == 0 && Reply.HasValidCrc())
            {
                InFlight = Phase.Nothing;
                return RepeatedPollResult.FoundNothing;
            }

            _isReadUnjudged = true;
            return RepeatedPollResult.Differs;
        }

        protected override void WritePacket(Packet packet, int replyLength)
        {
            _readLength = replyLength == AnyLength ? FullRead : replyLength + Packet.Overhead;
            Write(packet.Bytes, packet.LengthOnWire, ExecutionMs(packet));
        }

        protected override Progress Receive()
        {
            if (InFlight == Phase.Nothing || !Timer.IsOver())
            {
                return Progress.Waiting;
            }

            // A write can fail on its last bit and still run, so normally read the reply to find out. Skip the read for text, whose reply cannot be
            // told from the previous one, and after a hang or a fence's bus fault, since the read could hang too.
            bool writeFailed = _writeStatus != LcdStatus.Ok;
            if (writeFailed && (Link.HasHung || (IsFencing ? _writeStatus == LcdStatus.PortFault : Request.Code == Command.Text)))
            {
                return EndTry(_writeStatus);
            }

            LcdStatus status = Judge(_isReadUnjudged ? _readStatus : Read());
            _isReadUnjudged = false;
            if (status == LcdStatus.Ok)
            {
                return EndTry(status);
            }

            return writeFailed && status != LcdStatus.Garbled ? EndTry(_writeStatus) : ReadAgainOrGiveUp(status);
        }

        // CFA533-KC, "About Handshaking" and command 5.
        private static int ExecutionMs(Packet packet) => packet.Code switch
        {
            Command.WriteUserFlash => 25,
            Command.SaveBootState or Command.Backlight or Command.OneWireTransaction => 50,
            Command.Power when PowerCommand.IsReboot(packet) => 500,
            _ => UsualExecutionMs,
        };

        private Progress ReadAgainOrGiveUp(LcdStatus status)
        {
            long now = Link.Clock.Read();
            if (_badReads++ == 0)
            {
                _giveUpAt = now + ReplyTimeoutUs;
            }

            if (Link.HasHung || (_badReads >= MinReads && now >= _giveUpAt))
            {
                return EndTry(status == LcdStatus.NoReply ? Link.Counters.AddFault(status) : status);
            }

            _readLength = Reply.Length <= Packet.MaxData && Reply.Length + Packet.Overhead > FullRead ? Reply.Length + Packet.Overhead : FullRead;
            Timer.Start(RereadDelayUs);
            return Progress.Waiting;
        }

        private void Write(byte[] bytes, int length, int executionMs)
        {
            _badReads = 0;
            _writeStatus = Link.I2c!.Write(bytes, length);
            if (_writeStatus != LcdStatus.Ok)
            {
                Link.AddTransferFault(_writeStatus);
            }

            Timer.Start(executionMs * 1000);
        }

        private LcdStatus Read()
        {
            LcdStatus status = Link.I2c!.Read(Reply.Bytes, _readLength);
            return status == LcdStatus.Ok ? status : Link.AddTransferFault(status);
        }

        // Returns Ok if the read has brought the awaited reply.
        private LcdStatus Judge(LcdStatus status)
        {
            Packet reply = Reply;
            if (status != LcdStatus.Ok)
            {
                return status;
            }

            if (reply.Length + Packet.Overhead > _readLength)
            {
                // The read may have cut off an older reply, or one from firmware whose reply is longer.
                return _readLength < FullRead || reply.Length <= Packet.MaxData ? LcdStatus.NoReply : Link.Counters.AddFault(LcdStatus.Garbled);
            }

            if (!reply.HasValidCrc())
            {
                return Link.Counters.AddFault(LcdStatus.Garbled);
            }

            // The datasheet prints the replies to 23 and 30 without the reply bit, so both forms pass.
            bool isReply = (reply.Code & Packet.ReplyClass) != 0 || reply.Code is Command.KeyReporting or Command.Status;
            return isReply && IsAwaited() ? LcdStatus.Ok : LcdStatus.NoReply;
        }
    }
}
