namespace CfLcd.Nano.Widgets
{
    /// <summary>Bitmaps for characters that some ROM lacks. A <see cref="Panel"/> makes this the screen's <see cref="Screen.GlyphSource"/>.</summary>
    public static class ExtraCharacters
    {
        /// <summary>
        /// Returns the bitmap of a character of Latin-1, Latin Extended-A, Romanian, Russian, Ukrainian, Bulgarian or Greek, or
        /// of a common sign, symbol or part block. It is 0 for any other, and for a letter with a Latin twin, such as Cyrillic Т, which needs none.
        /// </summary>
        /// <param name="character">The character.</param>
        public static long Find(char character) => Shapes.Find(character);
    }
}
