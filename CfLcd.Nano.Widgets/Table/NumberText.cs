namespace CfLcd.Nano.Widgets
{
    /// <summary>Fixed-point numbers as text, in no particular language.</summary>
    internal static class NumberText
    {
        // Out of any range, yet safe to multiply by ten.
        private const long Huge = 1L << 40;

        private const int DigitsInAGroup = 3;

        public static string Format(int value, int decimals = 0, int minDigits = 1)
        {
            TextLine line = new(Numbers.MaxDigits);
            line.AddNumber(value, decimals, minDigits);
            return line.ToString();
        }

        /// <summary>Returns -1 unless the text is only digits, and its length is in the given range.</summary>
        public static int ParseDigits(string text, int fewest, int most)
        {
            int value = text.Length >= fewest && text.Length <= most ? 0 : -1;
            for (int index = 0; value >= 0 && index < text.Length; index++)
            {
                value = text[index] is >= '0' and <= '9' ? (value * 10) + text[index] - '0' : -1;
            }

            return value;
        }

        /// <summary>Reads a sign, digits, and a point or comma. Returns false for anything else.</summary>
        /// <param name="text">The text, trimmed.</param>
        /// <param name="decimals">The digits that the setting has after its point.</param>
        /// <param name="value">In units of the last of those.</param>
        /// <param name="isTooFine">
        /// Whether there are more decimals than the setting has. Extra zeros are allowed, unless they could be a group of thousands, as in 1,000.
        /// </param>
        public static bool TryParse(string text, int decimals, out long value, out bool isTooFine)
        {
            char[] characters = text.ToCharArray();
            bool isNegative = characters.Length > 0 && characters[0] is '-' or '\u2212';
            bool hasPoint = false;
            int digits = 0;
            int afterPoint = 0;
            value = 0;
            isTooFine = false;
            for (int index = isNegative || (characters.Length > 0 && characters[0] == '+') ? 1 : 0; index < characters.Length; index++)
            {
                char character = characters[index];
                if (character is '.' or ',' && !hasPoint)
                {
                    hasPoint = true;
                    continue;
                }

                if (character is < '0' or > '9')
                {
                    return false;
                }

                digits++;
                afterPoint += hasPoint ? 1 : 0;
                isTooFine |= afterPoint > decimals && character != '0';
                value = afterPoint > decimals ? value : Append(value, character - '0');
            }

            isTooFine |= afterPoint == DigitsInAGroup && afterPoint > decimals;
            for (; afterPoint < decimals; afterPoint++)
            {
                value = Append(value, 0);
            }

            value = isNegative ? -value : value;
            return digits > 0;
        }

        private static long Append(long value, int digit) => value < Huge ? (value * 10) + digit : value;
    }
}
