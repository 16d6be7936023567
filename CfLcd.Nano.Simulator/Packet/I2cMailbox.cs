namespace CfLcd.Nano.Simulator
{
    /// <summary>Where an I²C host collects its replies. The old reply stays until the new one is ready.</summary>
    internal sealed class I2cMailbox
    {
        private const byte Empty = 0xFF;
        private const long LateReplyDelay = 30 * Time.Millisecond;

        private readonly FaultSource _faults;
        private readonly ViolationLog _log;
        private byte[] _reply = { Empty };
        private byte[]? _comingReply;
        private long _comingAt;
        private long _busyUntil;

        public I2cMailbox(FaultSource faults, ViolationLog log)
        {
            _faults = faults;
            _log = log;
        }

        /// <summary>How long the CFA533's datasheet makes a host wait after each command but a reboot.</summary>
        public static long ExecutionTimeOf(PacketOpcode opcode) => opcode switch
        {
            PacketOpcode.WriteUserFlash => 25 * Time.Millisecond,
            PacketOpcode.StoreBootState or PacketOpcode.SetBacklight or PacketOpcode.TransactOneWire => 50 * Time.Millisecond,
            _ => 5 * Time.Millisecond,
        };

        public void Post(byte[] reply, long readyAt, long now)
        {
            bool isLate = _faults.DrawForI2cReplyTime(now) == Fault.LateReply;
            _busyUntil = readyAt;
            _comingAt = isLate ? readyAt + LateReplyDelay : readyAt;
            _comingReply = reply;
        }

        public void CheckWriteTime(long now)
        {
            if (now < _busyUntil)
            {
                _log.Add("I2C write before the last command's time was up");
            }
        }

        public void CheckReadTime(long now)
        {
            if (now < _busyUntil)
            {
                _log.Add("I2C read " + (_busyUntil - now) + " us early");
            }
        }

        // "The last byte will be retransmitted until the I2C master stops reading."
        public byte[] Read(int count)
        {
            byte[] bytes = new byte[count];
            for (int i = 0; i < count; i++)
            {
                bytes[i] = _reply[i < _reply.Length ? i : _reply.Length - 1];
            }

            return bytes;
        }

        public void Tick(long now)
        {
            if (_comingReply != null && now >= _comingAt)
            {
                _reply = _comingReply;
                _comingReply = null;
            }
        }

        public void Restart()
        {
            _reply = Bytes.Of(Empty);
            _comingReply = null;
        }
    }
}
