using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A time of day on the 24-hour clock. The hour and the minute each go round by themselves.</summary>
    /// <remarks><see cref="SettingItem.Committed"/> is the minutes since midnight.</remarks>
    public sealed class TimeItem : SettingItem
    {
        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="hour">0 to 23.</param>
        /// <param name="minute">0 to 59.</param>
        public TimeItem(string label, int hour, int minute)
            : base(label, 0, (24 * 60) - 1) => Set(hour, minute);

        /// <summary>0 to 23.</summary>
        public int Hour => Current / 60;

        /// <summary>0 to 59.</summary>
        public int Minute => Current % 60;

        /// <inheritdoc/>
        protected override int PartCount => 2;

        /// <summary>Changes the time.</summary>
        /// <param name="hour">0 to 23.</param>
        /// <param name="minute">0 to 59.</param>
        public void Set(int hour, int minute)
        {
            if (hour is < 0 or > 23 || minute is < 0 or > 59)
            {
                throw new ArgumentException("There is no time " + hour + ":" + minute + "; it must be 0:00 to 23:59.");
            }

            Current = (hour * 60) + minute;
        }

        /// <inheritdoc/>
        public override void WriteValue(TextLine value)
        {
            value.AddNumber(Hour, minDigits: 2);
            value.Add(':');
            value.AddNumber(Minute, minDigits: 2);
        }

        /// <inheritdoc/>
        protected override void WriteEditor(TextLine value)
        {
            WriteValue(value);
            value.Cursor = 1 + (3 * Part);
        }

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            Set(Part == 0 ? (Hour + 24 + direction) % 24 : Hour, Part == 1 ? (Minute + 60 + direction) % 60 : Minute);
            return true;
        }
    }
}
