using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A short text. Left and Right move along it; Up and Down go through an alphabet.</summary>
    public sealed class TextItem : EditorItem
    {
        private const string DefaultAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.";

        private readonly string _alphabet;
        private readonly char[] _characters;
        private readonly char[] _old;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="value">The text to start with.</param>
        /// <param name="length">The most characters it can hold, 1 to 255.</param>
        /// <param name="alphabet">The characters to choose from besides a space, or null for letters, digits and <c>-_.</c></param>
        public TextItem(string label, string value, int length, string? alphabet = null)
            : base(label)
        {
            _alphabet = " " + (alphabet ?? DefaultAlphabet);
            _characters = new char[Check.InRange(length, 1, 255, nameof(length))];
            _old = new char[length];
            Value = value;
        }

        /// <summary>The text, without trailing spaces. Reading it makes a string.</summary>
        public string Value
        {
            get => new(_characters, 0, Length);
            set
            {
                int length = 0;
                for (int index = 0; Screen.ReadCell(value, ref index) != '\0';)
                {
                    length++;
                }

                if (length > _characters.Length)
                {
                    throw new ArgumentException("The text must have at most " + _characters.Length + " characters, not " + length + ".");
                }

                for (int i = 0, index = 0; i < _characters.Length; i++)
                {
                    _characters[i] = i < length ? Screen.ReadCell(value, ref index) : ' ';
                }

                Invalidate();
            }
        }

        /// <inheritdoc/>
        protected override int PartCount => _characters.Length;

        /// <inheritdoc/>
        protected override bool IsModified
        {
            get
            {
                int i = _old.Length - 1;
                while (i >= 0 && _old[i] == _characters[i])
                {
                    i--;
                }

                return i >= 0;
            }
        }

        private int Length
        {
            get
            {
                int length = _characters.Length;
                while (length > 0 && _characters[length - 1] == ' ')
                {
                    length--;
                }

                return length;
            }
        }

        /// <inheritdoc/>
        public override void WriteValue(TextLine value)
        {
            for (int i = 0, length = Length; i < length; i++)
            {
                value.Add(_characters[i]);
            }
        }

        /// <inheritdoc/>
        protected override void WriteEditor(TextLine value)
        {
            for (int i = 0; i < _characters.Length; i++)
            {
                value.Cursor = i == Part ? value.Length : value.Cursor;
                value.Add(_characters[i]);
            }
        }

        /// <inheritdoc/>
        protected override void Remember() => Array.Copy(_characters, _old, _old.Length);

        /// <inheritdoc/>
        protected override void Restore() => Array.Copy(_old, _characters, _old.Length);

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            // A character from outside the alphabet steps onto its first or last.
            int at = _alphabet.IndexOf(_characters[Part]);
            _characters[Part] = _alphabet[((at < 0 ? 0 : at) + direction + _alphabet.Length) % _alphabet.Length];
            return true;
        }
    }
}
