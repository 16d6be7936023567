using System;

namespace CfLcd.Nano.Tests
{
    /// <summary>Bytes as text, so that expectations read like the datasheets and failures show both sides.</summary>
    internal static class Hex
    {
        private const string Digits = "0123456789ABCDEF";

        public static string Of(byte[] bytes) => Of(bytes, bytes.Length);

        public static string Of(byte[] bytes, int count)
        {
            char[] text = new char[count * 3];
            for (int i = 0; i < count; i++)
            {
                text[3 * i] = Digits[bytes[i] >> 4];
                text[(3 * i) + 1] = Digits[bytes[i] & 15];
                text[(3 * i) + 2] = ' ';
            }

            return count == 0 ? string.Empty : new string(text, 0, text.Length - 1);
        }

        public static byte[] Parse(string hex)
        {
            byte[] bytes = new byte[(hex.Length + 1) / 3];
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = (byte)Convert.ToInt32(hex.Substring(3 * i, 2), 16);
            }

            return bytes;
        }

        public static Packet ToPacket(string hex)
        {
            Packet packet = new();
            Parse(hex).CopyTo(packet.Bytes, 0);
            return packet;
        }

        /// <summary>Reads Crystalfontz's notation: ASCII, with a backslash and three decimal digits for any other byte.</summary>
        public static string OfEscaped(string text)
        {
            byte[] bytes = new byte[text.Length];
            int count = 0;
            for (int i = 0; i < text.Length; i += text[i] == '\\' ? 4 : 1)
            {
                bytes[count++] = (byte)(text[i] == '\\' ? Convert.ToInt32(text.Substring(i + 1, 3), 10) : text[i]);
            }

            return Of(bytes, count);
        }
    }
}
