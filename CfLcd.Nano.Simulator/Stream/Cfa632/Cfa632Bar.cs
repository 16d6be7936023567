namespace CfLcd.Nano.Simulator
{
    /// <summary>One "Horizontal Bar Graph" command. Each graph takes two glyphs: a whole cell, and the part cell at its tip.</summary>
    internal sealed class Cfa632Bar
    {
        public const int ArgumentCount = 6;

        private const int GlyphsPerGraph = 2;
        private const int TopRowOfStyle = 0x80;

        private readonly int _wholeSlot;
        private readonly int _style;
        private readonly int _firstColumn;
        private readonly int _lastColumn;
        private readonly bool _growsLeft;
        private readonly int _dots;
        private readonly int _row;

        public Cfa632Bar(byte[] arguments)
        {
            _wholeSlot = arguments[0] * GlyphsPerGraph;
            _style = arguments[1];
            _firstColumn = arguments[2];
            _lastColumn = arguments[3];
            _row = arguments[5];

            // The length is a signed byte.
            int length = arguments[4];
            _growsLeft = length > sbyte.MaxValue;
            _dots = _growsLeft ? 256 - length : length;
        }

        private int TipSlot => _wholeSlot + 1;

        public bool TryDraw(GlassState glass)
        {
            if (TipSlot >= GlassState.GlyphSlots || _firstColumn > _lastColumn || !glass.Contains(_lastColumn, _row))
            {
                return false;
            }

            int width = glass.GlyphWidth;
            int tipDots = _dots % width;
            glass.SetGlyph(_wholeSlot, InStyle(Dots.AtRight(width)));
            glass.SetGlyph(TipSlot, InStyle(_growsLeft ? Dots.AtRight(tipDots) : Dots.AtLeft(tipDots, width)));
            for (int cell = 0; cell <= _lastColumn - _firstColumn; cell++)
            {
                int column = _growsLeft ? _lastColumn - cell : _firstColumn + cell;
                glass.Put(column, _row, CodeFor(_dots - (cell * width), width));
            }

            return true;
        }

        private int CodeFor(int dotsToGo, int width)
        {
            if (dotsToGo <= 0)
            {
                return GlassState.Blank;
            }

            return dotsToGo >= width ? _wholeSlot : TipSlot;
        }

        private byte[] InStyle(byte litRow)
        {
            byte[] rows = new byte[Dots.RowsPerCell];
            for (int row = 0; row < rows.Length; row++)
            {
                if ((_style & (TopRowOfStyle >> row)) != 0)
                {
                    rows[row] = litRow;
                }
            }

            return rows;
        }
    }
}
