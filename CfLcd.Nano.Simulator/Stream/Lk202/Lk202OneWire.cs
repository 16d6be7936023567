namespace CfLcd.Nano.Simulator
{
    /// <summary>The 1-Wire search and transaction, and the packets that answer them.</summary>
    internal sealed class Lk202OneWire
    {
        private const int Transaction = 1;
        private const int Search = 2;

        // A command's arguments. A search has only the first.
        private const int ActionOffset = 0;
        private const int FlagsOffset = 1;
        private const int SendBitsOffset = 2;
        private const int ReceiveBitsOffset = 3;
        private const int DataOffset = 4;

        // Table 15.
        private const int Preamble = 9002;
        private const int MoreFollows = 128;
        private const int PacketType = 49;

        // Table 16: add a CRC, read a CRC, reset the bus.
        private const int DefinedFlags = 0b1011;

        // Table 17.
        private const int Success = 0;
        private const int NoDevices = 2;

        private readonly OneWireBus _bus;

        public Lk202OneWire(OneWireBus bus) => _bus = bus;

        /// <summary>How many arguments the command has, as far as those heard so far tell.</summary>
        public static int ArgumentCount(byte[] heard)
        {
            if (heard.Length == 0 || heard[ActionOffset] != Transaction)
            {
                return 1;
            }

            return heard.Length < DataOffset ? DataOffset : DataOffset + BytesFor(heard[SendBitsOffset]);
        }

        /// <summary>Returns the answer, or null if the command is invalid.</summary>
        public byte[]? Execute(byte[] arguments) => arguments[ActionOffset] switch
        {
            Search => ListDevices(),
            Transaction when (arguments[FlagsOffset] & ~DefinedFlags) == 0 => Transact(arguments),
            _ => null,
        };

        private static int BytesFor(int bits) => (bits + 7) / 8;

        private static byte[] Frame(int error, byte[] data, bool isLast)
        {
            byte[] body = Bytes.Join(Bytes.Of(error), data);
            int length = isLast ? body.Length : body.Length + MoreFollows;
            return Bytes.Join(Bytes.Of(Preamble / 256, Preamble % 256, length, PacketType), body);
        }

        private static byte[] Identify(byte[] id, bool isCrcBad) => Bytes.Join(id, Bytes.Of(isCrcBad ? 1 : 0));

        private byte[] Transact(byte[] arguments)
        {
            int error = _bus.Count == 0 ? NoDevices : Success;
            byte[] read = _bus.Transact(index: 0, Bytes.From(arguments, DataOffset), BytesFor(arguments[ReceiveBitsOffset]));
            return Frame(error, read, isLast: true);
        }

        private byte[] ListDevices()
        {
            if (_bus.Count == 0)
            {
                return Frame(NoDevices, Identify(new byte[OneWireDevice.IdLength], isCrcBad: false), isLast: true);
            }

            byte[] packets = new byte[0];
            for (int index = 0; index < _bus.Count; index++)
            {
                OneWireDevice device = _bus.DeviceAt(index)!;
                packets = Bytes.Join(packets, Frame(Success, Identify(device.Id, device.IsFaulty), isLast: index == _bus.Count - 1));
            }

            return packets;
        }
    }
}
