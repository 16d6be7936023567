namespace CfLcd.Nano.Simulator
{
    /// <summary>An I²C bus at 100 kHz. A transfer moves a virtual clock on by the time it takes.</summary>
    internal sealed class I2cLine : II2cLink
    {
        // Eight bits and the acknowledge.
        private const int ByteMicroseconds = 90;
        private const int AddressBytes = 1;
        private const byte IdleBus = 0xFF;

        private readonly SimulatedModule _module;

        public I2cLine(SimulatedModule module, int address)
        {
            _module = module;
            Address = address;
        }

        public int Address { get; set; }

        private FaultSource Faults => _module.Cable.FaultSource;

        private bool IsReachable => _module.Cable.IsPlugged && Address == _module.I2cAddress;

        public LcdStatus Read(byte[] buffer, int count)
        {
            lock (_module.Lock)
            {
                _module.Update();
                Fault fault = Faults.DrawForI2cRead(_module.Now);
                byte[]? bytes = IsReachable && fault != Fault.LoseReply ? _module.AnswerRead(count) : null;
                Occupy(bytes == null ? 0 : count);
                if (bytes == null)
                {
                    return LcdStatus.Nack;
                }

                _module.Cable.BytesFromModule += count;
                bytes = Faults.Damage(bytes, fault);
                for (int i = 0; i < count; i++)
                {
                    buffer[i] = i < bytes.Length ? bytes[i] : IdleBus;
                }

                return LcdStatus.Ok;
            }
        }

        public LcdStatus Write(byte[] buffer, int count)
        {
            lock (_module.Lock)
            {
                _module.Update();
                byte[] bytes = Bytes.Slice(buffer, 0, count);
                Fault fault = _module.Cable.NoteWrite(bytes);
                if (!IsReachable || !_module.AcceptsWrite())
                {
                    Occupy(0);
                    return LcdStatus.Nack;
                }

                Occupy(count);
                _module.AcceptWrite(Faults.Damage(bytes, fault), isSound: fault == FaultSource.None);
                return FaultSource.FailsWrite(fault) ? LcdStatus.Nack : LcdStatus.Ok;
            }
        }

        public void Dispose()
        {
        }

        private void Occupy(int dataBytes) => (_module.Clock as VirtualClock)?.Pass((AddressBytes + dataBytes) * ByteMicroseconds);
    }
}
