namespace CfLcd.Nano
{
    /// <summary>Looks characters up in <see cref="LetterTables"/>. NUL means that a table has no entry.</summary>
    internal static class Letters
    {
        private const int LatinStart = 0xC0;
        private const int LatinLength = 0x180;
        private const int AdditionalStart = 0x1E00;

        // One field, since loading a literal allocates on nanoCLR and each field holds two heap blocks. The text stays in flash.
        private static readonly string All = LetterTables.PlainLetters +
            "\uE000" + LetterTables.Composed + "\uE001" + LetterTables.Twins + "\uE002" + LetterTables.Pointers +
            "\uE003" + LetterTables.Near + "\uE004" + LetterTables.Transliterations + "\uE005" + LetterTables.Rough +
            "\uE006" + LetterTables.Voiced + "\uE007" + LetterTables.SemiVoiced + "\uE008";

        /// <summary>The second of the pair that starts with a character.</summary>
        public static char After(char character, LetterTable table) => FindPartner(character, table, place: 0);

        /// <summary>The first of the pair that ends with a character.</summary>
        public static char Before(char character, LetterTable table) => FindPartner(character, table, place: 1);

        /// <summary>A Latin letter without its accents, or <see cref="Unicode.Unknown"/>.</summary>
        public static char Plain(char c) =>
            c >= LatinStart && c < LatinStart + LatinLength ? All[c - LatinStart]
            : (c & 0xFF00) == AdditionalStart ? All[c - AdditionalStart + LatinLength]
            : Unicode.Unknown;

        /// <summary>The letter that a plain one makes with a combining mark.</summary>
        public static char Compose(char letter, char mark)
        {
            int at = All.IndexOf(mark);
            for (char composed; at >= 0 && (composed = All[++at]) != (char)LetterTable.Twins && !Unicode.IsMark(composed);)
            {
                if ((composed < LatinStart + LatinLength ? Plain(composed) : After(composed, LetterTable.Near)) == letter)
                {
                    return composed;
                }
            }

            return '\0';
        }

        private static char FindPartner(char character, LetterTable table, int place)
        {
            int start = All.IndexOf((char)table) + 1;
            int end = All.IndexOf((char)(table + 1), start);
            for (int at = All.IndexOf(character, start); at >= 0 && at < end; at = All.IndexOf(character, at + 1))
            {
                if (((at - start) & 1) == place)
                {
                    return All[place == 0 ? at + 1 : at - 1];
                }
            }

            return '\0';
        }
    }
}
