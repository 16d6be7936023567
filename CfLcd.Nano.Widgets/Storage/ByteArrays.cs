using System;

namespace CfLcd.Nano.Widgets
{
    internal static class ByteArrays
    {
        /// <summary>Copies a range of bytes. Any that lie past the end of the source are zero.</summary>
        public static byte[] Slice(byte[] bytes, int start, int length)
        {
            byte[] slice = new byte[length];
            Array.Copy(bytes, start, slice, 0, length < bytes.Length - start ? length : bytes.Length - start);
            return slice;
        }

        public static bool AreSame(byte[]? first, byte[]? second)
        {
            bool areSame = first != null && second != null && first.Length == second.Length;
            for (int index = 0; areSame && index < first!.Length; index++)
            {
                areSame = first[index] == second![index];
            }

            return areSame;
        }

        /// <summary>Whether every byte from a position on, if there is any, has one value.</summary>
        public static bool AreAll(byte[] bytes, int start, int value)
        {
            while (start < bytes.Length && bytes[start] == value)
            {
                start++;
            }

            return start == bytes.Length;
        }
    }
}
