using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A short text. Left and Right move along it; Up and Down go through an alphabet.</summary>
    public sealed class TextItem : EditorItem
    {
        private const string DefaultAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.";

        private readonly string _alphabet;
        private readonly CellText _current;
        private readonly CellText _committed;

        // Made when it is first read, so that keys allocate nothing.
        private string? _committedString;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="value">The text to start with.</param>
        /// <param name="length">The most characters it can hold, 1 to 255.</param>
        /// <param name="alphabet">The characters to choose from besides a space, or null for letters, digits and <c>-_.</c></param>
        public TextItem(string label, string value, int length, string? alphabet = null)
            : base(label)
        {
            _alphabet = " " + (alphabet ?? DefaultAlphabet);
            _current = new CellText(Check.InRange(length, 1, 255, nameof(length)));
            _committed = new CellText(length);
            Value = value;
        }

        /// <summary>
        /// The text that shows, with any edit in progress, and without trailing spaces. Reading it makes a string. Any thread may set it;
        /// that takes the place of any edit, and is what Cancel returns to.
        /// </summary>
        public string Value
        {
            get
            {
                lock (this)
                {
                    return _current.MakeString();
                }
            }

            set
            {
                int length = CellText.CountCells(value);
                if (length > _current.Capacity)
                {
                    throw new ArgumentException("The text must have at most " + _current.Capacity + " characters, not " + length + ".");
                }

                lock (this)
                {
                    _current.Read(value);
                    Invalidate();
                    if (!IsCalledByKey)
                    {
                        Commit();
                    }
                }
            }
        }

        /// <summary>The text that Enter last kept, or that code last set. Any thread may read it, and only the first read after a change allocates.</summary>
        public string Committed
        {
            get
            {
                lock (this)
                {
                    return _committedString ?? CreateCommittedString();
                }
            }
        }

        /// <inheritdoc/>
        protected override int PartCount => _current.Capacity;

        /// <inheritdoc/>
        protected override bool IsModified => !_current.IsSameAs(_committed);

        /// <inheritdoc/>
        public override void WriteValue(TextLine value)
        {
            for (int cell = 0, length = _current.Length; cell < length; cell++)
            {
                value.Add(_current[cell]);
            }
        }

        /// <inheritdoc/>
        protected override void WriteEditor(TextLine value)
        {
            for (int cell = 0; cell < _current.Capacity; cell++)
            {
                value.Cursor = cell == Part ? value.Length : value.Cursor;
                value.Add(_current[cell]);
            }
        }

        /// <inheritdoc/>
        protected override void Remember()
        {
        }

        /// <inheritdoc/>
        protected override void Restore()
        {
            lock (this)
            {
                _current.CopyFrom(_committed);
            }
        }

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            lock (this)
            {
                // A character from outside the alphabet steps onto its first or last.
                int at = _alphabet.IndexOf(_current[Part]);
                _current.Put(Part, _alphabet[((at < 0 ? 0 : at) + direction + _alphabet.Length) % _alphabet.Length]);
                return true;
            }
        }

        private protected override void Commit()
        {
            lock (this)
            {
                if (IsModified)
                {
                    _committed.CopyFrom(_current);
                    _committedString = null;
                }
            }
        }

        private string CreateCommittedString() => _committedString = _committed.MakeString();
    }
}
