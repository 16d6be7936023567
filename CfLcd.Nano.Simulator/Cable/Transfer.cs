namespace CfLcd.Nano.Simulator
{
    /// <summary>Bytes on their way along a serial line.</summary>
    internal sealed class Transfer
    {
        // A start bit, eight data bits and a stop bit.
        private const long ByteTimeAtOneBaud = 10 * Time.Second;

        public readonly byte[] Bytes;
        public readonly int BaudRate;
        public readonly bool IsDamaged;
        public readonly long Start;
        public int Taken;

        public Transfer(byte[] bytes, int baudRate, long start, bool isDamaged)
        {
            Bytes = bytes;
            BaudRate = baudRate;
            Start = start;
            IsDamaged = isDamaged;
        }

        public long End => ArrivalOf(Bytes.Length - 1);

        public long ArrivalOf(int index) => Start + ((index + 1) * ByteTimeAtOneBaud / BaudRate);

        public int ArrivedBy(long now)
        {
            if (now >= End)
            {
                return Bytes.Length;
            }

            return now <= Start ? 0 : (int)((now - Start) * BaudRate / ByteTimeAtOneBaud);
        }
    }
}
