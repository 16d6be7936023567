namespace CfLcd.Nano
{
    /// <summary>
    /// The cells whose characters the ROM lacks but a glyph could show. It shares the slots out among them only when the screen
    /// is read, so that it sees the whole frame, and chooses the same way for the same frame, so that nothing flickers.
    /// </summary>
    internal sealed class BorrowedLetters
    {
        private const int NoSlot = -1;

        public GlyphSource Source;

        /// <summary>Whether a letter has been promised a slot that the glass still shows.</summary>
        public bool IsWaiting;

        private readonly CharacterRom _rom;
        private readonly CellGrid _grid;
        private readonly GlyphSlots _slots;

        // Which cells of each row borrow, and the letter of each.
        private readonly long[] _borrowers;
        private readonly char[] _wanted;

        // The letters that get slots, neediest first, with each one's claim and slot.
        private readonly char[] _chosen = new char[Screen.GlyphCount];
        private readonly int[] _claims = new int[Screen.GlyphCount];
        private readonly int[] _slotOf = new int[Screen.GlyphCount];
        private int _chosenCount;

        // What the last choice was made from.
        private bool _hasChanged;
        private int _budget;
        private int _shareable;

        // How many slots are left to bars and other drawn glyphs. It only grows, or the text would flicker as they move.
        private int _leftToGlyphs;

        public BorrowedLetters(GlyphSource source, CharacterRom rom, CellGrid grid, GlyphSlots slots)
        {
            Source = source;
            _rom = rom;
            _grid = grid;
            _slots = slots;
            _borrowers = new long[grid.Changed.Length];
            _wanted = new char[grid.Codes.Length];
        }

        /// <summary>The letter that a cell borrows for, or NUL.</summary>
        public char WantedAt(int column, int row) => (_borrowers[row] & (1L << column)) == 0 ? '\0' : _wanted[(row * _grid.Columns) + column];

        public void Want(int column, int row, char letter)
        {
            if (WantedAt(column, row) != letter)
            {
                _wanted[(row * _grid.Columns) + column] = letter;
                _borrowers[row] |= 1L << column;
                _grid.Texts[row] = null;
                _grid.Revision++;
                _hasChanged = true;
            }
        }

        /// <summary>Notes that the cells of a row from one column up to another now hold something else.</summary>
        public void Forget(int row, int start, int end)
        {
            long forgotten = _borrowers[row] & ColumnSet.Between(start, end);
            if (forgotten != 0)
            {
                _borrowers[row] ^= forgotten;
                _grid.Revision++;
                _hasChanged = true;
            }
        }

        /// <summary>Leaves at least so many slots to drawn glyphs, until the screen is cleared.</summary>
        public void LeaveToGlyphs(int count) => _leftToGlyphs = count > _leftToGlyphs ? count : _leftToGlyphs;

        public void NoteCleared() => _leftToGlyphs = 0;

        /// <summary>Gives up a slot, since a drawn glyph has found none.</summary>
        public void GiveWay()
        {
            if (_chosenCount > 0)
            {
                LeaveToGlyphs(CountOf(_slots.Shareable) - _chosenCount + 1);
                Settle();
            }
        }

        /// <summary>Puts a slot or a stand-in in each borrowing cell. The caller holds the screen's lock.</summary>
        public void Settle()
        {
            long anyBorrowers = 0;
            foreach (long row in _borrowers)
            {
                anyBorrowers |= row;
            }

            if (anyBorrowers == 0)
            {
                _chosenCount = 0;
                IsWaiting = false;
                return;
            }

            int shareable = _slots.Shareable;
            int budget = FindBudget(shareable);
            if (_hasChanged || IsWaiting || budget != _budget || shareable != _shareable)
            {
                // The cells still mean what they did, so a panel has nothing to draw again.
                int revision = _grid.Revision;
                _budget = budget;
                _shareable = shareable;
                Choose();
                Lend();
                _hasChanged = false;
                _grid.Revision = revision;
            }
        }

        private static int CountOf(int slots)
        {
            int count = 0;
            for (; slots != 0; slots &= slots - 1)
            {
                count++;
            }

            return count;
        }

        private bool Borrows(int cell) => (_borrowers[cell / _grid.Columns] & (1L << (cell % _grid.Columns))) != 0;

        // A glyph that changes needs a spare slot, since the old one is still on the glass.
        private int FindBudget(int shareable)
        {
            byte[] codes = _grid.Codes;
            int drawn = 0;
            for (int cell = 0; cell < codes.Length; cell++)
            {
                if (codes[cell] < Screen.GlyphCount && !Borrows(cell))
                {
                    drawn |= 1 << codes[cell];
                }
            }

            drawn &= shareable;
            LeaveToGlyphs(drawn == 0 ? 0 : CountOf(drawn) + 1);
            return CountOf(shareable) - _leftToGlyphs;
        }

        private void Choose()
        {
            _chosenCount = 0;
            for (int cell = 0; cell < _wanted.Length; cell++)
            {
                if (_wanted[cell] != '\0' && !Borrows(cell))
                {
                    _wanted[cell] = '\0';
                }
            }

            for (int cell = 0; cell < _wanted.Length; cell++)
            {
                char letter = _wanted[cell];
                if (letter != '\0' && FindFirst(letter) == cell)
                {
                    Rank(letter, ClaimOf(letter, cell));
                }
            }
        }

        private int FindFirst(char letter)
        {
            int cell = 0;
            while (_wanted[cell] != letter)
            {
                cell++;
            }

            return cell;
        }

        // First what its stand-in would lose, then whether its shape is loaded already, then how often it shows.
        private int ClaimOf(char letter, int firstCell)
        {
            int count = 0;
            for (int cell = firstCell; cell < _wanted.Length; cell++)
            {
                count += _wanted[cell] == letter ? 1 : 0;
            }

            _rom.NearestCode(letter, out Loss loss);
            bool isLoaded = _slots.TryFind(Source(letter), out _);
            return ((((int)loss * 2) + (isLoaded ? 1 : 0)) * (_wanted.Length + 1)) + count;
        }

        private void Rank(char letter, int claim)
        {
            int place = _chosenCount;
            _chosenCount += _chosenCount < _budget ? 1 : 0;
            for (; place > 0 && _claims[place - 1] < claim; place--)
            {
                if (place < _chosenCount)
                {
                    _chosen[place] = _chosen[place - 1];
                    _claims[place] = _claims[place - 1];
                }
            }

            if (place < _chosenCount)
            {
                _chosen[place] = letter;
                _claims[place] = claim;
            }
        }

        private void Lend()
        {
            bool needsSlots = false;
            for (int place = 0; place < _chosenCount; place++)
            {
                _slotOf[place] = _slots.TryFind(Source(_chosen[place]), out int slot) ? slot : NoSlot;
                needsSlots |= _slotOf[place] == NoSlot;
            }

            // This also frees the slots of letters that are gone, or were not chosen.
            FillCells();
            IsWaiting = false;
            if (needsSlots)
            {
                int free = _slots.FindFree();
                for (int place = 0; place < _chosenCount; place++)
                {
                    if (_slotOf[place] == NoSlot)
                    {
                        _slotOf[place] = _slots.TryLoad(Source(_chosen[place]), ref free, out int slot) ? slot : NoSlot;
                        IsWaiting |= _slotOf[place] == NoSlot;
                    }
                }

                FillCells();
            }
        }

        private void FillCells()
        {
            int columns = _grid.Columns;
            for (int cell = 0; cell < _wanted.Length; cell++)
            {
                if (_wanted[cell] != '\0')
                {
                    _grid.Put(cell % columns, cell / columns, CodeOf(_wanted[cell]));
                }
            }
        }

        // A stand-in may have a slot itself, as и has for й.
        private int CodeOf(char letter)
        {
            while (true)
            {
                for (int place = 0; place < _chosenCount; place++)
                {
                    if (_chosen[place] == letter && _slotOf[place] != NoSlot)
                    {
                        return _slotOf[place];
                    }
                }

                letter = StandIns.NextBest(letter, _rom, out _);
                if (_rom.TryFindShape(letter, out int code))
                {
                    return code;
                }
            }
        }
    }
}
