namespace CfLcd.Nano.Widgets
{
    /// <summary>A number in a range. In a range of over 100 steps, a key held for about two seconds moves ten at a time.</summary>
    public sealed class NumberItem : SettingItem
    {
        private const int RepeatsBeforeSpeeding = 12;

        private readonly int _step;
        private readonly int _decimals;
        private readonly string _unit;

        /// <summary>Makes the item. All numbers are in units of the last digit.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="value">The value to start with, in the range.</param>
        /// <param name="min">The lowest value.</param>
        /// <param name="max">The highest value, above <paramref name="min"/>.</param>
        /// <param name="step">How far a key moves it, 1 or more.</param>
        /// <param name="decimals">Digits after the point, 0 to 9.</param>
        /// <param name="unit">Text after the number, or null.</param>
        public NumberItem(string label, int value, int min, int max, int step = 1, int decimals = 0, string? unit = null)
            : base(label, min, Check.Above(max, min))
        {
            Current = Check.InRange(value, min, max, nameof(value));
            _step = Check.InRange(step, 1, int.MaxValue, nameof(step));
            _decimals = Check.InRange(decimals, 0, Numbers.MaxDecimals, nameof(decimals));
            _unit = unit ?? string.Empty;
        }

        /// <summary>The value that shows, in units of its last digit, with any edit in progress. One set outside the range becomes the nearer end.</summary>
        public int Value
        {
            get => Current;
            set => Current = value;
        }

        /// <inheritdoc/>
        public override void WriteValue(TextLine value)
        {
            value.AddNumber(Current, _decimals);
            value.Cursor = value.Length - 1;
            value.Add(_unit);
        }

        /// <inheritdoc/>
        protected override void WriteEditor(TextLine value) => WriteValue(value);

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            int before = Current;
            bool isFast = repeats > RepeatsBeforeSpeeding && ((long)Max - Min) / _step > 100;
            Current = Numbers.Clamp(Current + ((long)direction * _step * (isFast ? 10 : 1)), Min, Max);
            return Current != before;
        }
    }
}
