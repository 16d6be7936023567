namespace CfLcd.Nano.Simulator
{
    /// <summary>Rows of dots, as every module packs them: bit 0 is the dot at the right.</summary>
    internal static class Dots
    {
        public const int RowsPerCell = 8;

        /// <summary>Returns a row with so many dots lit at its right end.</summary>
        public static byte AtRight(int count) => (byte)((1 << count) - 1);

        /// <summary>Returns a row with so many dots lit at its left end.</summary>
        public static byte AtLeft(int count, int width) => (byte)(AtRight(count) << (width - count));

        public static int Count(int row)
        {
            int count = 0;
            for (; row != 0; row >>= 1)
            {
                count += row & 1;
            }

            return count;
        }
    }
}
