namespace CfLcd.Nano.Widgets
{
    /// <summary>Text as one character to each cell, padded with spaces, that can be edited without allocating.</summary>
    internal sealed class CellText
    {
        private readonly char[] _cells;

        // All that a cell stands for where that is more than its one character, as for an emoji; else empty.
        private readonly string[] _spellings;

        // One cell as it was before it was edited.
        private char _saved = ' ';
        private string _savedSpelling = string.Empty;

        public CellText(int capacity)
        {
            _cells = new char[capacity];
            _spellings = new string[capacity];
            Clear();
        }

        public int Capacity => _cells.Length;

        /// <summary>How many cells it has without its trailing spaces.</summary>
        public int Length
        {
            get
            {
                int length = _cells.Length;
                while (length > 0 && _cells[length - 1] == ' ')
                {
                    length--;
                }

                return length;
            }
        }

        public char this[int cell] => _cells[cell];

        public static int CountCells(string text)
        {
            int count = 0;
            for (int index = 0; Screen.ReadCell(text, ref index) != '\0';)
            {
                count++;
            }

            return count;
        }

        public bool IsOneCharacter(int cell) => _spellings[cell].Length == 0;

        /// <summary>Takes a text that fits. This allocates for each emoji.</summary>
        public void Read(string text)
        {
            Clear();
            char character;
            for (int cell = 0, start = 0, end = 0; (character = Screen.ReadCell(text, ref end)) != '\0'; cell++, start = end)
            {
                _cells[cell] = character;
                _spellings[cell] = SpellingOf(character, text, start, end);
            }
        }

        public void Put(int cell, char character)
        {
            _cells[cell] = character;
            _spellings[cell] = string.Empty;
        }

        /// <summary>Remembers a cell for <see cref="PutBack"/>.</summary>
        public void SaveCell(int cell)
        {
            _saved = _cells[cell];
            _savedSpelling = _spellings[cell];
        }

        public void PutBack(int cell)
        {
            _cells[cell] = _saved;
            _spellings[cell] = _savedSpelling;
        }

        public void RemoveAt(int cell)
        {
            for (; cell < _cells.Length - 1; cell++)
            {
                _cells[cell] = _cells[cell + 1];
                _spellings[cell] = _spellings[cell + 1];
            }

            Put(cell, ' ');
        }

        public void Clear()
        {
            for (int cell = 0; cell < _cells.Length; cell++)
            {
                Put(cell, ' ');
            }
        }

        public void CopyFrom(CellText other)
        {
            for (int cell = 0; cell < _cells.Length; cell++)
            {
                _cells[cell] = other._cells[cell];
                _spellings[cell] = other._spellings[cell];
            }
        }

        public bool IsSameAs(CellText other)
        {
            int cell = _cells.Length - 1;
            while (cell >= 0 && _cells[cell] == other._cells[cell] && _spellings[cell] == other._spellings[cell])
            {
                cell--;
            }

            return cell < 0;
        }

        /// <summary>Whether <see cref="Read"/> would change nothing. This allocates for each emoji.</summary>
        public bool IsSameAs(string text)
        {
            bool isSame = true;
            for (int cell = 0, start = 0, end = 0; isSame && cell < _cells.Length; cell++, start = end)
            {
                char character = Screen.ReadCell(text, ref end);
                if (character == '\0')
                {
                    return cell >= Length;
                }

                isSame = character == _cells[cell] && SpellingOf(character, text, start, end) == _spellings[cell];
            }

            return isSame;
        }

        /// <summary>Returns the text without its trailing spaces. This allocates.</summary>
        public string MakeString()
        {
            string text = string.Empty;
            int length = Length;
            int start = 0;
            for (int cell = 0; cell < length; cell++)
            {
                if (_spellings[cell].Length > 0)
                {
                    text += new string(_cells, start, cell - start) + _spellings[cell];
                    start = cell + 1;
                }
            }

            return start < length ? text + new string(_cells, start, length - start) : text;
        }

        // A letter and its accent become one character, which loses nothing.
        private static string SpellingOf(char character, string text, int start, int end) =>
            end - start == 1 || (character != text[start] && end - start == 2) ? string.Empty : Spell(text, start, end);

        private static string Spell(string text, int start, int end) => new(text.ToCharArray(), start, end - start);
    }
}
