using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A Gregorian date, as year-month-day. The day never goes past the end of its month.</summary>
    /// <remarks><see cref="SettingItem.Committed"/> is the date's eight digits, such as 20261224.</remarks>
    public sealed class DateItem : SettingItem
    {
        private const int LastYear = 9999;

        // The day that was asked for, so that passing through February does not lose a 31st.
        private int _wantedDay;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="year">1 to 9999.</param>
        /// <param name="month">1 to 12.</param>
        /// <param name="day">1 to the length of the month.</param>
        public DateItem(string label, int year, int month, int day)
            : base(label, 0001_01_01, 9999_12_31) => Set(year, month, day);

        /// <summary>1 to 9999.</summary>
        public int Year => Current / 10_000;

        /// <summary>1 to 12.</summary>
        public int Month => Current / 100 % 100;

        /// <summary>1 to 31.</summary>
        public int Day => Current % 100;

        /// <inheritdoc/>
        protected override int PartCount => 3;

        /// <summary>Changes the date.</summary>
        /// <param name="year">1 to 9999.</param>
        /// <param name="month">1 to 12.</param>
        /// <param name="day">1 to the length of the month.</param>
        public void Set(int year, int month, int day)
        {
            if (!IsDate(year, month, day))
            {
                throw new ArgumentException("There is no date " + year + "-" + month + "-" + day + " (year-month-day).");
            }

            int date = (year * 10_000) + (month * 100) + day;
            if (date != Current)
            {
                _wantedDay = day;
                Current = date;
            }
        }

        /// <inheritdoc/>
        public override void WriteValue(TextLine value)
        {
            value.AddNumber(Year, minDigits: 4);
            value.Add('-');
            value.AddNumber(Month, minDigits: 2);
            value.Add('-');
            value.AddNumber(Day, minDigits: 2);
        }

        /// <inheritdoc/>
        protected override void WriteEditor(TextLine value)
        {
            WriteValue(value);
            value.Cursor = 3 + (3 * Part);
        }

        /// <inheritdoc/>
        protected override bool CanLoad(int value) => IsDate(value / 10_000, value / 100 % 100, value % 100);

        /// <inheritdoc/>
        protected override void Remember() => _wantedDay = Day;

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            int year = Part == 0 ? Year + direction : Year;
            int month = Part == 1 ? GoRound(Month + direction, 12) : Month;
            if (year is < 1 or > LastYear)
            {
                return false;
            }

            int days = DaysIn(year, month);
            int wantedDay = Part == 2 ? GoRound(Day + direction, days) : _wantedDay;
            Set(year, month, wantedDay < days ? wantedDay : days);
            _wantedDay = wantedDay;
            return true;
        }

        private static bool IsDate(int year, int month, int day) => year is >= 1 and <= LastYear && month is >= 1 and <= 12 && day >= 1 && day <= DaysIn(year, month);

        private static int GoRound(int value, int last) => value < 1 ? last : value > last ? 1 : value;

        private static int DaysIn(int year, int month) => month switch
        {
            2 => year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28,
            4 or 6 or 9 or 11 => 30,
            _ => 31,
        };
    }
}
