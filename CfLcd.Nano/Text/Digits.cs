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

        /// <summary>One of its characters, counting from 0 at the right.</summary>
        public static char CharacterAt(int fromRight, int length, int value, int decimals, bool usesComma)
        {
            if (value < 0 && fromRight == length - 1)
            {
                return '-';
            }

            if (decimals > 0 && fromRight == decimals)
            {
                return usesComma ? ',' : '.';
            }

            for (int place = decimals > 0 && fromRight > decimals ? fromRight - 1 : fromRight; place > 0; place--)
            {
                value /= 10;
            }

            return (char)('0' + (value < 0 ? -(value % 10) : value % 10));
        }
    }
}
