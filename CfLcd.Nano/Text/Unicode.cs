namespace CfLcd.Nano
{
    /// <summary>Cuts a string into cells and finds stand-ins for what a ROM lacks.</summary>
    internal static class Unicode
    {
        public const char Unknown = '?';

        /// <summary>No character below the soft hyphen joins the one before it or shares a cell.</summary>
        public const char FirstAttached = '\u00AD';

        private const char Joiner = '\u200D';
        private const int LatinStart = 0xC0;
        private const int LatinLength = 0x180;
        private const int AdditionalStart = 0x1E00;

        private const char EndOfComposed = '\u036F';

        // The plain letter under each of U+00C0 to U+023F, then U+1E00 to U+1EFF.
        private const string PlainLetters =
            "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy" +
            "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL" +
            "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs" +
            "??????????????????f?????????????Oo?????????????Uu??????Z????????" +
            "?????????????AaIiOoUuUuUuUuUu?AaAaAa??GgKkOoOoZ?j???Gg??NnAaAaOo" +
            "AaAaEeEeIiIiOoOoRrRrUuUuSsTt??Hh??????AaEeOoOoOoOoYy????????????" +
            "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm" +
            "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv" +
            "WwWwWwWwWwXxXxYyZzZzZzhtwy?s????AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe" +
            "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy??????";

        // Each combining mark, then the letters with it that some ROM has.
        private const string Composed =
            "\u0300Èàèìòù\u0301ÁÉÍÓÚÝáéíóúý\u0302ÊÔâêîôû\u0303ÃÑÕãñõ\u0306ğ\u0307İ\u0308ÄÖÜäëïöüÿ" +
            "\u030AÅåŮů\u030CČčĚěŘřŠšŽž\u0327ÇçŞş\u036F";

        // Pairs: a character, then the next best.
        private const string StandIns =
            "\t \n \r \u00A0 \u2009 \u202F \u03BCµµu\u2126Ω\u212BÅ\u212AKβß⁰°ﾟ°º°°o･·•··.¦|`'´'‘'’'“\"”\"„\"" +
            "‐-‑-–-—-−-«<»>←<→>↑^↓v◀<▶>▲^▼v█#¹1²2³3";

        // One field, since loading a literal allocates on nanoCLR and each field holds two heap blocks.
        private static readonly string Tables = PlainLetters + Composed + StandIns;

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
                // On nanoCLR both halves of a pair read as the high one, so there any second character
                // from the block of flags and skin tones is taken for one.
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
                    // No ROM has a letter with two accents.
                    c = !isAccented ? Compose(c, mark) : c < LatinStart ? c : PlainLetter(c);
                    isAccented = true;
                }
            }

            return c;
        }

        /// <summary>Returns something plainer. Repeating this ends at <see cref="Unknown"/>.</summary>
        public static char StandIn(char c)
        {
            int first = Tables.IndexOf(EndOfComposed) + 1;
            int at = Tables.IndexOf(c, first);
            while (at >= 0 && ((at - first) & 1) != 0)
            {
                at = Tables.IndexOf(c, at + 1);
            }

            return at >= 0 ? Tables[at + 1] : PlainLetter(c);
        }

        private static char Compose(char c, char mark)
        {
            if (c == '=' && mark == '\u0338')
            {
                return '≠';
            }

            if ((c | 0x20) < 'a' || (c | 0x20) > 'z')
            {
                return PlainLetter(c);
            }

            int at = mark == EndOfComposed ? -1 : Tables.IndexOf(mark);
            while (at >= 0 && !IsMark(Tables[++at]))
            {
                if (PlainLetter(Tables[at]) == c)
                {
                    return Tables[at];
                }
            }

            return c;
        }

        private static char PlainLetter(char c) =>
            c >= LatinStart && c < LatinStart + LatinLength ? Tables[c - LatinStart]
            : (c & 0xFF00) == AdditionalStart ? Tables[c - AdditionalStart + LatinLength]
            : Unknown;

        private static bool IsMark(char c) => c >= '\u0300' && c <= '\u036F';

        // Soft hyphen, Hangul vowels and finals, zero-width and direction marks, keycaps, kana voicing,
        // variation selectors, byte-order mark.
        private static bool IsInvisible(char c) => c is '\u00AD' or (>= '\u1160' and <= '\u11FF') or (>= '\u200B' and <= '\u200F') or
            '\u2060' or (>= '\u20D0' and <= '\u20FF') or '\u3099' or '\u309A' or (>= '\uFE00' and <= '\uFE0F') or '\uFEFF';

        private static bool IsEmoji(char c) => IsSurrogate(c) || (c >= '\u2190' && c < '\u2C00');

        private static bool IsFlagHalf(char low) => low >= '\uDDE6' && low <= '\uDDFF';

        private static bool IsSurrogate(char c) => (c & 0xF800) == 0xD800;

        private static bool IsHighSurrogate(char c) => (c & 0xFC00) == 0xD800;
    }
}
