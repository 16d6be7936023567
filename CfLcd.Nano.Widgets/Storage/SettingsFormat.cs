namespace CfLcd.Nano.Widgets
{
    /// <summary>Format 1 of stored settings, as docs/settings.md gives it: a version byte, a CRC, then a record for each setting.</summary>
    internal static class SettingsFormat
    {
        public const byte Version1 = 0xA1;
        public const byte Erased = 0xFF;
        public const int HeaderLength = 3;

        /// <summary>Fills in the header that has been left before some records, and returns the same array.</summary>
        public static byte[] AddHeader(byte[] data)
        {
            int crc = CrcOf(data, data.Length);
            data[0] = Version1;
            data[1] = (byte)crc;
            data[2] = (byte)(crc >> 8);
            return data;
        }

        /// <summary>Returns a copy's header and records without what follows them, or null if they are not valid.</summary>
        public static byte[]? Extract(byte[]? copy)
        {
            if (copy == null || copy.Length < HeaderLength || copy[0] != Version1)
            {
                return null;
            }

            RecordReader reader = new(copy, HeaderLength);
            while (reader.TryReadRecord())
            {
            }

            return !reader.IsBroken && CrcOf(copy, reader.Position) == (copy[1] | (copy[2] << 8)) ? ByteArrays.Slice(copy, 0, reader.Position) : null;
        }

        public static bool IsBlank(byte[] copy) => ByteArrays.AreAll(copy, 0, Erased) || ByteArrays.AreAll(copy, 0, 0);

        // Of the version byte and the records.
        private static int CrcOf(byte[] data, int end)
        {
            byte[] covered = ByteArrays.Slice(data, HeaderLength - 1, end - HeaderLength + 1);
            covered[0] = Version1;
            return WidgetSeam.CrcOf(covered);
        }
    }
}
