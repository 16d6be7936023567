namespace CfLcd.Nano
{
    /// <summary>Supplies a bitmap for a character that the ROM lacks.</summary>
    /// <param name="character">The character.</param>
    /// <returns>A bitmap as <see cref="Screen.DrawGlyph"/> takes it, or 0 if there is none.</returns>
    public delegate long GlyphSource(char character);
}
