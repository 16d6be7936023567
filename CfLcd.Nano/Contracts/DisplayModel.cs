namespace CfLcd.Nano
{
    /// <summary>The size and contrast scale of a display, in any family.</summary>
    internal class DisplayModel
    {
        public readonly int Columns;
        public readonly int Rows;

        /// <summary>5, or 6 where cells touch.</summary>
        public readonly int GlyphWidth;

        // On the module's own scale, which starts at 0.
        public readonly int TypicalContrast;
        public readonly int MaxContrast;

        public DisplayModel(int columns, int rows, int glyphWidth, int typicalContrast, int maxContrast)
        {
            Columns = columns;
            Rows = rows;
            GlyphWidth = glyphWidth;
            TypicalContrast = typicalContrast;
            MaxContrast = maxContrast;
        }

        /// <summary>Maps 0 to 100 onto the module's scale, with 50 at the typical value.</summary>
        public int RawContrast(int percent) =>
            percent <= 50 ? TypicalContrast * percent / 50 : TypicalContrast + ((MaxContrast - TypicalContrast) * (percent - 50) / 50);
    }
}
