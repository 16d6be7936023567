using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Edits a number in a range one digit at a time. Its parts are the sign, if that can change, and then the digits from the left.</summary>
    internal sealed class DigitStepper
    {
        private readonly int _min;
        private readonly int _max;
        private readonly int _step;
        private readonly int _signParts;

        // The lowest place, from 0 at the right, whose digit can change without leaving the multiples of the step.
        private readonly int _lowestPlace;

        // Whether a last part moves by the step, as it must for a step such as 5 or 25.
        private readonly bool _hasStepPart;

        public DigitStepper(int min, int max, int step)
        {
            _min = min;
            _max = max;
            _step = step;
            while (PowerOfTen(_lowestPlace) % step != 0)
            {
                _lowestPlace = _lowestPlace < Numbers.MaxDigits ? _lowestPlace + 1
                    : throw new InvalidOperationException("To edit by digit, step must divide a power of ten, as 1, 5, 10 and 25 do. It is " + step + ".");
            }

            Digits = Numbers.CountDigits(max > -(long)min ? max : -(long)min, atLeast: _lowestPlace + 1);
            _signParts = min < 0 && max >= 0 ? 1 : 0;
            _hasStepPart = PowerOfTen(_lowestPlace) != step;
        }

        public int Digits { get; }

        public int PartCount => _signParts + Digits - _lowestPlace + (_hasStepPart ? 1 : 0);

        /// <summary>Whether the first part is the sign.</summary>
        public bool HasSign => _signParts > 0;

        /// <summary>The place of a part's digit, from 0 at the right; <see cref="Digits"/> for the sign.</summary>
        public int PlaceOf(int part) => _hasStepPart && part == PartCount - 1 ? 0 : Digits - 1 - (part - _signParts);

        /// <summary>Steps a digit, wrapping round, through the values that the range allows. The digits after it change only as far as the range needs.</summary>
        /// <param name="value">The number.</param>
        /// <param name="isNegative">Its sign, which a zero keeps while the digits are entered.</param>
        /// <param name="part">Which part.</param>
        /// <param name="direction">1 for up, -1 for down.</param>
        public int Step(int value, ref bool isNegative, int part, int direction)
        {
            long size = value < 0 ? -(long)value : value;
            long unit = PowerOfTen(PlaceOf(part));
            if (part < _signParts)
            {
                isNegative = !isNegative;
            }
            else if (_hasStepPart && part == PartCount - 1)
            {
                size += size + (direction * _step) >= 0 ? direction * _step : 0;
            }
            else
            {
                for (int tries = 0; tries == 0 || (tries < 10 && !IsReachable(size - (size % unit), unit, isNegative)); tries++)
                {
                    long digit = size / unit % 10;
                    size += (((digit + 10 + direction) % 10) - digit) * unit;
                }
            }

            return BringIntoRange(isNegative ? -size : size);
        }

        private static long PowerOfTen(int exponent) => exponent == 0 ? 1 : 10 * PowerOfTen(exponent - 1);

        // Moves by whole steps, since no part of the editor can change a remainder smaller than a step.
        private int BringIntoRange(long value)
        {
            long excess = value > _max ? value - _max : value < _min ? _min - value : 0;
            long wholeSteps = (excess + _step - 1) / _step * _step;
            return Numbers.Clamp(value > _max ? value - wholeSteps : value + wholeSteps, _min, _max);
        }

        // Whether the range holds any number of this sign whose magnitude is from size to size + count - 1.
        private bool IsReachable(long size, long count, bool isNegative) =>
            isNegative ? -size >= _min && -(size + count - 1) <= _max : size <= _max && size + count - 1 >= _min;
    }
}
