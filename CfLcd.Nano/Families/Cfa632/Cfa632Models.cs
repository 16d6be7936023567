namespace CfLcd.Nano
{
    /// <summary>A row for each Crystalfontz model that takes an unframed stream.</summary>
    internal static class Cfa632Models
    {
        public static DisplayModel Cfa632 => new(columns: 16, rows: 2, glyphWidth: 6, typicalContrast: 50, maxContrast: 100);

        public static DisplayModel Cfa634 => new(columns: 20, rows: 4, glyphWidth: 6, typicalContrast: 50, maxContrast: 100);
    }
}
