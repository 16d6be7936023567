namespace CfLcd.Nano
{
    /// <summary>
    /// What the display should show. Drawing changes only this buffer; <see cref="LcdModule.Poll"/> and
    /// <see cref="LcdModule.Flush"/> send the difference. Columns and rows count from 0, and whatever falls
    /// off the screen is clipped. Any thread may draw.
    /// </summary>
    public sealed class Screen
    {
        /// <summary>How many custom glyphs a module holds.</summary>
        public const int GlyphCount = 8;

        internal const int MaxRows = 4;

        private const int MaxFieldWidth = 255;

        internal readonly CellGrid Grid;
        internal readonly GlyphSlots Glyphs;
        internal readonly Cursor Cursor = new();

        /// <summary>Whether anything has been drawn since the glass last took the screen.</summary>
        internal bool IsDrawnOn;

        /// <summary>Whether a drawn glyph has found no slot since <see cref="ForgetShortage"/>.</summary>
        internal bool HasRunShortOfSlots;

        private readonly Typesetter _typesetter;
        private bool _usesDecimalComma;

        // Null until a module shows it.
        private WorkSignal? _work;

        /// <summary>Makes a screen with no display behind it, such as to test a widget. A module has its own.</summary>
        /// <param name="columns">1 to 40.</param>
        /// <param name="rows">1 to 4.</param>
        /// <param name="rom">Its characters, or null for <see cref="CharacterRom.Ascii"/>.</param>
        /// <param name="glyphWidth">5, or 6 where cells touch.</param>
        public Screen(int columns, int rows, CharacterRom? rom = null, int glyphWidth = 5)
        {
            Grid = new CellGrid(Argument.InRange(columns, 1, ColumnSet.MaxColumns, Name.Columns), Argument.InRange(rows, 1, MaxRows, Name.Rows));
            GlyphWidth = Argument.InRange(glyphWidth, 5, 6, Name.GlyphWidth);
            Glyphs = new GlyphSlots(Grid);
            _typesetter = new Typesetter(rom ?? CharacterRom.Ascii, Grid);
        }

        /// <summary>The width in cells, up to 40.</summary>
        public int Columns => Grid.Columns;

        /// <summary>The height in cells, up to 4.</summary>
        public int Rows => Grid.Texts.Length;

        /// <summary>A glyph's width in pixels: 5, or 6 on models whose cells touch. Every glyph is 8 high.</summary>
        public int GlyphWidth { get; }

        /// <summary>If set, a character that the ROM lacks borrows a glyph slot for the bitmap this returns. It may be asked again at any Poll.</summary>
        public GlyphSource? GlyphSource
        {
            get => _typesetter.Borrowed?.Source;
            set
            {
                lock (this)
                {
                    _typesetter.UseSource(value, Glyphs);
                    Grid.Revise();
                }
            }
        }

        /// <summary>How the cursor looks. It starts hidden.</summary>
        public CursorStyle CursorStyle
        {
            get => Cursor.Style;
            set
            {
                Argument.UpTo((int)value, (int)CursorStyle.BlinkingUnderline, Name.Value);
                lock (this)
                {
                    if (Cursor.Style != value)
                    {
                        Cursor.Restyle(value);
                        Grid.Revise();
                    }

                    MarkDirty();
                }
            }
        }

        /// <summary>Whether numbers have a comma in place of the point. A panel's widgets and menus follow it too.</summary>
        public bool UsesDecimalComma
        {
            get => _usesDecimalComma;
            set
            {
                lock (this)
                {
                    _usesDecimalComma = value;
                    Grid.Revise();
                }
            }
        }

        internal CharacterRom Rom => _typesetter.Rom;

        /// <summary>Null unless there is a <see cref="GlyphSource"/>.</summary>
        internal BorrowedLetters? Borrowed => _typesetter.Borrowed;

        /// <summary>Returns how many cells a string takes. An accented letter or an emoji takes one, and voiced kana two.</summary>
        /// <param name="text">The string.</param>
        public static int Measure(string text)
        {
            int cells = 0;
            char character;
            for (int index = 0; (character = ReadCell(text, ref index)) != '\0';)
            {
                cells += Measure(character);
            }

            return cells;
        }

        /// <summary>Returns how many cells a character takes: 2 for voiced kana such as ガ, else 1.</summary>
        /// <param name="character">The character.</param>
        public static int Measure(char character) => Kana.TakeMark(ref character) == '\0' ? 1 : 2;

        /// <summary>Steps through a string a character at a time, for code that lays text out itself. <see cref="Measure(char)"/> gives each one's cells.</summary>
        /// <param name="text">The string.</param>
        /// <param name="index">Where a character starts, 0 to the string's length. It is moved to the next.</param>
        /// <returns>The character, with its accent composed; NUL if there are no more.</returns>
        public static char ReadCell(string text, ref int index)
        {
            Argument.NotNull(text, Name.Text);
            Argument.UpTo(index, text.Length, Name.Index);
            return Unicode.ReadCell(text, ref index);
        }

        /// <summary>Whether the ROM has this exact character.</summary>
        /// <param name="character">The character.</param>
        public bool CanShow(char character) => _typesetter.Rom.TryFind(character, out _);

        /// <summary>Moves the cursor, which only marks a cell: it does not affect where text goes.</summary>
        /// <param name="column">The column; off the screen means the nearest edge.</param>
        /// <param name="row">The row; off the screen means the nearest edge.</param>
        public void SetCursorPosition(int column, int row)
        {
            lock (this)
            {
                Cursor.MoveTo(Clamp(column, Grid.Columns - 1), Clamp(row, Rows - 1));
                if (Cursor.Style != CursorStyle.None)
                {
                    Grid.Revise();
                }

                MarkDirty();
            }
        }

        /// <summary>Blanks every cell.</summary>
        public void Clear()
        {
            lock (this)
            {
                for (int row = 0; row < Rows; row++)
                {
                    BlankClipped(row, 0, Columns);
                }

                Borrowed?.NoteCleared();
            }
        }

        /// <summary>Draws text on one row. A character that the ROM lacks becomes a near one, or <c>?</c>.</summary>
        /// <param name="column">The column of the first cell.</param>
        /// <param name="row">The row.</param>
        /// <param name="text">Any string. None of it is ever taken as a command.</param>
        /// <returns>The column after the last cell drawn.</returns>
        public int Write(int column, int row, string text)
        {
            Argument.NotNull(text, Name.Text);
            if (!HasRow(row))
            {
                return column;
            }

            lock (this)
            {
                MarkDirty();
                return _typesetter.Draw(column, row, text, Grid.Columns);
            }
        }

        /// <summary>Fills a field: text that is too short is padded with spaces, and text that is too long loses its end.</summary>
        /// <param name="column">The field's first column.</param>
        /// <param name="row">The row.</param>
        /// <param name="text">Any string.</param>
        /// <param name="width">The field's width in cells, 0 to 255.</param>
        /// <param name="alignment">Where the text sits in the field.</param>
        public void Write(int column, int row, string text, int width, Alignment alignment = Alignment.Left)
        {
            Argument.NotNull(text, Name.Text);
            int fieldEnd = column + Argument.UpTo(width, MaxFieldWidth, Name.Width);
            if (!HasRow(row))
            {
                return;
            }

            int start = alignment == Alignment.Left ? column : Align(column, width - Measure(text), alignment);
            lock (this)
            {
                MarkDirty();
                int end = _typesetter.Draw(start, row, text, Clamp(fieldEnd, Grid.Columns));
                BlankClipped(row, column, start);
                BlankClipped(row, end, fieldEnd);
            }
        }

        /// <summary>Fills a whole row.</summary>
        /// <param name="row">The row.</param>
        /// <param name="text">Any string.</param>
        /// <param name="alignment">Where the text sits in the row.</param>
        public void WriteRow(int row, string text, Alignment alignment = Alignment.Left)
        {
            CellGrid grid = Grid;
            if (alignment != Alignment.Left || text is null || row < 0 || row >= grid.Texts.Length)
            {
                Write(0, row, text!, grid.Columns, alignment);
            }
            else if (text != grid.Texts[row] || _typesetter.Borrowed != null)
            {
                int columns = grid.Columns;
                lock (this)
                {
                    MarkDirty();
                    int end = _typesetter.Draw(0, row, text, columns);
                    if (end < columns)
                    {
                        _typesetter.Blank(row, end, columns);
                    }

                    // Do not cache the string if letters may borrow glyphs, whose slots change, or if it is too long to be worth holding in memory.
                    grid.NoteText(row, _typesetter.Borrowed == null && text.Length <= columns ? text : null);
                }
            }
        }

        /// <summary>Draws one character, as it would be drawn in a string.</summary>
        /// <param name="column">The column.</param>
        /// <param name="row">The row.</param>
        /// <param name="character">Any character.</param>
        public void Write(int column, int row, char character)
        {
            if (HasRow(row) && column < Grid.Columns)
            {
                lock (this)
                {
                    MarkDirty();
                    _typesetter.DrawCharacter(column, row, character, Grid.Columns);
                }
            }
        }

        /// <summary>Draws an integer or fixed-point number without making a string: 215 with one decimal is <c>21.5</c>.</summary>
        /// <param name="column">The field's first column.</param>
        /// <param name="row">The row.</param>
        /// <param name="value">The number, in units of its last digit.</param>
        /// <param name="decimals">Digits after the point, 0 to 9.</param>
        /// <param name="width">The field's width, 0 to 255; 0 takes what the number needs. A number that does not fit shows as <c>#</c> signs.</param>
        /// <param name="alignment">Where the number sits in the field.</param>
        /// <param name="minDigits">Pads with leading zeros to this many digits, 1 to 10.</param>
        /// <returns>The column after the field.</returns>
        public int WriteNumber(int column, int row, int value, int decimals = 0, int width = 0, Alignment alignment = Alignment.Right, int minDigits = 1)
        {
            Argument.UpTo(decimals, Digits.Most - 1, Name.Decimals);
            Argument.UpTo(width, MaxFieldWidth, Name.Width);
            int length = Digits.LengthOf(value, decimals, Argument.InRange(minDigits, 1, Digits.Most, Name.MinDigits));
            int fieldWidth = width == 0 ? length : width;
            bool fits = length <= fieldWidth;
            int shown = fits ? length : fieldWidth;
            int start = Align(column, fieldWidth - shown, alignment);
            lock (this)
            {
                for (int fromRight = 0; fromRight < shown; fromRight++)
                {
                    Put(start + shown - 1 - fromRight, row, fits ? Digits.CharacterAt(fromRight, length, value, decimals, _usesDecimalComma) : '#');
                }

                BlankClipped(row, column, start);
                BlankClipped(row, start + shown, column + fieldWidth);
            }

            return column + fieldWidth;
        }

        /// <summary>Puts a raw ROM code in a cell.</summary>
        /// <param name="column">The column.</param>
        /// <param name="row">The row.</param>
        /// <param name="code">0 to 255. Codes 0 to 7 are the custom glyphs, and 8 to 15 repeat them.</param>
        public void SetCode(int column, int row, int code)
        {
            Argument.UpTo(code, 0xFF, Name.Code);
            lock (this)
            {
                Put(column, row, code < RomTables.FirstCode ? code % GlyphCount : code);
            }
        }

        /// <summary>Returns the ROM code in a cell of the buffer, 0 to 255; a space (32) off the screen.</summary>
        /// <param name="column">The column.</param>
        /// <param name="row">The row.</param>
        public int GetCode(int column, int row)
        {
            lock (this)
            {
                Borrowed?.ShareSlots();
                int code = Contains(column, row) ? Grid.Codes[(row * Grid.Columns) + column] : Cells.Preserved;
                return code == Cells.Preserved ? CharacterRom.Space : code;
            }
        }

        /// <summary>Returns a row of the buffer as text, for tests and logs. A glyph reads as U+FFFD. This allocates.</summary>
        /// <param name="row">The row; one off the screen is blank.</param>
        public string GetRow(int row)
        {
            char[] text = new char[Grid.Columns];
            lock (this)
            {
                for (int column = 0; column < text.Length; column++)
                {
                    text[column] = _typesetter.Rom.CharacterOf(GetCode(column, row));
                }
            }

            return new string(text);
        }

        /// <summary>Defines a glyph and takes its slot out of sharing. Show it with <see cref="SetCode"/>.</summary>
        /// <param name="slot">0 to 7.</param>
        /// <param name="rows">
        /// 8 rows from the top, bit 0 at the right. Bit 7 makes a row blink on a CFA635. Bits that the model lacks are ignored.
        /// </param>
        public void DefineGlyph(int slot, byte[] rows)
        {
            Argument.UpTo(slot, GlyphCount - 1, Name.Slot);
            long bitmap = GlyphBitmap.FromRows(rows);
            lock (this)
            {
                Glyphs.Define(slot, bitmap);
                MarkDirty();
            }
        }

        /// <summary>
        /// Draws a bitmap through a shared slot. Equal bitmaps take one slot, and a slot is reused only
        /// when neither the buffer nor the glass shows it.
        /// </summary>
        /// <param name="column">The column.</param>
        /// <param name="row">The row.</param>
        /// <param name="bitmap">A byte per row, top row highest: <c>0x040E1F0000000000</c> is a small triangle.</param>
        /// <param name="standIn">What to draw if no slot is free.</param>
        /// <returns>False if the stand-in was drawn. If a borrowed letter held the slot, the glyph replaces it a frame later.</returns>
        public bool DrawGlyph(int column, int row, long bitmap, char standIn)
        {
            if (!Contains(column, row))
            {
                return true;
            }

            lock (this)
            {
                bool hasSlot = Glyphs.TryShare(bitmap, out int slot);
                Put(column, row, hasSlot ? slot : _typesetter.Rom.NearestCode(standIn, out _));
                if (!hasSlot && Borrowed != null)
                {
                    Borrowed.GiveWay(column, row, bitmap);
                    hasSlot = Grid.Codes[(row * Grid.Columns) + column] < GlyphCount;
                }

                HasRunShortOfSlots |= !hasSlot;
                return hasSlot;
            }
        }

        internal void ForgetShortage() => HasRunShortOfSlots = false;

        /// <summary>Call once the glass has taken what was drawn. The caller holds the lock.</summary>
        internal void NoteTaken() => IsDrawnOn = false;

        /// <summary>Has the glass take the screen again. It needs no lock.</summary>
        internal void MarkDirty()
        {
            if (!IsDrawnOn)
            {
                IsDrawnOn = true;
                _work?.Raise();
            }
        }

        internal void SignalOn(WorkSignal work) => _work = work;

        /// <summary>Marks each blank cell as one to leave as the module shows it. The caller holds the lock.</summary>
        internal void PreserveBlanks()
        {
            Borrowed?.ShareSlots();
            Grid.PreserveBlanks();
            MarkDirty();
        }

        /// <summary>Draws characters that take one cell each, from one index up to another. The caller holds the lock.</summary>
        internal void WriteCells(int column, int row, char[] cells, int start, int end)
        {
            if (column >= 0 && HasRow(row))
            {
                MarkDirty();
                _typesetter.DrawCells(column, row, cells, start, end < start + Grid.Columns - column ? end : start + Grid.Columns - column);
            }
        }

        /// <summary>Blanks the cells of a row from one column up to another. The caller holds the lock.</summary>
        internal void BlankClipped(int row, int start, int end)
        {
            if (start < end && HasRow(row))
            {
                _typesetter.Blank(row, Clamp(start, Grid.Columns), Clamp(end, Grid.Columns));
                MarkDirty();
            }
        }

        private static int Clamp(int value, int max) => value < 0 ? 0 : value > max ? max : value;

        private static int Align(int column, int spare, Alignment alignment) =>
            spare <= 0 ? column : column + (alignment == Alignment.Right ? spare : alignment == Alignment.Center ? spare / 2 : 0);

        private bool HasRow(int row) => row >= 0 && row < Grid.Texts.Length;

        private bool Contains(int column, int row) => column >= 0 && column < Grid.Columns && row >= 0 && row < Grid.Texts.Length;

        private void Put(int column, int row, int code)
        {
            if (Contains(column, row))
            {
                _typesetter.Put(column, row, code);
                MarkDirty();
            }
        }
    }
}
