namespace CfLcd.Nano.Widgets
{
    /// <summary>Spaces and letter case, the same on a board as on a PC.</summary>
    internal static class Words
    {
        // Editors also leave no-break spaces, and a byte-order mark at the start of each file that was joined.
        public static bool IsSpace(char character) => character is ' ' or '\t' or '\r' or '\n' or '\u00A0' or '\uFEFF';

        public static string Trim(char[] characters, int start, int end)
        {
            while (start < end && IsSpace(characters[start]))
            {
                start++;
            }

            while (end > start && IsSpace(characters[end - 1]))
            {
                end--;
            }

            return TextBuffer.MakeString(characters, start, end);
        }

        public static string Trim(string text)
        {
            char[] characters = text.ToCharArray();
            return Trim(characters, 0, characters.Length);
        }

        /// <summary>Trims, and puts the capitals of ASCII, Latin-1, Greek and Cyrillic in lower case.</summary>
        public static string Fold(string text)
        {
            char[] characters = text.ToCharArray();
            for (int index = 0; index < characters.Length; index++)
            {
                char character = characters[index];
                characters[index] += character switch
                {
                    (>= 'A' and <= 'Z') or (>= 'À' and <= 'Þ' and not '×') or (>= 'Α' and <= 'Ω') or (>= 'А' and <= 'Я') => (char)0x20,
                    >= 'Ѐ' and <= 'Џ' => (char)0x50,
                    _ => '\0',
                };
            }

            return Trim(characters, 0, characters.Length);
        }
    }
}
