using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A short text. Left and Right move along it; Up and Down go through an alphabet.</summary>
    public sealed class TextItem : EditorItem
    {
        private const string DefaultAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.";

        // Fields, since loading a literal allocates on nanoCLR.
        private static readonly string DoneWord = "Done";
        private static readonly string DeleteWord = "Delete";
        private static readonly string ClearWord = "Clear";

        private readonly string _alphabet;
        private readonly CellText _current;
        private readonly CellText _committed;

        // Made when it is first read, so that keys allocate nothing.
        private string? _committedString;

        // What Enter would do at the cursor.
        private TextCommand _command;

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

        // In the order that Up passes them, on its way from the alphabet's end round to the space.
        private enum TextCommand
        {
            Clear = -3,
            Delete,
            Done,
            None,
        }

        /// <summary>
        /// The text that shows, with any edit in progress, and without trailing spaces. Reading it makes a string. Any thread may set it;
        /// another text takes the place of any edit, and is what Cancel returns to. Setting the text that already shows does nothing.
        /// </summary>
        public string Value
        {
            get
            {
                if (ProposedText is string proposed)
                {
                    return proposed;
                }

                lock (this)
                {
                    NoteRead();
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

                // An empty text only blanks a PIN's editor.
                if (HoldsPin && length > 0 && !Pin.IsValid(value) && !IsCalledByKey)
                {
                    throw Pin.Error();
                }

                if (Proposal.FirstShown != null && Proposal.TryChange(this, 0, value))
                {
                    return;
                }

                lock (this)
                {
                    if (_current.IsSameAs(value))
                    {
                        NoteSameValue();
                        return;
                    }

                    _current.Read(value);
                    NoteNewValue();
                    if (!IsCalledByKey)
                    {
                        NoteNewCell();
                    }
                }
            }
        }

        /// <summary>The text that Enter last kept, or that code last set. Any thread may read it, and only the first read after a change allocates.</summary>
        public string Committed
        {
            get
            {
                NoteRead();
                return ReadCommitted();
            }
        }

        /// <summary>Whether it shows as asterisks, but for the character at the cursor.</summary>
        public bool IsMasked { get; set; }

        /// <summary>
        /// Whether the editor starts at the end of the text, where Up and Down also offer Done, Delete and Clear, and Enter carries one out.
        /// That works on every <see cref="KeyLayout"/>.
        /// </summary>
        public bool OffersCommands { get; set; }

        /// <summary>Whether it is a <see cref="PinItem"/>'s editor, which commits nothing but a PIN.</summary>
        internal bool HoldsPin { get; set; }

        internal int Capacity => _current.Capacity;

        /// <inheritdoc/>
        protected override int PartCount => _current.Capacity + (OffersCommands ? 1 : 0);

        /// <inheritdoc/>
        protected override bool IsModified => !_current.IsSameAs(_committed);

        private string? ProposedText => Proposal.FirstShown == null ? null : Proposal.Find(this)?.Text;

        /// <inheritdoc/>
        public override void WriteValue(TextLine value)
        {
            for (int cell = 0, length = _current.Length; cell < length; cell++)
            {
                value.Add(IsMasked ? '*' : _current[cell]);
            }
        }

        /// <inheritdoc/>
        public override MenuItem? HandleKey(Key key, int repeats)
        {
            if (key == Key.Enter && _command is TextCommand.Delete or TextCommand.Clear)
            {
                Erase();
                return this;
            }

            int part = Part;
            MenuItem? next = base.HandleKey(key, repeats);
            if (Part != part)
            {
                NoteNewCell();
            }

            return next;
        }

        /// <summary>Commits a text that fits, even from a key's handler or in the middle of an edit that shows the same.</summary>
        internal void Replace(string text)
        {
            lock (this)
            {
                _current.Read(text);
                Invalidate();
                CommitChoice(isByCode: true);
                NoteNewCell();
            }
        }

        internal override SettingValue GetCommitted() => new(ReadCommitted());

        internal override SettingValue GetWidest()
        {
            char highest = ' ';
            foreach (char character in _alphabet.ToCharArray())
            {
                highest = character > highest ? character : highest;
            }

            return new SettingValue(new string(highest, _current.Capacity));
        }

        internal override SettingValue? Fit(SettingValue value) =>
            value.Text != null && CellText.CountCells(value.Text) <= _current.Capacity && (!HoldsPin || Pin.IsValid(value.Text)) ? value : null;

        internal override string? FindOwnRefusal() => HoldsPin && !(ProposedText is string proposed ? Pin.IsValid(proposed) : Pin.IsValid(_current)) ? Pin.Refusal : null;

        internal override Key StepThroughParts(Key key, bool canStepBack) =>
            key == Key.Enter && _command != TextCommand.None ? key : base.StepThroughParts(key, canStepBack);

        /// <inheritdoc/>
        protected override void WriteEditor(TextLine value)
        {
            int length = _current.Length;
            for (int cell = 0; cell < PartCount; cell++)
            {
                value.Cursor = cell == Part ? value.Length : value.Cursor;
                if (cell == Part && _command != TextCommand.None)
                {
                    value.Add('[');
                    value.Add(_command == TextCommand.Done ? DoneWord : _command == TextCommand.Delete ? DeleteWord : ClearWord);
                    value.Cursor = value.Length;
                    value.Add(']');
                }
                else if (cell < _current.Capacity)
                {
                    value.Add(IsMasked && cell != Part && cell < length ? '*' : _current[cell]);
                }
            }
        }

        /// <inheritdoc/>
        protected override void Remember()
        {
            MoveTo(OffersCommands ? _current.Length : 0);
            NoteNewCell();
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
                // The commands come before the alphabet, and are all that there is past the last cell.
                bool hasCell = Part < _current.Capacity;
                int first = OffersCommands ? (int)TextCommand.Clear : 0;
                int count = (hasCell ? _alphabet.Length : 0) - first;
                int next = first + ((FindChoice() - first + direction + count) % count);
                _command = next < 0 ? (TextCommand)next : TextCommand.None;
                if (next >= 0)
                {
                    _current.Put(Part, _alphabet[next]);
                }
                else if (hasCell)
                {
                    // Undo the characters that the user stepped through to reach the command.
                    _current.PutBack(Part);
                }

                return hasCell;
            }
        }

        private protected override void Show(SettingValue value)
        {
            _current.Read(value.Text!);
            NoteNewCell();
        }

        private protected override bool TryCommitShown()
        {
            bool isNew = IsModified;
            if (isNew)
            {
                _committed.CopyFrom(_current);
                _committedString = null;
            }

            return isNew;
        }

        // Where the cursor's command or character is in the cycle. A character from outside the alphabet counts as its first.
        private int FindChoice()
        {
            if (_command != TextCommand.None)
            {
                return (int)_command;
            }

            int at = _alphabet.IndexOf(_current[Part]);
            return at < 0 ? 0 : at;
        }

        // Call when the cursor has come to another cell, or the text under it has been replaced.
        private void NoteNewCell()
        {
            _command = OffersCommands && Part >= _current.Length ? TextCommand.Done : TextCommand.None;
            if (Part < _current.Capacity)
            {
                _current.SaveCell(Part);
            }
        }

        // Delete takes the cell at the cursor or, past the text's end, the one before. Delete stays selected, so that each Enter removes one more.
        private void Erase()
        {
            lock (this)
            {
                if (_command == TextCommand.Clear)
                {
                    _current.Clear();
                    MoveTo(0);
                    NoteNewCell();
                }
                else if (Part < _current.Length)
                {
                    _current.RemoveAt(Part);
                    NoteNewCell();
                }
                else if (Part > 0)
                {
                    MoveTo(Part - 1);
                    _current.RemoveAt(Part);
                    _current.SaveCell(Part);
                }
            }

            RaiseChanged();
        }

        private string ReadCommitted()
        {
            lock (this)
            {
                return _committedString ?? CreateCommittedString();
            }
        }

        private string CreateCommittedString() => _committedString = _committed.MakeString();
    }
}
