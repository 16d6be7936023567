namespace CfLcd.Nano
{
    /// <summary>A fixed-point number as characters, one at a time, so that no string is made.</summary>
    internal static class Digits
    {
        public const int Most = 10;

        /// <summary>How many characters it takes, with its sign and point.</summary>
        public static int LengthOf(int value, int decimals, int minDigits)
        {
            int digits = 0;
            for (int rest = value; rest != 0 || digits <= decimals || digits < minDigits; rest /= 10)
            {
                digits++;
            }

            return digits + (decimals > 0 ? 1 : 0) + (value < 0 ? 1 : 0);
        }

        /// <summary>Takes the last digit off a number of either sign.</summary>
        public static char TakeLast(ref int value)
        {
            int digit = value % 10;
            value /= 10;
            return (char)('0' + (digit < 0 ? -digit : digit));
        }
    }
}
