using System;

namespace CfLcd.Nano
{
    /// <summary>Drawn glyphs that are waiting for a slot taken from a letter, until the glass no longer shows that letter.</summary>
    internal sealed class WaitingGlyphs
    {
        private readonly CellGrid _grid;
        private readonly GlyphSlots _slots;
        private readonly long[] _bitmaps = new long[Screen.GlyphCount];

        // For each cell, its bitmap's place counted from 1; or 0.
        private readonly byte[] _placeOf;
        private int _count;

        public WaitingGlyphs(CellGrid grid, GlyphSlots slots)
        {
            _grid = grid;
            _slots = slots;
            _placeOf = new byte[grid.Codes.Length];
        }

        public bool IsEmpty => _count == 0;

        /// <summary>Has a cell wait with any others for the same bitmap. Returns false if there are none.</summary>
        public bool TryJoin(int cell, long bitmap)
        {
            for (int place = 1; place <= _count; place++)
            {
                if (_bitmaps[place - 1] == bitmap)
                {
                    _placeOf[cell] = (byte)place;
                    return true;
                }
            }

            return false;
        }

        public void Add(int cell, long bitmap)
        {
            if (_count < _bitmaps.Length)
            {
                _bitmaps[_count++] = bitmap;
                _placeOf[cell] = (byte)_count;
            }
        }

        public void Forget(int firstCell, int count) => Array.Clear(_placeOf, firstCell, count);

        /// <summary>Draws the waiting glyphs that can have a slot now.</summary>
        public void Retry()
        {
            bool isAnyLeft = false;
            for (int cell = 0; cell < _placeOf.Length; cell++)
            {
                if (_placeOf[cell] != 0 && _slots.TryShare(_bitmaps[_placeOf[cell] - 1], out int slot))
                {
                    _grid.Put(cell % _grid.Columns, cell / _grid.Columns, slot);
                    _placeOf[cell] = 0;
                }

                isAnyLeft |= _placeOf[cell] != 0;
            }

            _count = isAnyLeft ? _count : 0;
        }
    }
}
