using System;

namespace CfLcd.Nano
{
    /// <summary>The frame that the module should show, and which of its cells are stale. Each long is a row's <see cref="ColumnSet"/>.</summary>
    internal sealed class GlassText
    {
        public readonly int Columns;

        /// <summary>The screen's cells as they were when last taken, row after row.</summary>
        public readonly byte[] Codes;

        /// <summary>The cells to send. A run leaves this set as it is sent, and a fault puts every cell back.</summary>
        public readonly long[] Stale;

        /// <summary>Whether the glass is to be cleared before the stale cells are sent.</summary>
        public bool NeedsClear;

        /// <summary>The cells that are left as the module shows them. Null unless the application has called KeepGlass.</summary>
        public long[]? Preserved;

        // The preserved cells, and the cells that the module draws in by itself.
        private readonly long[] _reserved;

        // What was last sent to each cell, which keeps a glyph's slot in use until it has left the glass.
        private readonly byte[] _sent;

        // Whether cells have been forgotten since the last round began. A repair never clears, so that it does not flicker.
        private bool _isBeingRepaired;

        public GlassText(int columns, int rows)
        {
            Columns = columns;
            Codes = Cells.MakeBlank(columns * rows);
            Stale = new long[rows];
            _reserved = new long[rows];
            _sent = Cells.MakeBlank(columns * rows);
        }

        /// <summary>Whether any cell is still left as the module shows it.</summary>
        public bool HasPreserved => Preserved != null && !ColumnSet.AreAllEmpty(Preserved);

        /// <summary>Takes the cells that have changed. Returns whether any had.</summary>
        public bool TakeChanges(CellGrid grid)
        {
            bool hasChanged = false;
            long[] changedCells = grid.Changed;
            for (int row = changedCells.Length - 1; row >= 0; row--)
            {
                long changed = changedCells[row];
                if (changed != 0)
                {
                    hasChanged = true;
                    Stale[row] |= (grid.IsRewritten ? ThatDiffer(changed, row, grid) : changed) & ~_reserved[row];
                }
            }

            grid.ForgetChanges();
            Array.Copy(grid.Codes, Codes, Codes.Length);
            return hasChanged;
        }

        /// <summary>From now on, looks for preserved cells in each frame.</summary>
        public void BeginPreserving()
        {
            Preserved ??= new long[Stale.Length];
            NeedsClear = false;
        }

        /// <summary>Call as a round starts on the text. Returns whether a clear must go first, and counts that as sent.</summary>
        public bool BeginPainting()
        {
            bool needsClear = NeedsClear;
            NeedsClear = _isBeingRepaired = false;
            return needsClear;
        }

        /// <summary>Finds the preserved cells among those just taken, and leaves spaces in their place.</summary>
        public void SplitPreserved()
        {
            Array.Clear(Preserved!, 0, Preserved!.Length);
            for (int cell = 0; cell < Codes.Length; cell++)
            {
                if (Codes[cell] == Cells.Preserved)
                {
                    Codes[cell] = CharacterRom.Space;
                    Preserved[cell / Columns] |= 1L << (cell % Columns);
                }
            }
        }

        /// <summary>Plans a clear, if clearing and redrawing the non-blank cells costs less than sending the changes.</summary>
        public void ConsiderClear(long[] inked, int runCost, int clearCost)
        {
            // Only a row with new blanks can save anything. The other rows can only reduce the saving, so they are costed only while it is positive.
            long[] stale = Stale;
            int saving = -clearCost;
            for (int row = stale.Length - 1; row >= 0; row--)
            {
                if ((stale[row] & ~inked[row]) != 0)
                {
                    saving += Runs.CostOf(stale[row], runCost) - Runs.CostOf(inked[row], runCost);
                }
            }

            for (int row = stale.Length - 1; row >= 0 && saving > 0; row--)
            {
                if (_isBeingRepaired || _reserved[row] != 0)
                {
                    return;
                }

                if ((stale[row] & ~inked[row]) == 0 && stale[row] != inked[row])
                {
                    saving += Runs.CostOf(stale[row], runCost) - Runs.CostOf(inked[row], runCost);
                }
            }

            if (saving > 0)
            {
                NeedsClear = true;

                // The clear goes before any glyph is redefined, so the slots of older frames can be reused.
                Array.Copy(Codes, _sent, Codes.Length);
                Array.Copy(inked, stale, stale.Length);
            }
        }

        /// <summary>Finds the next run in a row that has a stale cell at or after a column. Returns its length.</summary>
        /// <param name="column">Where to start looking. It is moved to the run's first cell.</param>
        /// <param name="row">The row.</param>
        /// <param name="runCost">What a run costs beyond its cells.</param>
        public int FindRun(ref int column, int row, int runCost)
        {
            // x & -x is a set's lowest column, -column is it and all after it, and column - 1 is all before it.
            // With no reserved cell ahead, 0 - 1 is every column.
            long stale = Stale[row] & (ColumnSet.All << column);
            long first = stale & -stale;
            long reservedAhead = _reserved[row] & -first;
            long beforeReserved = (reservedAhead & -reservedAhead) - 1;
            long end = Runs.EndOfFirst(stale & beforeReserved, runCost);
            column = ColumnSet.NumberOf(first);
            return ColumnSet.NumberOf(end >> column);
        }

        public void NoteSent(int column, int row, int length)
        {
            Stale[row] &= ~ColumnSet.Between(column, column + length);
            int cell = (row * Columns) + column;
            Array.Copy(Codes, cell, _sent, cell, length);
        }

        /// <summary>The glyph slots that the glass shows or is about to, a bit each.</summary>
        public int FindShownSlots() => Cells.SlotsIn(Codes) | Cells.SlotsIn(_sent);

        /// <summary>Whether a code read back from the module agrees with what it is believed to show there.</summary>
        public bool Agrees(int column, int row, int code) =>
            column >= Columns || code == Codes[(row * Columns) + column] || NeedsClear || ((Stale[row] | _reserved[row]) & (1L << column)) != 0;

        /// <summary>Marks some cells as stale, so that they are sent again.</summary>
        public void Forget(int row, long cells)
        {
            long forgotten = cells & ~_reserved[row] & ColumnSet.Between(0, Columns);
            Stale[row] |= forgotten;
            _isBeingRepaired |= forgotten != 0;
        }

        public void ForgetAll()
        {
            NeedsClear = false;
            for (int row = 0; row < Stale.Length; row++)
            {
                Forget(row, ColumnSet.All);
            }
        }

        /// <summary>Leaves some cells of a row to the module, and takes back any others.</summary>
        public void Reserve(int row, long cells)
        {
            long wasReserved = _reserved[row];
            _reserved[row] = Preserved == null ? cells : cells | Preserved[row];
            Stale[row] &= ~_reserved[row];
            Forget(row, wasReserved);
        }

        private long ThatDiffer(long cells, int row, CellGrid grid)
        {
            long differing = cells;
            for (int column = 0; cells >> column != 0; column++)
            {
                int cell = (row * Columns) + column;
                if (Codes[cell] == grid.Codes[cell])
                {
                    differing &= ~(1L << column);
                }
            }

            return differing;
        }
    }
}
