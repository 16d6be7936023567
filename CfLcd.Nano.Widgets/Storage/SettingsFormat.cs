using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Format 1 of stored settings, as docs/settings.md gives it: a version byte, a CRC, then a record for each setting.</summary>
    internal static class SettingsFormat
    {
        public const byte Version1 = 0xA1;
        public const int HeaderLength = 3;

        public static byte[] Encode(StoredValue[] values)
        {
            RecordWriter writer = new(HeaderLength);
            foreach (StoredValue value in values)
            {
                value.WriteTo(writer);
            }

            byte[] data = writer.ToArray();
            int crc = CrcOf(data, data.Length);
            data[0] = Version1;
            data[1] = (byte)crc;
            data[2] = (byte)(crc >> 8);
            return data;
        }

        public static bool IsValid(byte[] data)
        {
            if (data.Length < HeaderLength || data[0] != Version1)
            {
                return false;
            }

            RecordReader reader = new(data, HeaderLength);
            while (reader.TryReadRecord())
            {
            }

            return !reader.IsBroken && CrcOf(data, reader.Position) == (data[1] | (data[2] << 8));
        }

        /// <summary>Gives each record of valid data to the setting with its id, if there still is one.</summary>
        public static void Decode(byte[] data, StoredValue[] values)
        {
            RecordReader reader = new(data, HeaderLength);
            while (reader.TryReadRecord())
            {
                foreach (StoredValue value in values)
                {
                    if (value.Id == reader.Id)
                    {
                        value.Load(reader.Number, reader.Text);
                    }
                }
            }
        }

        // Of the version byte and the records.
        private static int CrcOf(byte[] data, int end)
        {
            byte[] covered = new byte[end - HeaderLength + 1];
            Array.Copy(data, HeaderLength - 1, covered, 0, covered.Length);
            covered[0] = Version1;
            return WidgetSeam.CrcOf(covered);
        }
    }
}
