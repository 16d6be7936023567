using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A time of day on the 24-hour clock. The hour and the minute each go round by themselves.</summary>
    public sealed class TimeItem : EditorItem
    {
        private int _oldHour;
        private int _oldMinute;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="hour">0 to 23.</param>
        /// <param name="minute">0 to 59.</param>
        public TimeItem(string label, int hour, int minute)
            : base(label) => Set(hour, minute);

        /// <summary>0 to 23.</summary>
        public int Hour { get; private set; }

        /// <summary>0 to 59.</summary>
        public int Minute { get; private set; }

        /// <inheritdoc/>
        protected override int PartCount => 2;

        /// <inheritdoc/>
        protected override bool IsModified => Hour != _oldHour || Minute != _oldMinute;

        /// <summary>Changes the time.</summary>
        /// <param name="hour">0 to 23.</param>
        /// <param name="minute">0 to 59.</param>
        public void Set(int hour, int minute)
        {
            if (hour is < 0 or > 23 || minute is < 0 or > 59)
            {
                throw new ArgumentException("There is no time " + hour + ":" + minute + "; it must be 0:00 to 23:59.");
            }

            if (hour != Hour || minute != Minute)
            {
                Hour = hour;
                Minute = minute;
                Invalidate();
            }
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
        protected override void Remember()
        {
            _oldHour = Hour;
            _oldMinute = Minute;
        }

        /// <inheritdoc/>
        protected override void Restore() => Set(_oldHour, _oldMinute);

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            Set(Part == 0 ? (Hour + 24 + direction) % 24 : Hour, Part == 1 ? (Minute + 60 + direction) % 60 : Minute);
            return true;
        }
    }
}
