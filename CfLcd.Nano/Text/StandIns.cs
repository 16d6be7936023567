namespace CfLcd.Nano
{
    /// <summary>Finds what to show for a character that a ROM lacks.</summary>
    internal static class StandIns
    {
        private const int FullWidthToAscii = '！' - '!';

        /// <summary>Another character with the same shape, or NUL.</summary>
        public static char TwinOf(char c) => c is >= '！' and <= '～' ? (char)(c - FullWidthToAscii) : Letters.After(Kana.AsKatakana(c), Letters.Twins);

        /// <summary>Returns something plainer, and says what that costs. Repeating this ends at <see cref="Unicode.Unknown"/>.</summary>
        public static char NextBest(char c, CharacterRom rom, out Loss loss)
        {
            char next;
            loss = Loss.None;
            if ((next = Letters.After(c, Letters.Pointers)) != '\0')
            {
                return next;
            }

            loss = Loss.Little;
            if ((next = Letters.After(Kana.AsKatakana(c), Letters.Near)) != '\0' || (next = Letters.Plain(c)) != Unicode.Unknown ||
                ((next = CapitalOf(c)) != '\0' && rom.TryFindShape(next, out _)))
            {
                return next;
            }

            loss = Loss.Transliterated;
            if ((next = Letters.After(c, Letters.Transliterations)) != '\0')
            {
                return next;
            }

            loss = Loss.Rough;
            if ((next = Letters.After(c, Letters.Rough)) != '\0')
            {
                return next;
            }

            // The twin is not in the ROM either, but may have a stand-in of its own.
            next = TwinOf(c);
            loss = next != '\0' ? Loss.None : Loss.All;
            return next != '\0' ? next : Unicode.Unknown;
        }

        private static char CapitalOf(char c) => c is (>= 'а' and <= 'я') or (>= 'α' and <= 'ω') ? (char)(c - ('а' - 'А')) : '\0';
    }
}
