namespace CfLcd.Nano.Widgets
{
    /// <summary>Writes settings' records. Each number takes 7 bits to a byte, lowest first, with bit 7 set on all but the last.</summary>
    internal sealed class RecordWriter
    {
        private byte[] _bytes = new byte[32];

        /// <param name="start">How many bytes to leave for a header.</param>
        public RecordWriter(int start) => Length = start;

        public int Length { get; private set; }

        public void Add(int id, SettingValue value)
        {
            if (value.Text == null)
            {
                AddNumber(id * 2);
                AddNumber(value.Number);
                return;
            }

            // On nanoCLR only this gives both halves of a surrogate pair.
            char[] characters = value.Text.ToCharArray();
            AddNumber((id * 2) + 1);
            AddNumber(characters.Length);
            foreach (char character in characters)
            {
                AddNumber(character);
            }
        }

        public void AddBytes(byte[] bytes)
        {
            foreach (byte value in bytes)
            {
                AddByte(value);
            }
        }

        public byte[] ToArray() => ByteArrays.Slice(_bytes, 0, Length);

        private void AddNumber(int number)
        {
            // As its 32 bits, so that a negative number ends after five bytes.
            long rest = number & 0xFFFF_FFFFL;
            do
            {
                AddByte((byte)((rest & 0x7F) + (rest > 0x7F ? 0x80 : 0)));
                rest >>= 7;
            }
            while (rest != 0);
        }

        private void AddByte(byte value)
        {
            _bytes = Length < _bytes.Length ? _bytes : ByteArrays.Slice(_bytes, 0, 2 * Length);
            _bytes[Length++] = value;
        }
    }
}
