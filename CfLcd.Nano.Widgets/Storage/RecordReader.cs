namespace CfLcd.Nano.Widgets
{
    /// <summary>Reads what a <see cref="RecordWriter"/> wrote, or finds that it is something else.</summary>
    internal sealed class RecordReader
    {
        private const int LongestNumber = 5;

        private readonly byte[] _bytes;
        private int _number;

        // Null if the record holds a number.
        private char[]? _text;

        public RecordReader(byte[] bytes, int start)
        {
            _bytes = bytes;
            Position = start;
        }

        public int Position { get; private set; }

        /// <summary>Whether a record ran past the end, or made no sense.</summary>
        public bool IsBroken { get; private set; }

        public int Id { get; private set; }

        /// <summary>Returns false at the end of the bytes, at a zero in place of a record, where the rest is erased, or at a broken record.</summary>
        public bool TryReadRecord()
        {
            if (ByteArrays.AreAll(_bytes, Position, SettingsFormat.Erased) || _bytes[Position] == 0)
            {
                return false;
            }

            int tag = ReadNumber();
            Id = tag / 2;
            _number = ReadNumber();
            _text = tag % 2 == 0 ? null : ReadText(length: _number);
            return !IsBroken;
        }

        /// <summary>The value in the record that was last read.</summary>
        public SettingValue MakeValue() => _text == null ? new SettingValue(_number) : new SettingValue(_text.Length > 0 ? new string(_text) : string.Empty);

        private char[] ReadText(int length)
        {
            IsBroken |= length < 0 || length > _bytes.Length - Position;
            char[] text = new char[IsBroken ? 0 : length];
            for (int index = 0; index < text.Length; index++)
            {
                text[index] = (char)ReadNumber();
            }

            return text;
        }

        private int ReadNumber()
        {
            int number = 0;
            for (int count = 0; count < LongestNumber && Position < _bytes.Length; count++)
            {
                int next = _bytes[Position++];
                number |= (next & 0x7F) << (7 * count);
                if (next < 0x80)
                {
                    return number;
                }
            }

            IsBroken = true;
            return 0;
        }
    }
}
