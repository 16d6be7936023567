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

        private readonly CharacterRom _rom;
        private readonly CellGrid _grid;
        private readonly GlyphSlots _slots;
        private readonly WaitingGlyphs _waitingGlyphs;

        // Which cells of each row borrow, and the letter of each.
        private readonly long[] _borrowers;
        private readonly char[] _wanted;

        // The letters that get slots, and each one's slot.
        private readonly LetterRanking _chosen = new();
        private readonly int[] _slotOf = new int[Screen.GlyphCount];
        private bool _isLetterWaiting;

        // What the last choice was made from.
        private bool _hasChanged;
        private int _budget;
        private int _shareable;

        // How many slots are set aside for bars, and for drawn glyphs of any kind. Neither shrinks while the text is unchanged, to avoid flicker.
        private int _leftToBars;
        private int _leftToGlyphs;

        public BorrowedLetters(GlyphSource source, CharacterRom rom, CellGrid grid, GlyphSlots slots)
        {
            Source = source;
            _rom = rom;
            _grid = grid;
            _slots = slots;
            _waitingGlyphs = new WaitingGlyphs(grid, slots);
            _borrowers = new long[grid.Changed.Length];
            _wanted = new char[grid.Codes.Length];
        }

        /// <summary>Whether a letter or a drawn glyph has been promised a slot that the glass still shows.</summary>
        public bool IsWaiting => _isLetterWaiting || !_waitingGlyphs.IsEmpty;

        public void UseSource(GlyphSource source) => Source = source;

        /// <summary>The letter that a cell borrows for, or NUL.</summary>
        public char WantedAt(int column, int row) => (_borrowers[row] & (1L << column)) == 0 ? '\0' : _wanted[(row * _grid.Columns) + column];

        public void Want(int column, int row, char letter)
        {
            if (WantedAt(column, row) != letter)
            {
                Forget(row, column, column + 1);
                _wanted[(row * _grid.Columns) + column] = letter;
                _borrowers[row] |= 1L << column;
                _grid.NoteText(row, null);
                _grid.Revise();
                _hasChanged = true;
            }
        }

        /// <summary>Notes that the cells of a row from one column up to another now hold something else.</summary>
        public void Forget(int row, int start, int end)
        {
            if (!_waitingGlyphs.IsEmpty && start < end)
            {
                _waitingGlyphs.Forget((row * _grid.Columns) + start, end - start);
            }

            long forgotten = _borrowers[row] & ColumnSet.Between(start, end);
            if (forgotten != 0)
            {
                _borrowers[row] ^= forgotten;
                _grid.Revise();
                _hasChanged = true;
            }
        }

        /// <summary>Sets aside some slots for bars, until the screen is cleared.</summary>
        public void LeaveToBars(int count) => _leftToBars = count;

        public void NoteCleared() => _leftToBars = _leftToGlyphs = 0;

        /// <summary>Takes a slot from a letter for a drawn glyph that found none, and draws the glyph once that slot is free.</summary>
        public void GiveWay(int column, int row, long bitmap)
        {
            int cell = (row * _grid.Columns) + column;
            if (!_waitingGlyphs.TryJoin(cell, bitmap) && _chosen.Count > 0)
            {
                _waitingGlyphs.Add(cell, bitmap);
                LeaveToGlyphs(CountOf(_slots.Shareable) - _chosen.Count + 1);
                ShareSlots();
                _waitingGlyphs.Retry();
            }
        }

        /// <summary>Puts a slot or a stand-in in each borrowing cell. The caller holds the screen's lock.</summary>
        public void ShareSlots()
        {
            if (!_waitingGlyphs.IsEmpty)
            {
                _waitingGlyphs.Retry();
            }

            if (ColumnSet.AreAllEmpty(_borrowers))
            {
                _chosen.Clear();
                _isLetterWaiting = false;
                return;
            }

            int shareable = _slots.Shareable;
            int budget = FindBudget(shareable);
            if (_hasChanged || _isLetterWaiting || budget != _budget || shareable != _shareable)
            {
                _budget = budget;
                _shareable = shareable;
                Choose();
                Lend();
                _hasChanged = false;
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

        private void LeaveToGlyphs(int count) => _leftToGlyphs = count > _leftToGlyphs ? count : _leftToGlyphs;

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
            if (drawn != 0)
            {
                LeaveToGlyphs(CountOf(drawn) + 1);
            }
            else if (_hasChanged && _waitingGlyphs.IsEmpty)
            {
                _leftToGlyphs = 0;
            }

            return CountOf(shareable) - (_leftToBars > _leftToGlyphs ? _leftToBars : _leftToGlyphs);
        }

        private void Choose()
        {
            _chosen.Clear();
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
                    _rom.NearestCode(letter, out Loss loss);
                    _chosen.Offer(letter, loss, isLoaded: _slots.TryFind(Source(letter), out _), CountUses(letter, cell), _budget);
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

        private int CountUses(char letter, int firstCell)
        {
            int count = 0;
            for (int cell = firstCell; cell < _wanted.Length; cell++)
            {
                count += _wanted[cell] == letter ? 1 : 0;
            }

            return count;
        }

        private void Lend()
        {
            bool needsSlots = false;
            for (int place = 0; place < _chosen.Count; place++)
            {
                _slotOf[place] = _slots.TryFind(Source(_chosen.Letters[place]), out int slot) ? slot : NoSlot;
                needsSlots |= _slotOf[place] == NoSlot;
            }

            // This also frees the slots of letters that are gone, or were not chosen.
            FillCells();
            _isLetterWaiting = false;
            if (needsSlots)
            {
                int free = _slots.FindFree();
                for (int place = 0; place < _chosen.Count; place++)
                {
                    if (_slotOf[place] == NoSlot)
                    {
                        _slotOf[place] = _slots.TryLoad(Source(_chosen.Letters[place]), ref free, out int slot) ? slot : NoSlot;
                        _isLetterWaiting |= _slotOf[place] == NoSlot;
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
                    _grid.Substitute(cell % columns, cell / columns, CodeOf(_wanted[cell]));
                }
            }
        }

        // A stand-in may have a slot itself, as и has for й.
        private int CodeOf(char letter)
        {
            while (true)
            {
                for (int place = 0; place < _chosen.Count; place++)
                {
                    if (_chosen.Letters[place] == letter && _slotOf[place] != NoSlot)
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
