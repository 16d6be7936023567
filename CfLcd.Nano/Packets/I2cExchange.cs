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

        // The CFA533's largest packet.
        private const int FullRead = 18 + Packet.Overhead;

        private LcdStatus _writeStatus;
        private int _readLength;
        private int _badReads;
        private long _giveUpAt;

        public I2cExchange(Link link)
            : base(link)
        {
        }

        protected override void Transmit(Packet packet, int replyLength)
        {
            _readLength = replyLength == AnyLength ? FullRead : replyLength + Packet.Overhead;
            _badReads = 0;
            _writeStatus = Link.I2c!.Write(packet.Bytes, packet.Seal());
            Timer.Start(ExecutionMs(packet) * 1000);
            if (_writeStatus != LcdStatus.Ok)
            {
                Link.Counters.AddFault(_writeStatus);
            }
        }

        protected override Progress Receive()
        {
            if (InFlight == Phase.Nothing || !Timer.IsOver())
            {
                return Progress.Waiting;
            }

            // A write can fail on its last bit and still run, so the reply decides. Text is the exception:
            // its reply is the same as the one before. Nor does a fence read a failed bus, which may hold it again.
            bool writeFailed = _writeStatus != LcdStatus.Ok;
            if (writeFailed && (IsFencing ? _writeStatus == LcdStatus.PortFault : Request.Code == Command.Text))
            {
                return EndTry(_writeStatus);
            }

            LcdStatus status = Read();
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
            _ => 5,
        };

        private Progress ReadAgainOrGiveUp(LcdStatus status)
        {
            long now = Link.Clock.Read();
            if (_badReads++ == 0)
            {
                _giveUpAt = now + ReplyTimeoutUs;
            }

            if (_badReads >= MinReads && now >= _giveUpAt)
            {
                return EndTry(status == LcdStatus.NoReply ? Link.Counters.AddFault(status) : status);
            }

            _readLength = FullRead;
            Timer.Start(RereadDelayUs);
            return Progress.Waiting;
        }

        private LcdStatus Read()
        {
            Packet reply = Reply;
            LcdStatus status = Link.I2c!.Read(reply.Bytes, _readLength);
            if (status != LcdStatus.Ok)
            {
                return Link.Counters.AddFault(status);
            }

            if (reply.Length + Packet.Overhead > _readLength)
            {
                // A short first read may have cut off an older, longer reply.
                return _readLength < FullRead ? LcdStatus.NoReply : Link.Counters.AddFault(LcdStatus.Garbled);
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
