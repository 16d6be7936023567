namespace CfLcd.Nano.Widgets
{
    internal static class Numbers
    {
        public const int MaxDecimals = 9;
        public const int MaxDigits = 10;

        public static int Clamp(long value, int min, int max) => value < min ? min : value > max ? max : (int)value;

        /// <summary>Maps a value in a range onto 0 to the given number of steps, rounding to the nearest.</summary>
        public static int Scale(int value, int min, int max, int steps)
        {
            long span = (long)max - min;
            return (int)(((((long)Clamp(value, min, max) - min) * steps) + (span / 2)) / span);
        }

        public static int CountDigits(long value, int atLeast)
        {
            int digits = 0;
            for (; value != 0 || digits < atLeast; value /= 10)
            {
                digits++;
            }

            return digits;
        }

        /// <summary>Draws a number and its unit at the right of a field. If both do not fit, the unit is left out.</summary>
        public static void Draw(Screen screen, int column, int row, int width, int value, int decimals, string unit)
        {
            int wholeUnit = Screen.Measure(unit);
            int unitWidth = WidgetSeam.LengthOfNumber(value, decimals, minDigits: 1) + wholeUnit <= width ? wholeUnit : 0;
            if (width > 0)
            {
                screen.Write(screen.WriteNumber(column, row, value, decimals, width - unitWidth), row, unit, unitWidth);
            }
        }

        /// <summary>Whether the given number of milliseconds have passed. A clock set back counts as yes, so nothing stalls.</summary>
        public static bool HasPassed(long since, long now, int milliseconds) => now < since || now - since >= milliseconds * 1000L;
    }
}
