namespace CfLcd.Nano
{
    /// <summary>A set of columns in one row is a long with a bit for each, column 0 lowest.</summary>
    internal static class ColumnSet
    {
        public const int MaxColumns = 40;
        public const long All = -1;

        /// <summary>The columns from one up to, but not including, another.</summary>
        public static long Between(int start, int end) => (1L << end) - (1L << start);

        public static bool AreAllEmpty(long[] rows)
        {
            long cells = 0;
            foreach (long row in rows)
            {
                cells |= row;
            }

            return cells == 0;
        }

        /// <summary>The number of the one column in a set.</summary>
        public static int NumberOf(long column)
        {
            int number = 0;
            for (; column >= 1 << 8; column >>= 8)
            {
                number += 8;
            }

            int bit = (int)column;
            if (bit >= 1 << 4)
            {
                number += 4;
                bit >>= 4;
            }

            // What is left is 1, 2, 4 or 8.
            return number + (bit == 8 ? 3 : bit >> 1);
        }
    }
}
