namespace CfLcd.Nano.Widgets
{
    /// <summary>A number in a range. In a range of over 100 steps, a key held for about two seconds moves ten at a time.</summary>
    public sealed class NumberItem : EditorItem
    {
        private const int RepeatsBeforeSpeeding = 12;

        private readonly int _min;
        private readonly int _max;
        private readonly int _step;
        private readonly int _decimals;
        private readonly string _unit;
        private int _value;
        private int _old;

        /// <summary>Makes the item. All numbers are in units of the last digit.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="value">The value to start with, in the range.</param>
        /// <param name="min">The lowest value.</param>
        /// <param name="max">The highest value, above <paramref name="min"/>.</param>
        /// <param name="step">How far a key moves it, 1 or more.</param>
        /// <param name="decimals">Digits after the point, 0 to 9.</param>
        /// <param name="unit">Text after the number, or null.</param>
        public NumberItem(string label, int value, int min, int max, int step = 1, int decimals = 0, string? unit = null)
            : base(label)
        {
            _min = min;
            _max = Check.Above(max, min);
            _value = Check.InRange(value, min, max, nameof(value));
            _step = Check.InRange(step, 1, int.MaxValue, nameof(step));
            _decimals = Check.InRange(decimals, 0, Numbers.MaxDecimals, nameof(decimals));
            _unit = unit ?? string.Empty;
        }

        /// <summary>The value, in units of its last digit. One set outside the range becomes the nearer end.</summary>
        public int Value
        {
            get => _value;
            set
            {
                _value = Numbers.Clamp(value, _min, _max);
                Invalidate();
            }
        }

        /// <inheritdoc/>
        protected override bool IsModified => _value != _old;

        /// <inheritdoc/>
        public override void WriteValue(TextLine value)
        {
            value.AddNumber(_value, _decimals);
            value.Cursor = value.Length - 1;
            value.Add(_unit);
        }

        /// <inheritdoc/>
        protected override void WriteEditor(TextLine value) => WriteValue(value);

        /// <inheritdoc/>
        protected override void Remember() => _old = _value;

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            int before = _value;
            bool isFast = repeats > RepeatsBeforeSpeeding && ((long)_max - _min) / _step > 100;
            _value = Numbers.Clamp(_value + ((long)direction * _step * (isFast ? 10 : 1)), _min, _max);
            return _value != before;
        }

        /// <inheritdoc/>
        protected override void Restore() => _value = _old;
    }
}
