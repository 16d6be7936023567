namespace CfLcd.Nano
{
    /// <summary>The connection to one module: its serial port or I²C device, the clock that times it, and its counters.</summary>
    internal sealed class Link
    {
        public const int MinBaudRate = 977;
        public const int MaxBaudRate = 153_800;

        // The range that I²C leaves to devices.
        public const int FirstAddress = 0x08;
        public const int LastAddress = 0x77;

        /// <summary>A failed transfer that took this long has hung. On an ESP32 a stuck bus blocks the transfer, and every thread, for 1 s.</summary>
        public const int HungUs = 100_000;

        private const int BitsPerByte = 10;

        // An ESP32 hands over what it has received only after ten quiet byte times. One more is for its rounding.
        private const int QuietBytesBeforeHandOver = 11;

        public readonly ISerialLink? Serial;
        public readonly II2cLink? I2c;

        /// <summary>Null unless the link is a board's serial port.</summary>
        public readonly RingReader? Ring;

        public readonly ForwardClock Clock;
        public readonly LinkCounters Counters = new();

        /// <summary>For a display whose protocol owns its port.</summary>
        public Link(IClock? clock) => Clock = new ForwardClock(clock);

        public Link(ISerialLink serial, int baudRate, IClock? clock)
            : this(clock)
        {
            Argument.NotNull(serial, Name.Link);
            Serial = serial;
            Ring = serial is ISlippingLink slipping ? new RingReader(slipping, Clock, Counters) : null;
            serial.BaudRate = Argument.InRange(baudRate, MinBaudRate, MaxBaudRate, Name.BaudRate);
        }

        public Link(II2cLink i2c, IClock? clock)
            : this(clock)
        {
            Argument.NotNull(i2c, Name.Link);
            I2c = i2c;
        }

        /// <summary>Where the module is looked for: the baud rate, or the I²C address.</summary>
        public int Endpoint
        {
            get => Serial != null ? Serial.BaudRate : I2c!.Address;
            set
            {
                if (Serial != null)
                {
                    Serial.BaudRate = value;
                }
                else
                {
                    I2c!.Address = value;
                }
            }
        }

        /// <summary>Whether a transfer has hung since <see cref="ForgetHang"/>.</summary>
        public bool HasHung { get; private set; }

        /// <summary>Counts a transfer's fault, and returns it. The clock must have been read just before the transfer, and not since.</summary>
        public LcdStatus AddTransferFault(LcdStatus fault)
        {
            HasHung |= fault == LcdStatus.PortFault && Serial == null && Clock.ReadStep() >= HungUs;
            return Counters.AddFault(fault);
        }

        public void ForgetHang() => HasHung = false;

        /// <summary>Takes bytes that the serial port has received. On a board, it takes none until the expected number is there or no more are coming.</summary>
        public int Receive(byte[] buffer, int offset, int count, int expected) =>
            Ring != null ? Ring.Read(buffer, offset, count, expected) : Serial!.Read(buffer, offset, count);

        /// <summary>How long a number of bytes takes on a serial line, in microseconds.</summary>
        public int LineTimeOf(int bytes) => bytes * ((BitsPerByte * 1_000_000 / Serial!.BaudRate) + 1);

        /// <summary>How long a board may take to receive a number of bytes, in microseconds; 0 on any other link.</summary>
        public int BoardDelayOf(int bytes) => Ring != null ? LineTimeOf(bytes + QuietBytesBeforeHandOver) : 0;

        public void Close()
        {
            Serial?.Dispose();
            I2c?.Dispose();
        }
    }
}
