namespace CfLcd.Nano
{
    /// <summary>The facts about a display that every family has.</summary>
    internal class DisplayModel
    {
        public int Columns;
        public int Rows;

        /// <summary>5, or 6 where cells touch.</summary>
        public int GlyphWidth;

        // On the module's own scale, which starts at 0.
        public int TypicalContrast;
        public int MaxContrast;

        /// <summary>Maps 0 to 100 onto the module's scale, with 50 at the typical value.</summary>
        public int RawContrast(int percent) =>
            percent <= 50 ? TypicalContrast * percent / 50 : TypicalContrast + ((MaxContrast - TypicalContrast) * (percent - 50) / 50);
    }
}
