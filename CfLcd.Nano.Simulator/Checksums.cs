namespace CfLcd.Nano.Simulator
{
    /// <summary>CRCs worked from their definitions, a bit at a time.</summary>
    internal static class Checksums
    {
        /// <summary>CRC-8/MAXIM.</summary>
        public static int OfOneWire(byte[] bytes) => ReflectedCrc(bytes, polynomial: 0x8C, seed: 0);

        /// <summary>CRC-16/X-25.</summary>
        public static int OfPacket(byte[] bytes) => ReflectedCrc(bytes, polynomial: 0x8408, seed: 0xFFFF) ^ 0xFFFF;

        private static int ReflectedCrc(byte[] bytes, int polynomial, int seed)
        {
            int crc = seed;
            foreach (byte value in bytes)
            {
                crc ^= value;
                for (int bit = 0; bit < 8; bit++)
                {
                    crc = (crc & 1) != 0 ? (crc >> 1) ^ polynomial : crc >> 1;
                }
            }

            return crc;
        }
    }
}
