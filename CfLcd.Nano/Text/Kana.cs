namespace CfLcd.Nano
{
    /// <summary>Displays have only half-width katakana, in which a voicing mark takes a cell of its own.</summary>
    internal static class Kana
    {
        public const char CombiningVoiced = '\u3099';
        public const char CombiningSemiVoiced = '\u309A';

        private const int HiraganaToKatakana = 0x60;

        /// <summary>The character as katakana, if it is hiragana.</summary>
        public static char AsKatakana(char c) => c is >= 'ぁ' and <= 'ゖ' ? (char)(c + HiraganaToKatakana) : c;

        public static bool IsMark(char c) => c is 'ﾞ' or 'ﾟ';

        /// <summary>If a character takes two cells, makes it the first and returns the second. Otherwise returns NUL.</summary>
        public static char TakeMark(ref char character)
        {
            if (character is < 'が' or > 'ヺ')
            {
                return '\0';
            }

            char katakana = AsKatakana(character);
            char unvoiced = Letters.After(katakana, Letters.Voiced);
            char plain = unvoiced != '\0' ? unvoiced : Letters.After(katakana, Letters.SemiVoiced);
            character = plain != '\0' ? plain : character;
            return unvoiced != '\0' ? 'ﾞ' : plain != '\0' ? 'ﾟ' : '\0';
        }

        /// <summary>The one character for kana and a combining mark; the kana itself if there is none.</summary>
        public static char Compose(char kana, char mark)
        {
            char katakana = AsKatakana(kana);
            char composed = Letters.Before(katakana, mark == CombiningVoiced ? Letters.Voiced : Letters.SemiVoiced);
            bool staysHiragana = katakana != kana && composed <= 'ヴ';
            return composed == '\0' ? kana : staysHiragana ? (char)(composed - HiraganaToKatakana) : composed;
        }
    }
}
