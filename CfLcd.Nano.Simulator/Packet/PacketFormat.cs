namespace CfLcd.Nano.Simulator
{
    /// <summary>A packet is a type, a length, so many bytes of data, and a CRC with its low byte first.</summary>
    internal static class PacketFormat
    {
        public const int TypeOffset = 0;
        public const int LengthOffset = 1;
        public const int HeaderSize = 2;
        public const int CrcSize = 2;
        public const int MostData = 22;

        // The top two bits of a type say what kind of packet it is, and are clear in a command.
        public const int ReplyKind = 0x40;
        public const int ErrorKind = 0xC0;

        public const int KeyReport = 0x80;
        public const int FanReport = 0x81;
        public const int TemperatureReport = 0x82;

        public static bool IsCommand(int type) => type < ReplyKind;

        public static byte[] Frame(int type, byte[] data)
        {
            byte[] body = Bytes.Join(Bytes.Of(type, data.Length), data);
            return Bytes.Join(body, Bytes.LowFirst(Checksums.OfPacket(body), CrcSize));
        }

        public static bool HasGoodCrc(byte[] packet)
        {
            int bodySize = packet.Length - CrcSize;
            return Checksums.OfPacket(Bytes.Slice(packet, 0, bodySize)) == Bytes.ReadLowFirst(Bytes.From(packet, bodySize));
        }
    }
}
