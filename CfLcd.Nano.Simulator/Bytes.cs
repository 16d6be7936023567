using System;

namespace CfLcd.Nano.Simulator
{
    internal static class Bytes
    {
        public static byte[] Of(params int[] values)
        {
            byte[] bytes = new byte[values.Length];
            for (int i = 0; i < values.Length; i++)
            {
                bytes[i] = (byte)values[i];
            }

            return bytes;
        }

        public static byte[] OfAscii(string text)
        {
            byte[] bytes = new byte[text.Length];
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = (byte)text[i];
            }

            return bytes;
        }

        public static byte[] LowFirst(int value, int size)
        {
            byte[] bytes = new byte[size];
            for (int i = 0; i < size; i++)
            {
                bytes[i] = (byte)(value >> (8 * i));
            }

            return bytes;
        }

        public static int ReadLowFirst(byte[] bytes)
        {
            int value = 0;
            for (int i = 0; i < bytes.Length; i++)
            {
                value |= bytes[i] << (8 * i);
            }

            return value;
        }

        public static byte[] Repeat(int value, int count)
        {
            byte[] bytes = new byte[count];
            for (int i = 0; i < count; i++)
            {
                bytes[i] = (byte)value;
            }

            return bytes;
        }

        public static byte[] Masked(byte[] source, byte mask)
        {
            byte[] bytes = new byte[source.Length];
            for (int i = 0; i < source.Length; i++)
            {
                bytes[i] = (byte)(source[i] & mask);
            }

            return bytes;
        }

        public static bool AreEqual(byte[] bytes, params int[] values)
        {
            bool areEqual = bytes.Length == values.Length;
            for (int i = 0; areEqual && i < bytes.Length; i++)
            {
                areEqual = bytes[i] == values[i];
            }

            return areEqual;
        }

        public static byte[] Copy(byte[] source) => From(source, 0);

        public static byte[] From(byte[] source, int start) => Slice(source, start, source.Length - start);

        public static byte[] Slice(byte[] source, int start, int count)
        {
            byte[] slice = new byte[count];
            Array.Copy(source, start, slice, 0, count);
            return slice;
        }

        public static byte[] Join(byte[] first, byte[] second, byte[] third) => Join(Join(first, second), third);

        public static byte[] Join(byte[] first, byte[] second)
        {
            byte[] both = new byte[first.Length + second.Length];
            Array.Copy(first, both, first.Length);
            Array.Copy(second, 0, both, first.Length, second.Length);
            return both;
        }
    }
}
