using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A Gregorian date, as year-month-day. The day never goes past the end of its month.</summary>
    public sealed class DateItem : EditorItem
    {
        private const int LastYear = 9999;

        // The day that was asked for, so that passing through February does not lose a 31st.
        private int _wantedDay;
        private int _oldYear;
        private int _oldMonth;
        private int _oldDay;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="year">1 to 9999.</param>
        /// <param name="month">1 to 12.</param>
        /// <param name="day">1 to the length of the month.</param>
        public DateItem(string label, int year, int month, int day)
            : base(label) => Set(year, month, day);

        /// <summary>1 to 9999.</summary>
        public int Year { get; private set; }

        /// <summary>1 to 12.</summary>
        public int Month { get; private set; }

        /// <summary>1 to 31.</summary>
        public int Day => _wantedDay < DaysIn(Year, Month) ? _wantedDay : DaysIn(Year, Month);

        /// <inheritdoc/>
        protected override int PartCount => 3;

        /// <inheritdoc/>
        protected override bool IsModified => Year != _oldYear || Month != _oldMonth || Day != _oldDay;

        /// <summary>Changes the date.</summary>
        /// <param name="year">1 to 9999.</param>
        /// <param name="month">1 to 12.</param>
        /// <param name="day">1 to the length of the month.</param>
        public void Set(int year, int month, int day)
        {
            if (year is < 1 or > LastYear || month is < 1 or > 12 || day < 1 || day > DaysIn(year, month))
            {
                throw new ArgumentException("There is no date " + year + "-" + month + "-" + day + " (year-month-day).");
            }

            if (year != Year || month != Month || day != _wantedDay)
            {
                Year = year;
                Month = month;
                _wantedDay = day;
                Invalidate();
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
        protected override void Remember()
        {
            _oldYear = Year;
            _oldMonth = Month;
            _oldDay = _wantedDay = Day;
        }

        /// <inheritdoc/>
        protected override void Restore() => Set(_oldYear, _oldMonth, _oldDay);

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            switch (Part)
            {
                case 0 when Year + direction is < 1 or > LastYear:
                    return false;
                case 0:
                    Year += direction;
                    break;
                case 1:
                    Month = GoRound(Month + direction, 12);
                    break;
                default:
                    _wantedDay = GoRound(Day + direction, DaysIn(Year, Month));
                    break;
            }

            return true;
        }

        private static int GoRound(int value, int last) => value < 1 ? last : value > last ? 1 : value;

        private static int DaysIn(int year, int month) => month switch
        {
            2 => year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28,
            4 or 6 or 9 or 11 => 30,
            _ => 31,
        };
    }
}
