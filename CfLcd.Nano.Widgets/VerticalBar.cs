using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A bar one cell wide that grows upward a pixel at a time. It uses one or two glyph slots.</summary>
    public sealed class VerticalBar : Widget
    {
        private readonly NumberSource _source;
        private readonly int _min;
        private readonly int _max;
        private int _value;

        /// <summary>Makes the bar.</summary>
        /// <param name="column">Its column.</param>
        /// <param name="row">Its top row.</param>
        /// <param name="height">In cells, 0 to 255.</param>
        /// <param name="source">Supplies the value. One outside the range shows as the nearer end.</param>
        /// <param name="min">The value of an empty bar.</param>
        /// <param name="max">The value of a full bar, above <paramref name="min"/>.</param>
        public VerticalBar(int column, int row, int height, NumberSource source, int min = 0, int max = 100)
            : base(column, row, 1, height)
        {
            _source = source ?? throw new ArgumentNullException(nameof(source));
            _min = min;
            _max = Check.Above(max, min);
        }

        /// <inheritdoc/>
        public override void Draw(Screen screen, long now) => SampleAndPaint(screen, now);

        internal override Change Sample(long now) => Replace(ref _value, _source());

        internal override void Paint(Screen screen) =>
            BarCells.DrawColumn(screen, Column, Row, Height, Numbers.Scale(_value, _min, _max, Height * BarCells.Height));
    }
}
