using CfLcd.VirtualBoard;

namespace System.IO.Ports
{
    public enum Parity
    {
        None = 0,
        Odd = 1,
        Even = 2,
    }

    public enum StopBits
    {
        One = 1,
        Two = 2,
    }

    public enum Handshake
    {
        None = 0,
        XOnXOff = 1,
        RequestToSend = 2,
    }

    public sealed class SerialPort : IDisposable
    {
        private ReceiveRing? _ring;
        private Esp32Fifo? _fifo;
        private int _baudRate;
        private bool _isInverted;
        private bool _isConfigured;
        private long _sendsUntil;

        // The threshold that the property gives, and the one that the firmware goes by.
        private int _threshold = 1;
        private int _nativeThreshold = 1;

        public SerialPort(string portName, int baudRate = 9600, Parity parity = Parity.None, int dataBits = 8, StopBits stopBits = StopBits.One)
        {
            PortName = portName;
            BaudRate = baudRate;
            Parity = parity;
            DataBits = dataBits;
            StopBits = stopBits;
        }

        public string PortName { get; }

        public int BaudRate
        {
            get => _baudRate;
            set
            {
                _baudRate = value;
                _isConfigured = true;
            }
        }

        public bool InvertSignalLevels
        {
            get => Uart.Chip == Chip.Nxp ? throw new NotSupportedException() : _ring == null ? throw new ObjectDisposedException(PortName) : _isInverted;
            set => _isInverted = Uart.Chip == Chip.Nxp ? throw new NotSupportedException() : value;
        }

        public Parity Parity { get; set; }

        public int DataBits { get; set; }

        public StopBits StopBits { get; set; }

        public Handshake Handshake { get; set; }

        public int ReadTimeout { get; set; } = -1;

        public int WriteTimeout { get; set; } = -1;

        public int ReceivedBytesThreshold
        {
            get => _threshold;
            set => _threshold = _nativeThreshold = value;
        }

        public bool IsOpen { get; private set; }

        public int BytesToRead
        {
            get
            {
                Receive();
                return _ring != null ? _ring.Count : 0;
            }
        }

        private bool IsInTune => _isConfigured && _isInverted == Uart.IsLineInverted;

        private long ByteTime => 10_000_000 / _baudRate;

        public void Open()
        {
            if (IsOpen || Uart.RefusesToOpen)
            {
                throw IsOpen ? new InvalidOperationException() : new ArgumentException();
            }

            // What came while it was closed is lost.
            Receive();
            _ring = new ReceiveRing();
            _fifo = Uart.Chip == Chip.Esp32 ? new Esp32Fifo() : null;
            _isInverted &= Uart.Chip != Chip.Stm32;
            _isConfigured = Uart.Chip != Chip.Nxp;
            _nativeThreshold = Uart.Chip == Chip.Rp2040 ? 1 : _nativeThreshold;
            IsOpen = true;
            Uart.Openings++;
            Uart.Rings++;
        }

        public void Close() => IsOpen = false;

        public void Dispose()
        {
            Uart.CutWrites += _fifo != null && Uart.Time!() < _sendsUntil ? 1 : 0;
            _fifo = null;
            Uart.Rings -= _ring != null ? 1 : 0;
            _ring = null;
            IsOpen = false;
        }

        /// <summary>All or nothing, like the real one, which would wait for the rest.</summary>
        public int Read(byte[] buffer, int offset, int count)
        {
            if (_ring == null || count > BytesToRead)
            {
                Uart.Misuses++;
                throw new TimeoutException();
            }

            _ring.Take(buffer, offset, count);
            int left = _ring.Count;
            Uart.DuringRead?.Invoke();
            Uart.Slips += _ring.EndRead(arrived: BytesToRead - left, Uart.Race) ? 1 : 0;
            return count;
        }

        public void Write(byte[] buffer, int offset, int count)
        {
            // The ESP32 leaks on writes beyond its FIFO, and neither board checks that the port is open.
            Uart.Misuses += !IsOpen || count > 128 || WriteTimeout < 0 ? 1 : 0;
            byte[] bytes = new byte[count];
            Array.Copy(buffer, offset, bytes, 0, count);
            if (_fifo != null)
            {
                long now = Uart.Time!();
                _sendsUntil = (_sendsUntil > now ? _sendsUntil : now) + (count * ByteTime);
            }

            if (IsInTune)
            {
                Uart.Wire?.Send(this, bytes);
            }
        }

        private void Receive()
        {
            for (int next; Uart.Wire != null && (next = Uart.Wire.Receive(this)) >= 0;)
            {
                if (_ring == null || !IsInTune)
                {
                    continue;
                }

                if (_fifo != null)
                {
                    _fifo.Add((byte)next, _ring);
                }
                else
                {
                    _ring.Add((byte)next);
                }

                Uart.EventsPosted += _ring.Count >= _nativeThreshold ? 1 : 0;
            }

            _fifo?.HandOverIfQuiet(_ring!, ByteTime);
        }
    }
}
