using System.Collections;

namespace CfLcd.Nano.Simulator
{
    /// <summary>The baud rate and address, and everything that the module sends: keys and answers, with nothing to tell them apart.</summary>
    internal sealed class Lk202Port
    {
        private const int ReadBufferSize = 16;
        private const int SerialProtocol = 1;

        // "Set a Non-Standard Baud Rate".
        private const int CrystalHertz = 16_000_000;
        private const int LeastDivisor = 12;
        private const int MostDivisor = 2047;

        private readonly SerialLine? _serial;
        private readonly PortSettings _settings;
        private readonly Lk202Memory _memory;
        private readonly StoredFlag _sendsOnSerial;
        private readonly ArrayList _readBuffer = new();

        public Lk202Port(SerialLine? serial, PortSettings settings, Lk202Memory memory, Eeprom eeprom)
        {
            _serial = serial;
            _settings = settings;
            _memory = memory;
            _sendsOnSerial = eeprom.NewFlag(true);
        }

        public bool SelectProtocol(int protocol) => protocol <= SerialProtocol && _memory.Set(_sendsOnSerial, protocol == SerialProtocol);

        // Table 12.
        public bool SetBaudRate(int speed) => speed switch
        {
            83 => SaveBaudRate(1200),
            41 => SaveBaudRate(2400),
            207 => SaveBaudRate(4800),
            103 => SaveBaudRate(9600),
            51 => SaveBaudRate(19_200),
            34 => SaveBaudRate(28_800),
            25 => SaveBaudRate(38_400),
            16 => SaveBaudRate(57_600),
            12 => SaveBaudRate(76_800),
            8 => SaveBaudRate(115_200),
            _ => false,
        };

        public bool SetNonStandardBaudRate(int divisor) =>
            divisor is >= LeastDivisor and <= MostDivisor && SaveBaudRate(CrystalHertz / (8 * (divisor + 1)));

        /// <summary>Takes the 8-bit form of the address, which is even.</summary>
        public bool SetI2cAddress(int writeAddress) => writeAddress % 2 == 0 && _memory.Save(_settings.I2cAddress, writeAddress / 2);

        /// <summary>Sends on the selected protocol, whichever one is wired.</summary>
        public void Send(byte[] bytes, long at)
        {
            if (_sendsOnSerial.IsOn)
            {
                _serial?.Send(bytes, at, isAcknowledgement: false);
                return;
            }

            for (int i = 0; i < bytes.Length && _readBuffer.Count < ReadBufferSize; i++)
            {
                _readBuffer.Add(bytes[i]);
            }
        }

        /// <summary>Returns what is waiting for an I²C host, then zeros.</summary>
        public byte[] Read(int count)
        {
            byte[] bytes = new byte[count];
            for (int i = 0; i < count && _readBuffer.Count > 0; i++)
            {
                bytes[i] = (byte)_readBuffer[0]!;
                _readBuffer.RemoveAt(0);
            }

            return bytes;
        }

        public void Restart() => _readBuffer.Clear();

        private bool SaveBaudRate(int baudRate) => _serial != null && _memory.Save(_settings.BaudRate, baudRate);
    }
}
