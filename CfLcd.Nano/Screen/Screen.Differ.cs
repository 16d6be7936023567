using System;

namespace CfLcd.Nano
{
    // What the glass shows, and the cheapest way to make it match. Callers hold the lock.
    public sealed partial class Screen
    {
        /// <summary>Added to a run if its row has another.</summary>
        internal const int MoreRuns = 1 << 16;

        // Updated as a run is sent. A run that is not acknowledged makes its cells unknown.
        // After the last row comes one of spaces, to copy from.
        private readonly byte[] _glass;

        /// <summary>
        /// Finds the next run to send in a row and counts it as sent. Returns its first column, with its length
        /// in the second byte, or 0. Clean cells are bridged while that costs no more than a new run.
        /// </summary>
        internal int TakeRun(int row, int column, int runCost)
        {
            int[] masks = _masks;
            int stale = (masks[Changed + row] | masks[Unknown + row]) & ~masks[Reserved + row] & (-1 << column);
            if (stale == 0)
            {
                return 0;
            }

            // A run stops short of any cell that is the module's.
            int first = stale & -stale;
            int reserved = masks[Reserved + row] & -first;
            int end = EndOfRun(stale & ((reserved & -reserved) - 1), runCost);
            column = Bits.Highest(first);
            int length = Bits.Highest(end / first);
            int cell = (row * _columns) + column;
            Array.Copy(Cells, cell, _glass, cell, length);
            masks[Changed + row] &= ~(end - first);
            masks[Unknown + row] &= ~(end - first);
            return column | (length << 8) | (stale >= end ? MoreRuns : 0);
        }

        /// <summary>Counts a whole row as sent.</summary>
        internal void TakeRow(int row)
        {
            Array.Copy(Cells, row * _columns, _glass, row * _columns, _columns);
            _masks[Changed + row] = _masks[Unknown + row] = 0;
        }

        /// <summary>If clearing the glass and drawing what is left beats sending the changes, counts the glass as cleared.</summary>
        internal bool TakeClear(int runCost, int clearCost)
        {
            int[] masks = _masks;
            int saving = -clearCost;

            // Only a row with newly blank cells can gain, so those are weighed first.
            for (int row = _rowTexts.Length - 1; row >= 0; row--)
            {
                if ((masks[Changed + row] & ~masks[Inked + row]) != 0)
                {
                    saving += Cost(masks[Changed + row], runCost) - Cost(masks[Inked + row], runCost);
                }
            }

            for (int row = _rowTexts.Length - 1; row >= 0 && saving > 0; row--)
            {
                if ((masks[Unknown + row] | masks[Reserved + row]) != 0)
                {
                    // A repaint never clears, so that repairs do not flicker.
                    return false;
                }

                if ((masks[Changed + row] & ~masks[Inked + row]) == 0 && masks[Changed + row] != masks[Inked + row])
                {
                    saving += Cost(masks[Changed + row], runCost) - Cost(masks[Inked + row], runCost);
                }
            }

            if (saving <= 0)
            {
                return false;
            }

            for (int cell = 0; cell < Cells.Length; cell += _columns)
            {
                Array.Copy(_glass, Cells.Length, _glass, cell, _columns);
            }

            Array.Copy(masks, Inked, masks, Changed, _rowTexts.Length);
            return true;
        }

        /// <summary>Whether codes read back from the module agree with what it should show there.</summary>
        internal bool Matches(int row, int column, byte[] codes, int offset, int count)
        {
            int ignored = _masks[Unknown + row] | _masks[Reserved + row];
            for (; count > 0 && column < _columns; count--, column++)
            {
                if (codes[offset++] != _glass[(row * _columns) + column] && ((ignored >> column) & 1) == 0)
                {
                    return false;
                }
            }

            return true;
        }

        internal void Forget(int row, int columns)
        {
            _masks[Unknown + row] |= columns & ~_masks[Reserved + row] & ((1 << _columns) - 1);
            Pending |= (1 << Work.FirstRow) << row;
        }

        internal void ForgetAll()
        {
            for (int row = Rows - 1; row >= 0; row--)
            {
                Forget(row, -1);
            }
        }

        /// <summary>Leaves these columns of a row to the module, and takes back any others.</summary>
        internal void Reserve(int row, int columns)
        {
            int released = _masks[Reserved + row];
            _masks[Reserved + row] = columns;
            _masks[Unknown + row] &= ~columns;
            if ((released & ~columns) != 0)
            {
                Forget(row, released);
            }
        }

        /// <summary>Returns the bit after the first run's last cell, going a group of adjacent cells at a time.</summary>
        private static int EndOfRun(int stale, int runCost)
        {
            int end;
            do
            {
                // The carry clears the lowest group and sets the bit after it.
                stale += stale & -stale;
                end = stale & -stale;
                stale ^= end;
            }
            while (stale != 0 && (runCost > 20 || (stale & -stale) >> runCost <= end));

            return end;
        }

        private static int Cost(int stale, int runCost)
        {
            int cost = 0;
            while (stale != 0)
            {
                int end = EndOfRun(stale, runCost);
                cost += runCost + Bits.Highest(end / (stale & -stale));
                stale &= -end;
            }

            return cost;
        }
    }
}
