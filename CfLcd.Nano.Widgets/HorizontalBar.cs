using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A bar that grows to the right a pixel at a time. It uses one or two glyph slots.</summary>
    public sealed class HorizontalBar : Widget
    {
        private readonly NumberSource _source;
        private readonly int _min;
        private readonly int _max;
        private int _value;

        /// <summary>Makes the bar.</summary>
        /// <param name="column">Its first column.</param>
        /// <param name="row">Its row.</param>
        /// <param name="width">In cells, 0 to 255.</param>
        /// <param name="source">Supplies the value. One outside the range shows as the nearer end.</param>
        /// <param name="min">The value of an empty bar.</param>
        /// <param name="max">The value of a full bar, above <paramref name="min"/>.</param>
        public HorizontalBar(int column, int row, int width, NumberSource source, int min = 0, int max = 100)
            : base(column, row, width, 1)
        {
            _source = source ?? throw new ArgumentNullException(nameof(source));
            _min = min;
            _max = Check.Above(max, min);
        }

        /// <inheritdoc/>
        public override void Draw(Screen screen, long now) => SampleAndPaint(screen, now);

        internal override Change Sample(long now) => Replace(ref _value, _source());

        internal override void Paint(Screen screen)
        {
            int pixels = Numbers.Scale(_value, _min, _max, Width * screen.GlyphWidth);
            for (int cell = 0; cell < Width; cell++)
            {
                BarCells.DrawFromLeft(screen, Column + cell, Row, pixels - (cell * screen.GlyphWidth));
            }
        }
    }
}
