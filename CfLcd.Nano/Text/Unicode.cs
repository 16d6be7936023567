namespace CfLcd.Nano
{
    /// <summary>Cuts a string into characters as a reader sees them: each with its accents, and each emoji whole.</summary>
    internal static class Unicode
    {
        public const char Unknown = '?';

        /// <summary>No character below the soft hyphen joins the one before it or shares a cell.</summary>
        public const char FirstAttached = '\u00AD';

        private const char Joiner = '\u200D';

        /// <summary>Returns the character that stands for the cell at an index, or NUL at the end, and moves the index past it.</summary>
        public static char ReadCell(string text, ref int index)
        {
            int end = text.Length;
            int start = SkipAttached(text, index, end);
            if (start == end)
            {
                index = end;
                return '\0';
            }

            index = EndOfCell(text, start, end);
            char character = CharacterOf(text, start, index);
            return character == '\0' ? Unknown : character;
        }

        /// <summary>Returns the index after the cell that starts at an index.</summary>
        private static int EndOfCell(string text, int index, int end)
        {
            char first = text[index++];
            if (first > 0x7F && IsHighSurrogate(first) && index < end && IsSurrogate(text[index]))
            {
                // On nanoCLR both halves of a pair read as the high one, so there any following character from the
                // block of flags and skin tones is treated as part of this one.
                char low = text[index++];
                if (index + 1 < end && text[index] == '\uD83C')
                {
                    char next = text[index + 1];
                    if (next == '\uD83C' || (next >= '\uDFFB' && next <= '\uDFFF') || (IsFlagHalf(low) && IsFlagHalf(next)))
                    {
                        index += 2;
                    }
                }
            }

            return SkipAttached(text, index, end);
        }

        /// <summary>Returns the first index from this one that takes a cell of its own.</summary>
        public static int SkipAttached(string text, int index, int end)
        {
            while (index < end)
            {
                char c = text[index];
                if (c < 0x80)
                {
                    return index;
                }

                if (c == Joiner && index + 1 < end && IsEmoji(text[index + 1]))
                {
                    index += IsHighSurrogate(text[index + 1]) ? 3 : 2;
                }
                else if (c == '\uDB40' || (c == '\uD83C' && index > 0 && IsEmoji(text[index - 1]) && index + 1 < end && text[index + 1] >= '\uDFFB'))
                {
                    // Tags, and a skin tone after a symbol or a joined emoji.
                    index += 2;
                }
                else if (IsMark(c) || IsInvisible(c))
                {
                    index++;
                }
                else
                {
                    return index;
                }
            }

            return end;
        }

        /// <summary>Returns the one character that stands for a cell, composing its accent.</summary>
        private static char CharacterOf(string text, int start, int end)
        {
            char c = text[start];
            bool isAccented = false;
            while (++start < end)
            {
                char mark = text[start];
                if (IsMark(mark))
                {
                    // No Latin letter with two accents has a shape.
                    c = !isAccented || c is 'ϊ' or 'ϋ' ? Compose(c, mark) : WithoutAccent(c);
                    isAccented = true;
                }
                else if (mark is Kana.CombiningVoiced or Kana.CombiningSemiVoiced)
                {
                    c = Kana.Compose(c, mark);
                }
            }

            return c;
        }

        /// <summary>Whether it is a Latin, Greek or Cyrillic letter or sign, which takes one cell by itself.</summary>
        public static bool IsSimpleLetter(char c) => c is (> FirstAttached and < '\u0300') or (> '\u036F' and < '\u0483');

        public static bool IsMark(char c) => c >= '\u0300' && c <= '\u036F';

        private static char Compose(char c, char mark)
        {
            char composed = c == '=' && mark == '\u0338' ? '≠' : Letters.Compose(c, mark);
            return composed != '\0' ? composed : WithoutAccent(c);
        }

        private static char WithoutAccent(char c) => Letters.Plain(c) != Unknown ? Letters.Plain(c) : c;

        // Soft hyphen, Hangul vowels and finals, zero-width and direction marks, keycaps, kana voicing,
        // variation selectors, byte-order mark.
        private static bool IsInvisible(char c) => c is '\u00AD' or (>= '\u1160' and <= '\u11FF') or (>= '\u200B' and <= '\u200F') or
            '\u2060' or (>= '\u20D0' and <= '\u20FF') or Kana.CombiningVoiced or Kana.CombiningSemiVoiced or (>= '\uFE00' and <= '\uFE0F') or '\uFEFF';

        private static bool IsEmoji(char c) => IsSurrogate(c) || (c >= '\u2190' && c < '\u2C00');

        private static bool IsFlagHalf(char low) => low >= '\uDDE6' && low <= '\uDDFF';

        private static bool IsSurrogate(char c) => (c & 0xF800) == 0xD800;

        private static bool IsHighSurrogate(char c) => (c & 0xFC00) == 0xD800;
    }
}
