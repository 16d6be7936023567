namespace CfLcd.Nano
{
    /// <summary>How much a reader loses when a character is shown by its stand-in. Those that lose most get the glyph slots.</summary>
    internal enum Loss
    {
        None,

        /// <summary>A plain letter, or a capital with the same meaning.</summary>
        Little,

        Transliterated,
        Rough,

        /// <summary>A question mark.</summary>
        All,
    }
}
