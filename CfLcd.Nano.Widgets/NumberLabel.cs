using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A live number and its unit, at the right of a field. If they do not fit, the unit is left out; then <c>#</c> signs show.</summary>
    public sealed class NumberLabel : Widget
    {
        private readonly NumberSource _source;
        private readonly int _decimals;
        private readonly string _unit;
        private int _value;

        /// <summary>Makes the label.</summary>
        /// <param name="column">Its first column.</param>
        /// <param name="row">Its row.</param>
        /// <param name="width">In cells, 0 to 255.</param>
        /// <param name="source">Supplies the number.</param>
        /// <param name="decimals">Digits after the point, 0 to 9.</param>
        /// <param name="unit">Text after the number, or null.</param>
        public NumberLabel(int column, int row, int width, NumberSource source, int decimals = 0, string? unit = null)
            : base(column, row, width, 1)
        {
            _source = source ?? throw new ArgumentNullException(nameof(source));
            _decimals = Check.InRange(decimals, 0, Numbers.MaxDecimals, nameof(decimals));
            _unit = unit ?? string.Empty;
        }

        /// <inheritdoc/>
        public override void Draw(Screen screen, long now) => SampleAndPaint(screen, now);

        internal override Change Sample(long now) => Replace(ref _value, _source());

        internal override void Paint(Screen screen) => Numbers.Draw(screen, Column, Row, Width, _value, _decimals, Translate(_unit));
    }
}
