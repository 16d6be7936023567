using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A live value that cannot be edited. Choosing it shows the value on a row of its own.</summary>
    public sealed class ValueItem : MenuItem
    {
        private readonly NumberSource? _number;
        private readonly TextSource? _text;
        private readonly int _decimals;
        private readonly string _unit = string.Empty;
        private int _shownNumber;
        private string _shownText = string.Empty;

        /// <summary>Makes an item that shows a number.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="source">Supplies the number.</param>
        /// <param name="decimals">Digits after the point, 0 to 9.</param>
        /// <param name="unit">Text after the number, or null.</param>
        public ValueItem(string label, NumberSource source, int decimals = 0, string? unit = null)
            : base(label)
        {
            _number = source ?? throw new ArgumentNullException(nameof(source));
            _decimals = Check.InRange(decimals, 0, Numbers.MaxDecimals, nameof(decimals));
            _unit = unit ?? string.Empty;
        }

        /// <summary>Makes an item that shows text.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="source">Supplies the value.</param>
        public ValueItem(string label, TextSource source)
            : base(label) => _text = source ?? throw new ArgumentNullException(nameof(source));

        internal override bool ActsWhenChosen => false;

        /// <inheritdoc/>
        public override void Refresh()
        {
            int number = _number == null ? 0 : _number();
            string text = _text == null ? _shownText : _text() ?? string.Empty;
            if (number != _shownNumber || text != _shownText)
            {
                _shownNumber = number;
                _shownText = text;
                Invalidate();
            }
        }

        /// <inheritdoc/>
        public override void WriteValue(TextLine value)
        {
            if (_number != null)
            {
                value.AddNumber(_shownNumber, _decimals);
            }

            value.Add(_number != null ? _unit : _shownText);
        }

        /// <inheritdoc/>
        public override bool Open() => true;

        internal override bool ActsOn(Key key, KeyLayout layout) => false;
    }
}
