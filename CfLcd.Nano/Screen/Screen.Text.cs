namespace CfLcd.Nano
{
    // Strings and numbers into cells.
    public sealed partial class Screen
    {
        private const int MaxDigits = 10;
        private const int MaxWidth = 255;

        /// <summary>Returns how many cells a string takes. An accented letter or an emoji takes one.</summary>
        /// <param name="text">The string.</param>
        public static int Measure(string text)
        {
            int cells = 0;
            for (int index = 0; ReadCell(text, ref index) != '\0';)
            {
                cells++;
            }

            return cells;
        }

        /// <summary>Steps through a string a cell at a time, for code that lays text out itself.</summary>
        /// <param name="text">The string.</param>
        /// <param name="index">Where a cell starts, 0 to the string's length. It is moved to the next.</param>
        /// <returns>The character that stands for the cell, with its accent composed; NUL if there are no more.</returns>
        public static char ReadCell(string text, ref int index)
        {
            Argument.NotNull(text, Name.Text);
            int end = text.Length;
            int start = Unicode.SkipAttached(text, Argument.UpTo(index, end, Name.Index), end);
            if (start == end)
            {
                index = end;
                return '\0';
            }

            index = Unicode.EndOfCell(text, start, end);
            char character = Unicode.CharacterOf(text, start, index);
            return character == '\0' ? Unicode.Unknown : character;
        }

        /// <summary>Whether the ROM has this very character.</summary>
        /// <param name="character">The character.</param>
        public bool CanShow(char character) => _rom.IndexOf(character) >= 0;

        /// <summary>Draws text on one row. A character that the ROM lacks becomes a near one, or <c>?</c>.</summary>
        /// <param name="column">The column of the first cell.</param>
        /// <param name="row">The row.</param>
        /// <param name="text">Any string. None of it is ever taken as a command.</param>
        /// <returns>The column after the last cell drawn.</returns>
        public int Write(int column, int row, string text)
        {
            Argument.NotNull(text, Name.Text);
            lock (this)
            {
                return Draw(column, row, text, text.Length, _columns);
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
            int end = column + Argument.UpTo(width, MaxWidth, Name.Width);
            int start = alignment == Alignment.Left ? column : Align(column, width - Measure(text), alignment);
            lock (this)
            {
                Pad(row, column, start, Draw(start, row, text, text.Length, Clamp(end, _columns)), end);
            }
        }

        /// <summary>Fills a whole row.</summary>
        /// <param name="row">The row.</param>
        /// <param name="text">Any string.</param>
        /// <param name="alignment">Where the text sits in the row.</param>
        public void WriteRow(int row, string text, Alignment alignment = Alignment.Left)
        {
            if (alignment != Alignment.Left || text is null || row < 0 || row >= _rowTexts.Length)
            {
                Write(0, row, text!, _columns, alignment);
            }
            else if (text != _rowTexts[row] || _glyphSource != null)
            {
                int length = text.Length;
                lock (this)
                {
                    Blank(row, Draw(0, row, text, length, _columns), _columns);

                    // Borrowed glyphs come and go, and a long string is not worth keeping alive.
                    _rowTexts[row] = _glyphSource == null && length <= _columns ? text : null;
                }
            }
        }

        /// <summary>Draws one character, as it would be drawn in a string.</summary>
        /// <param name="column">The column.</param>
        /// <param name="row">The row.</param>
        /// <param name="character">Any character.</param>
        public void Write(int column, int row, char character)
        {
            lock (this)
            {
                if (Contains(column, row))
                {
                    PutClipped(column, row, CodeOf(character, _glyphSource));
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
            Argument.UpTo(decimals, MaxDigits - 1, Name.Decimals);
            Argument.UpTo(width, MaxWidth, Name.Width);
            Argument.InRange(minDigits, 1, MaxDigits, Name.MinDigits);
            long magnitude = value < 0 ? -(long)value : value;
            int length = 0;
            for (long rest = magnitude; rest != 0 || length <= decimals || length < minDigits; rest /= 10)
            {
                length++;
            }

            length += (decimals > 0 ? 1 : 0) + (value < 0 ? 1 : 0);
            if (width == 0)
            {
                width = length;
            }

            bool fits = length <= width;
            int start = Align(column, width - length, alignment);
            int end = start + (fits ? length : width);
            lock (this)
            {
                for (int at = end - 1; at != start - 1; at--)
                {
                    int code = !fits ? '#' : at == start && value < 0 ? '-' : decimals > 0 && at == end - 1 - decimals ? '.' : 0;
                    if (code == 0)
                    {
                        code = '0' + (int)(magnitude % 10);
                        magnitude /= 10;
                    }

                    PutClipped(at, row, code);
                }

                Pad(row, column, start, end, column + width);
            }

            return column + width;
        }

        /// <summary>Fills an array with the ROM codes of a string's cells, then with spaces.</summary>
        internal void Encode(string text, byte[] codes)
        {
            for (int index = 0, i = 0; i < codes.Length; i++)
            {
                char character = ReadCell(text, ref index);
                codes[i] = (byte)(character == '\0' ? Space : CodeOf(character, null));
            }
        }

        private static int Align(int column, int spare, Alignment alignment) =>
            spare <= 0 ? column : column + (alignment == Alignment.Right ? spare : alignment == Alignment.Center ? spare / 2 : 0);

        private void Pad(int row, int fieldStart, int textStart, int textEnd, int fieldEnd)
        {
            if (row >= 0 && row < Rows && textStart > fieldStart)
            {
                Blank(row, Clamp(fieldStart, _columns), Clamp(textStart, _columns));
            }

            if (row >= 0 && row < Rows && fieldEnd > textEnd)
            {
                Blank(row, Clamp(textEnd, _columns), Clamp(fieldEnd, _columns));
            }
        }

        private int Draw(int column, int row, string text, int length, int limit)
        {
            if (row < 0 || row >= _rowTexts.Length)
            {
                return column;
            }

            int index = 0;
            if (column >= 0 && column < limit)
            {
                index = DrawPlain(column, row, text, 0, length < limit - column ? length : limit - column);
            }

            return index == length ? column + index : DrawRest(column + index, row, text, index, limit);
        }

        /// <summary>Draws the characters that are their own code, which most are, and returns the index of the first that is not.</summary>
        private int DrawPlain(int column, int row, string text, int index, int end)
        {
            // Up to the first translated cell, a character that equals the cell's code must be plain.
            int translated = _masks[Translated + row] >> column;
            if (translated != 0 && index + Bits.Highest(translated & -translated) < end)
            {
                end = index + Bits.Highest(translated & -translated);
            }

            byte[] cells = Cells;
            int cell = (row * _columns) + column - index;
            int written = 0;
            int blanked = 0;
            for (int bit = 1 << column; index < end; index++, bit += bit)
            {
                int code = text[index];
                if (code != cells[cell + index])
                {
                    // CharacterRom.IsPlain, spelled out: a call would double the cost of the loop.
                    if (code >= 'a' ? code > 'z' : code < ' ' || code > 'Z' || code == '$' || code == '@')
                    {
                        break;
                    }

                    cells[cell + index] = (byte)code;
                    written |= bit;
                    if (code == Space)
                    {
                        blanked |= bit;
                    }
                }
            }

            if (written != 0)
            {
                NoteWritten(row, written, blanked);
            }

            return index;
        }

        private int DrawRest(int column, int row, string text, int index, int limit)
        {
            for (int length = text.Length; index < length && column <= limit;)
            {
                char character = text[index];
                if (character < Unicode.FirstAttached)
                {
                    index++;
                }
                else
                {
                    // An accent belongs to the character before it, which is drawn again.
                    int back = index > 0 && Unicode.SkipAttached(text, index, length) != index ? 1 : 0;
                    column -= back;
                    index -= back;
                    character = ReadCell(text, ref index);
                    if (character == '\0')
                    {
                        break;
                    }
                }

                if (column == limit)
                {
                    break;
                }

                if (++column > 0)
                {
                    Put(column - 1, row, CodeOf(character, _glyphSource));
                    int start = index;
                    index = DrawPlain(column, row, text, index, length - index < limit - column ? length : index + limit - column);
                    column += index - start;
                }
            }

            return column;
        }

        private int CodeOf(char character, GlyphSource? source)
        {
            while (character != ' ')
            {
                int at = _rom.IndexOf(character);
                if (at >= 0)
                {
                    return CharacterRom.FirstCode + at;
                }

                long bitmap = source == null ? 0 : source(character);
                int slot = bitmap == 0 ? -1 : ShareGlyph(bitmap);
                if (slot >= 0)
                {
                    return slot;
                }

                character = Unicode.StandIn(character);
            }

            return Space;
        }
    }
}
