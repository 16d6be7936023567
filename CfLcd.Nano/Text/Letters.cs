namespace CfLcd.Nano
{
    /// <summary>Looks characters up in <see cref="LetterTables"/>. NUL means that a table has no entry.</summary>
    internal static class Letters
    {
        private const int LatinStart = 0xC0;
        private const int LatinLength = 0x180;
        private const int AdditionalStart = 0x1E00;

        // Fields, since loading a literal allocates on nanoCLR. Their text stays in flash. Each table is a string of its own,
        // since on nanoCLR a search or an index takes time in proportion to the string's length.
        public static readonly string Twins = LetterTables.Twins;
        public static readonly string Pointers = LetterTables.Pointers;
        public static readonly string Near = LetterTables.Near;
        public static readonly string Transliterations = LetterTables.Transliterations;
        public static readonly string Rough = LetterTables.Rough;
        public static readonly string Voiced = LetterTables.Voiced;
        public static readonly string SemiVoiced = LetterTables.SemiVoiced;

        private static readonly string PlainLetters = LetterTables.PlainLetters;
        private static readonly string Composed = LetterTables.Composed;

        /// <summary>The second of the pair that starts with a character.</summary>
        public static char After(char character, string table) => FindPartner(character, table, place: 0);

        /// <summary>The first of the pair that ends with a character.</summary>
        public static char Before(char character, string table) => FindPartner(character, table, place: 1);

        /// <summary>A Latin letter without its accents, or <see cref="Unicode.Unknown"/>.</summary>
        public static char Plain(char c) =>
            c >= LatinStart && c < LatinStart + LatinLength ? PlainLetters[c - LatinStart]
            : (c & 0xFF00) == AdditionalStart ? PlainLetters[c - AdditionalStart + LatinLength]
            : Unicode.Unknown;

        /// <summary>The letter that a plain one makes with a combining mark.</summary>
        public static char Compose(char letter, char mark)
        {
            int at = Composed.IndexOf(mark);
            for (char composed; at >= 0 && ++at < Composed.Length && !Unicode.IsMark(composed = Composed[at]);)
            {
                if ((composed < LatinStart + LatinLength ? Plain(composed) : After(composed, Near)) == letter)
                {
                    return composed;
                }
            }

            return '\0';
        }

        private static char FindPartner(char character, string table, int place)
        {
            int at = table.IndexOf(character);
            while (at >= 0 && (at & 1) != place)
            {
                at = at + 1 < table.Length ? table.IndexOf(character, at + 1) : -1;
            }

            return at < 0 ? '\0' : table[place == 0 ? at + 1 : at - 1];
        }
    }
}
