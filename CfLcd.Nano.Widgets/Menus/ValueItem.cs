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

        internal override int Sample()
        {
            int number = _number == null ? 0 : _number();
            string text = _text == null ? _shownText : _text() ?? string.Empty;
            if (number != _shownNumber || text != _shownText)
            {
                _shownNumber = number;
                _shownText = text;
                Revision++;
            }

            return Revision;
        }

        internal override int DrawValue(Screen screen, int column, int row, int width) => _number != null
            ? DrawNumber(screen, column, row, width, _shownNumber, _decimals, _unit)
            : DrawText(screen, column, row, width, _shownText);

        internal override bool Open() => true;

        internal override bool HandleKey(Key key, int repeats) => key is Key.Up or Key.Down or Key.Right;

        internal override void DrawOpen(Screen screen)
        {
            DrawHeading(screen, Label);
            if (DrawValue(screen, 0, 1, screen.Columns) == 0 && _text != null)
            {
                screen.Write(0, 1, _shownText);
            }
        }
    }
}
