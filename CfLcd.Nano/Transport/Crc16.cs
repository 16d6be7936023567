namespace CfLcd.Nano
{
    /// <summary>CRC-16/X-25, the checksum of Crystalfontz packets and of stored settings.</summary>
    internal static class Crc16
    {
        public static int Compute(byte[] bytes, int count)
        {
            int crc = 0xFFFF;
            for (int i = 0; i < count; i++)
            {
                // Eight rounds of x^16 + x^12 + x^5 + 1 at once: x is the byte's quotient, shifted to each tap.
                int mixed = crc ^ bytes[i];
                int x = (byte)(mixed ^ (mixed << 4));
                crc = (x << 8) ^ (x << 3) ^ (x >> 4) ^ (crc >> 8);
            }

            return crc ^ 0xFFFF;
        }
    }
}
