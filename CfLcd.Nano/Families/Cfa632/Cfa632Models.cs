namespace CfLcd.Nano
{
    /// <summary>A row for each Crystalfontz model that takes an unframed stream.</summary>
    internal static class Cfa632Models
    {
        public static DisplayModel Cfa632 => new() { Columns = 16, Rows = 2, GlyphWidth = 6, TypicalContrast = 50, MaxContrast = 100 };

        public static DisplayModel Cfa634 => new() { Columns = 20, Rows = 4, GlyphWidth = 6, TypicalContrast = 50, MaxContrast = 100 };
    }
}
