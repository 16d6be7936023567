using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>The latest values as a row of vertical bars, newest at the right. It can use all eight glyph slots.</summary>
    public sealed class Sparkline : Widget
    {
        private readonly short[] _heights;
        private readonly int _min;
        private readonly int _max;
        private int _oldest;
        private int _revision;
        private int _shownRevision;

        /// <summary>Makes an empty sparkline.</summary>
        /// <param name="column">Its first column.</param>
        /// <param name="row">Its top row.</param>
        /// <param name="width">In cells, 0 to 255: one for each value.</param>
        /// <param name="height">In cells, 0 to 255.</param>
        /// <param name="min">The value of an empty column.</param>
        /// <param name="max">The value of a full column, above <paramref name="min"/>.</param>
        public Sparkline(int column, int row, int width, int height, int min = 0, int max = 100)
            : base(column, row, width, height)
        {
            _heights = new short[width];
            _min = min;
            _max = Check.Above(max, min);
        }

        /// <summary>Adds a value, which pushes the oldest out.</summary>
        /// <param name="value">The value. One outside the range shows as the nearer end.</param>
        public void Add(int value)
        {
            if (Width > 0)
            {
                _heights[_oldest] = (short)Numbers.Scale(value, _min, _max, Height * BarCells.Height);
                _oldest = (_oldest + 1) % Width;
                _revision++;
            }
        }

        /// <summary>Forgets every value.</summary>
        public void Clear()
        {
            Array.Clear(_heights, 0, _heights.Length);
            _revision++;
        }

        /// <inheritdoc/>
        public override void Draw(Screen screen, long now) => SampleAndPaint(screen, now);

        internal override Change Sample(long now) => Replace(ref _shownRevision, _revision);

        internal override void Paint(Screen screen)
        {
            for (int cell = 0; cell < Width; cell++)
            {
                BarCells.DrawColumn(screen, Column + cell, Row, Height, _heights[(_oldest + cell) % Width]);
            }
        }
    }
}
