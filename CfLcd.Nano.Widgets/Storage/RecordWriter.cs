using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Writes settings' records. Each number takes 7 bits to a byte, lowest first, with bit 7 set on all but the last.</summary>
    internal sealed class RecordWriter
    {
        private byte[] _bytes = new byte[32];

        /// <param name="start">How many bytes to leave for a header.</param>
        public RecordWriter(int start) => Length = start;

        public int Length { get; private set; }

        public void AddNumber(int id, int number)
        {
            Add(id * 2);
            Add(number);
        }

        public void AddText(int id, string text)
        {
            // On nanoCLR only this gives both halves of a surrogate pair.
            char[] characters = text.ToCharArray();
            Add((id * 2) + 1);
            Add(characters.Length);
            foreach (char character in characters)
            {
                Add(character);
            }
        }

        public byte[] ToArray() => Resized(Length);

        private void Add(int number)
        {
            // As its 32 bits, so that a negative number ends after five bytes.
            long rest = number & 0xFFFF_FFFFL;
            do
            {
                _bytes = Length < _bytes.Length ? _bytes : Resized(2 * Length);
                _bytes[Length++] = (byte)((rest & 0x7F) + (rest > 0x7F ? 0x80 : 0));
                rest >>= 7;
            }
            while (rest != 0);
        }

        private byte[] Resized(int length)
        {
            byte[] bytes = new byte[length];
            Array.Copy(_bytes, bytes, Length);
            return bytes;
        }
    }
}
