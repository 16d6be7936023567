using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A log that wraps at spaces and scrolls up. Any thread may write to it.</summary>
    public sealed class TextConsole : Widget
    {
        private readonly char[] _cells;
        private int _column;
        private int _row;
        private int _revision;
        private int _shownRevision;

        // Held back until there is more text, so that the last row is not left empty.
        private bool _isLineEnded;

        /// <summary>Makes an empty console.</summary>
        /// <param name="column">Its first column.</param>
        /// <param name="row">Its top row.</param>
        /// <param name="width">In cells, 0 to 255.</param>
        /// <param name="height">In cells, 0 to 255.</param>
        public TextConsole(int column, int row, int width, int height)
            : base(column, row, width, height) => _cells = new char[width * height];

        /// <summary>Adds text. A line feed ends the line, and a carriage return is ignored.</summary>
        /// <param name="text">Any string.</param>
        public void Write(string text)
        {
            lock (_cells)
            {
                char character;
                for (int index = 0; (character = Screen.ReadCell(text, ref index)) != '\0';)
                {
                    char mark = WidgetSeam.TakeVoicingMark(ref character);
                    Add(character);
                    if (mark != '\0')
                    {
                        Add(mark);
                    }
                }
            }
        }

        /// <summary>Adds text and ends the line.</summary>
        /// <param name="text">Any string, or null for none.</param>
        public void WriteLine(string? text = null)
        {
            lock (_cells)
            {
                Write(text ?? string.Empty);
                Add('\n');
            }
        }

        /// <summary>Adds a number without making a string.</summary>
        /// <param name="value">The number, in units of its last digit.</param>
        /// <param name="decimals">Digits after the point, 0 to 9.</param>
        public void WriteNumber(int value, int decimals = 0)
        {
            if (decimals < 0 || decimals > Numbers.MaxDecimals)
            {
                throw new ArgumentOutOfRangeException(nameof(decimals), "decimals must be 0 to 9.");
            }

            lock (_cells)
            {
                int length = WidgetSeam.LengthOfNumber(value, decimals, minDigits: 1);
                for (int fromRight = length - 1; fromRight >= 0; fromRight--)
                {
                    Add(WidgetSeam.CharacterOfNumber(fromRight, length, value, decimals, usesComma: Language is { UsesDecimalComma: true }));
                }
            }
        }

        /// <summary>Empties the console.</summary>
        public void Clear()
        {
            lock (_cells)
            {
                Array.Clear(_cells, 0, _cells.Length);
                _column = _row = 0;
                _revision++;
                _isLineEnded = false;
            }
        }

        /// <inheritdoc/>
        public override void Draw(Screen screen, long now) => SampleAndPaint(screen, now);

        internal override Change Sample(long now) => Replace(ref _shownRevision, _revision);

        internal override void Paint(Screen screen)
        {
            // The screen's lock comes first, since another thread may hold it as it writes here.
            lock (screen)
            {
                lock (_cells)
                {
                    for (int cell = 0; cell < _cells.Length; cell++)
                    {
                        screen.Write(Column + (cell % Width), Row + (cell / Width), _cells[cell] == '\0' ? ' ' : _cells[cell]);
                    }
                }
            }
        }

        private void Add(char character)
        {
            if (_cells.Length == 0 || character == '\r')
            {
                return;
            }

            _revision++;
            if (_isLineEnded)
            {
                StartLine(0);
            }

            _isLineEnded = character == '\n' || (character == ' ' && _column == Width);
            if (_isLineEnded)
            {
                return;
            }

            if (_column == Width)
            {
                // The unfinished word moves down too, unless it fills the line. A voicing mark always takes its kana along.
                int word = 0;
                while (word < Width && _cells[((_row + 1) * Width) - 1 - word] != ' ')
                {
                    word++;
                }

                StartLine(word < Width ? word : WidgetSeam.IsVoicingMark(character) && Width > 1 ? 1 : 0);
            }

            _cells[(_row * Width) + _column++] = character;
        }

        private void StartLine(int carried)
        {
            int word = ((_row + 1) * Width) - carried;
            if (_row < Height - 1)
            {
                _row++;
            }
            else if (Height > 1)
            {
                for (int cell = Width; cell < _cells.Length; cell++)
                {
                    _cells[cell - Width] = _cells[cell];
                }

                word -= Width;
            }

            for (int i = 0; i < Width; i++)
            {
                _cells[(_row * Width) + i] = i < carried ? _cells[word + i] : '\0';
            }

            Array.Clear(_cells, word, Height > 1 ? carried : 0);
            _column = carried;
        }
    }
}
