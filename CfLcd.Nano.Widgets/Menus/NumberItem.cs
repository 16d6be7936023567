namespace CfLcd.Nano.Widgets
{
    /// <summary>A number in a range. In a range of over 100 steps, a key held for about two seconds moves ten at a time.</summary>
    public sealed class NumberItem : SettingItem
    {
        private const int RepeatsBeforeSpeeding = 12;

        private readonly int _start;
        private readonly int _step;
        private readonly int _decimals;
        private readonly string _unit;

        // Null unless it is edited by digit.
        private DigitStepper? _digits;
        private bool _isNegative;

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
            Current = _start = Check.InRange(value, min, max, nameof(value));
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

        /// <summary>Whether Up and Down turn one digit, and Left and Right choose which. That is far quicker in a wide range. Set it before the menu opens.</summary>
        /// <exception cref="System.InvalidOperationException">The step does not divide a power of ten.</exception>
        public bool EditsByDigit
        {
            get => _digits != null;
            set => _digits = value ? new DigitStepper(Min, Max, _step) : null;
        }

        internal int Step => _step;

        internal int Decimals => _decimals;

        internal string Unit => _unit;

        /// <inheritdoc/>
        protected override int PartCount => _digits == null ? 1 : _digits.PartCount;

        // A zero has no sign of its own.
        private bool IsNegative => Current < 0 || (Current == 0 && _isNegative);

        /// <inheritdoc/>
        public override void WriteValue(TextLine value)
        {
            value.AddNumber(Current, _decimals);
            value.Cursor = value.Length - 1;
            value.Add(_unit);
        }

        /// <summary>Whether keys could reach a value: in whole steps from either end, from where it started or from where it is.</summary>
        internal bool IsOnAStep(long value) =>
            (value - Min) % _step == 0 || (value - Max) % _step == 0 || (value - _start) % _step == 0 || (value - Committed) % _step == 0 ||
            (_digits != null && value % _step == 0);

        /// <inheritdoc/>
        protected override void WriteEditor(TextLine value)
        {
            if (_digits == null)
            {
                WriteValue(value);
                return;
            }

            if (_digits.HasSign && Current >= 0)
            {
                value.Add(IsNegative ? '-' : '+');
            }

            value.AddNumber(Current, _decimals, _digits.Digits);
            int place = _digits.PlaceOf(Part);
            value.Cursor = place == _digits.Digits ? 0 : value.Length - 1 - place - (_decimals > 0 && place >= _decimals ? 1 : 0);
            value.Add(_unit);
        }

        /// <summary>Accepts any stored number. One outside the range becomes the nearer end.</summary>
        /// <param name="value">The stored value.</param>
        protected override bool CanLoad(int value) => true;

        /// <inheritdoc/>
        protected override void Remember() => _isNegative = false;

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            int before = Current;
            if (_digits != null)
            {
                _isNegative = IsNegative;
                Current = _digits.Step(before, ref _isNegative, Part, direction);
                return Current != before;
            }

            bool isFast = repeats > RepeatsBeforeSpeeding && ((long)Max - Min) / _step > 100;
            Current = Numbers.Clamp(Current + ((long)direction * _step * (isFast ? 10 : 1)), Min, Max);
            return Current != before;
        }
    }
}
