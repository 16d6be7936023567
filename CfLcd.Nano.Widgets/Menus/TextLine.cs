using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A line that a menu item fills in place of making a string. The menu aligns, wraps and scrolls it.</summary>
    public sealed class TextLine
    {
        /// <summary>As <see cref="Cursor"/>: there is none.</summary>
        public const int NoCursor = -1;

        private const int MostCells = 1024;

        // Null for a line that does not belong to a panel.
        private readonly Language? _language;

        private char[] _cells;
        private bool _translates = true;

        /// <summary>Makes an empty line, such as to test an item. A panel has its own.</summary>
        /// <param name="width">The width of the screen, 1 to 255.</param>
        public TextLine(int width)
        {
            Width = Check.InRange(width, 1, 255, nameof(width));
            _cells = new char[2 * width];
        }

        internal TextLine(int width, Language language)
            : this(width) => _language = language;

        /// <summary>How many cells show at once.</summary>
        public int Width { get; }

        /// <summary>How many cells it holds. Text beyond 1,024 is left out.</summary>
        public int Length { get; private set; }

        /// <summary>The cell that is underlined and kept in view, from 0, or <see cref="NoCursor"/>.</summary>
        public int Cursor { get; set; } = NoCursor;

        /// <summary>Adds text, through the panel's <see cref="Panel.Translator"/> if it has one.</summary>
        /// <param name="text">Any string. A line feed starts a new row, where the line wraps.</param>
        public void Add(string text)
        {
            _ = text ?? throw new ArgumentNullException(nameof(text));
            string shown = _language == null || !_translates ? text : _language.Translate(text);
            int index = TryAddSimple(shown) ? shown.Length : 0;
            char character;
            while (Length < MostCells && (character = Screen.ReadCell(shown, ref index)) != '\0')
            {
                Add(character);
            }
        }

        /// <summary>Adds a character.</summary>
        /// <param name="character">Any character.</param>
        public void Add(char character)
        {
            char mark = WidgetSeam.TakeVoicingMark(ref character);
            int length = Length;
            if (length < MostCells)
            {
                (length < _cells.Length ? _cells : Grow())[length] = character;
                Length = length + 1;
            }

            if (mark != '\0')
            {
                Add(mark);
            }
        }

        /// <summary>Adds an integer or fixed-point number: 215 with one decimal is <c>21.5</c>.</summary>
        /// <param name="value">The number, in units of its last digit.</param>
        /// <param name="decimals">Digits after the point, 0 to 9.</param>
        /// <param name="minDigits">Pads with leading zeros to this many digits, 1 to 10.</param>
        public void AddNumber(int value, int decimals = 0, int minDigits = 1)
        {
            if (decimals is < 0 or > Numbers.MaxDecimals)
            {
                throw Check.OutOfRange(decimals, 0, Numbers.MaxDecimals, nameof(decimals));
            }

            if (minDigits is < 1 or > Numbers.MaxDigits)
            {
                throw Check.OutOfRange(minDigits, 1, Numbers.MaxDigits, nameof(minDigits));
            }

            int length = WidgetSeam.LengthOfNumber(value, decimals, minDigits);
            for (int fromRight = length - 1; fromRight >= 0; fromRight--)
            {
                Add(WidgetSeam.CharacterOfNumber(fromRight, length, value, decimals, _language is { UsesDecimalComma: true }));
            }
        }

        /// <summary>Adds spaces until the line has the given length.</summary>
        /// <param name="length">In cells.</param>
        public void PadTo(int length)
        {
            while (Length < length && Length < MostCells)
            {
                Add(' ');
            }
        }

        /// <summary>Returns the cells as a string. This allocates.</summary>
        public override string ToString() => new(_cells, 0, Length);

        internal TextLine Clear(bool translates = true)
        {
            _translates = translates;
            Length = 0;
            Cursor = NoCursor;
            return this;
        }

        internal void Add(TextLine other)
        {
            for (int cell = 0; cell < other.Length; cell++)
            {
                Add(other._cells[cell]);
            }
        }

        /// <summary>Fills a field with the cells from one up to another, then with spaces. The caller holds the screen's lock.</summary>
        internal void Draw(Screen screen, int column, int row, int width, int start, int end)
        {
            int first = start < 0 ? 0 : start;
            int last = start + width < end ? start + width : end;
            int textColumn = column + first - start;
            int endColumn = last > first ? textColumn + last - first : column;
            WidgetSeam.Blank(screen, row, column, last > first ? textColumn : column);
            WidgetSeam.WriteCells(screen, textColumn, row, _cells, first, last);
            WidgetSeam.Blank(screen, row, endColumn, column + width);

            // Mark a number that is cut off with an arrow, so that the visible part is not read as a different number.
            if (first > 0 && first < last && first != Cursor && IsWithinNumber(first))
            {
                screen.Write(textColumn, row, '←');
            }

            if (last < end && first < last && last - 1 != Cursor && IsWithinNumber(last))
            {
                screen.Write(endColumn - 1, row, '→');
            }
        }

        /// <summary>Finds where a row that starts at a cell ends: at a line feed, else at the last space that fits, else where it is full.</summary>
        internal int FindRowEnd(int start)
        {
            int limit = start + Width;
            int lastSpace = limit;
            for (int cell = start; cell < Length; cell++)
            {
                if (_cells[cell] == '\n')
                {
                    return cell;
                }

                lastSpace = _cells[cell] == ' ' && cell > start ? cell : lastSpace;
                if (cell == limit)
                {
                    return lastSpace == limit && WidgetSeam.IsVoicingMark(_cells[limit]) && Width > 1 ? limit - 1 : lastSpace;
                }
            }

            return Length;
        }

        /// <summary>Finds where the next row starts.</summary>
        internal int SkipBreak(int rowEnd) => rowEnd < Length && _cells[rowEnd] is ' ' or '\n' ? rowEnd + 1 : rowEnd;

        // Whether a cut before a cell would part two digits, or a digit from its sign or from the point that follows it.
        private bool IsWithinNumber(int cell)
        {
            char before = _cells[cell - 1];
            return IsDigit(cell) ? IsDigit(cell - 1) || before == '-' || (IsSeparator(cell - 1) && IsDigit(cell - 2))
                : IsSeparator(cell) && IsDigit(cell - 1) && IsDigit(cell + 1);
        }

        private bool IsDigit(int cell) => cell >= 0 && cell < Length && _cells[cell] is >= '0' and <= '9';

        private bool IsSeparator(int cell) => _cells[cell] is '.' or ',' or ':';

        // Most text is a cell to each character, and needs none of Unicode's rules.
        private bool TryAddSimple(string text)
        {
            char[] cells = _cells;
            int start = Length;
            int count = text.Length;
            if (start + count > cells.Length || start + count > MostCells)
            {
                return false;
            }

            for (int index = 0; index < count; index++)
            {
                char character = cells[start + index] = text[index];
                if (character is < ' ' or > '~' && !WidgetSeam.IsSimple(character))
                {
                    return false;
                }
            }

            Length = start + count;
            return true;
        }

        // Runs only a few times, since the array doubles and never shrinks.
        private char[] Grow()
        {
            char[] cells = new char[2 * _cells.Length];
            Array.Copy(_cells, cells, _cells.Length);
            return _cells = cells;
        }
    }
}
