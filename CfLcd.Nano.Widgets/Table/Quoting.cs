namespace CfLcd.Nano.Widgets
{
    /// <summary>Keeps any text on one line of plain ASCII, which no editor or code page changes.</summary>
    internal static class Quoting
    {
        private const string HexDigits = "0123456789abcdef";
        private const string Escaped = "\"\\\n\r\t";
        private const string EscapeLetters = "\"\\nrt";

        /// <summary>Adds a text as it is if that is safe, and otherwise in quotes.</summary>
        public static void Write(TextBuffer output, string text)
        {
            char[] characters = text.ToCharArray();
            if (!NeedsQuotes(characters))
            {
                output.Add(text);
                return;
            }

            output.Add('"');
            foreach (char character in characters)
            {
                WriteEscaped(output, character);
            }

            output.Add('"');
        }

        /// <summary>Reads a text in quotes, which only a comment may follow. Returns null if it is not one.</summary>
        public static string? Read(char[] quoted)
        {
            TextBuffer text = new();
            int index = 1;
            for (bool awaitsLowHalf = false; index < quoted.Length && (quoted[index] != '"' || awaitsLowHalf);)
            {
                // nanoCLR's strings cannot hold a NUL, or half of a surrogate pair.
                int character = quoted[index++] == '\\' ? ReadEscape(quoted, ref index) : quoted[index - 1];
                if (character <= 0 || awaitsLowHalf != character is >= 0xDC00 and <= 0xDFFF)
                {
                    return null;
                }

                awaitsLowHalf = character is >= 0xD800 and <= 0xDBFF;
                text.Add((char)character);
            }

            string rest = Words.Trim(quoted, index + 1, quoted.Length);
            return index < quoted.Length && (rest.Length == 0 || rest[0] == '#') ? text.ToString() : null;
        }

        private static bool NeedsQuotes(char[] characters)
        {
            bool needsQuotes = characters.Length > 0 && (characters[0] == ' ' || characters[characters.Length - 1] == ' ');
            foreach (char character in characters)
            {
                needsQuotes |= character is < ' ' or > '~' or '"' or '#';
            }

            return needsQuotes;
        }

        private static void WriteEscaped(TextBuffer output, char character)
        {
            int escape = character < 0x80 ? Escaped.IndexOf(character) : -1;
            if (escape >= 0)
            {
                output.Add('\\');
                output.Add(EscapeLetters[escape]);
            }
            else if (character is >= ' ' and <= '~')
            {
                output.Add(character);
            }
            else
            {
                output.Add("\\u");
                for (int shift = 12; shift >= 0; shift -= 4)
                {
                    output.Add(HexDigits[(character >> shift) & 0xF]);
                }
            }
        }

        // Returns -1 for an escape that is not known.
        private static int ReadEscape(char[] quoted, ref int index)
        {
            char letter = index < quoted.Length ? quoted[index++] : ' ';
            if (letter != 'u')
            {
                int escape = EscapeLetters.IndexOf(letter);
                return escape < 0 ? -1 : Escaped[escape];
            }

            int character = 0;
            for (int count = 0; count < 4 && character >= 0; count++)
            {
                int digit = index < quoted.Length && quoted[index] is > ' ' and <= '~' ? HexDigits.IndexOf((char)(quoted[index++] | 0x20)) : -1;
                character = digit < 0 ? -1 : (character << 4) | digit;
            }

            return character;
        }
    }
}
