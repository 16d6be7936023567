namespace CfLcd.Nano.Simulator
{
    /// <summary>Sends replies and reports on a serial line, and checks that the host waits for each reply.</summary>
    internal sealed class SerialReplies
    {
        // The datasheets let a host give up on a reply after this long.
        private const long HostTimeout = 250 * Time.Millisecond;

        private readonly SerialLine _line;
        private readonly FaultSource _faults;
        private readonly ViolationLog _log;
        private long _lastCommandAt = Time.LongAgo;
        private long _lastReplyEnd;

        public SerialReplies(SerialLine line, FaultSource faults, ViolationLog log)
        {
            _line = line;
            _faults = faults;
            _log = log;
        }

        public void CheckTurn(HostPacket packet, long now)
        {
            bool isEarly = packet.ArrivedAt < _lastReplyEnd && packet.ArrivedAt - _lastCommandAt < HostTimeout;
            if (isEarly && !_faults.IsDisturbed(now))
            {
                _log.Add(packet.Name + " sent before the last one was acknowledged");
            }
        }

        public void Reply(HostPacket packet, byte[] reply, long at)
        {
            _line.Send(reply, at, isAcknowledgement: true);
            _lastCommandAt = packet.ArrivedAt;
            _lastReplyEnd = _line.ModuleFreeAt;
        }

        public void Report(int type, byte[] data, long at) => _line.Send(PacketFormat.Frame(type, data), at, isAcknowledgement: false);
    }
}
