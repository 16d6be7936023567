namespace CfLcd.VirtualBoard
{
    /// <summary>An ESP32's receive FIFO, which keeps its bytes until it is nearly full or the line has been quiet for ten byte times.</summary>
    internal sealed class Esp32Fifo
    {
        private const int QuietBytes = 10;

        private readonly byte[] _bytes = new byte[120];
        private int _count;
        private long _lastByteAt;

        public void Add(byte value, ReceiveRing ring)
        {
            _bytes[_count++] = value;
            _lastByteAt = Uart.Time!();
            if (_count == _bytes.Length)
            {
                HandOver(ring);
            }
        }

        public void HandOverIfQuiet(ReceiveRing ring, long byteTime)
        {
            if (Uart.Time!() - _lastByteAt >= QuietBytes * byteTime)
            {
                HandOver(ring);
            }
        }

        private void HandOver(ReceiveRing ring)
        {
            for (int index = 0; index < _count; index++)
            {
                ring.Add(_bytes[index]);
            }

            _count = 0;
        }
    }
}
