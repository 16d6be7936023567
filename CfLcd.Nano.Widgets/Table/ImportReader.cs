namespace CfLcd.Nano.Widgets
{
    /// <summary>Reads lines of name=value, as docs/settings.md gives them, into an <see cref="Import"/>.</summary>
    internal sealed class ImportReader
    {
        private const int LongestNameShown = 40;

        private readonly SettingIndex _index;
        private readonly SettingNames _names;
        private readonly Import _import;
        private int _nextPosition;

        public ImportReader(SettingIndex index, SettingNames names, Import import)
        {
            _index = index;
            _names = names;
            _import = import;
        }

        /// <summary>Returns why the text is refused, or null.</summary>
        public string? Read(string text)
        {
            // On nanoCLR, indexing a string costs as much as its length.
            char[] characters = text.ToCharArray();
            if (Words.Trim(characters, 0, characters.Length).Length == 0)
            {
                // Refuse an empty text, which is what a failed download leaves.
                return "The text is empty.";
            }

            int line = 1;
            for (int start = 0, end = 0; start < characters.Length; start = ++end, line++)
            {
                while (end < characters.Length && characters[end] is not ('\r' or '\n'))
                {
                    end++;
                }

                string? cause = ReadLine(Words.Trim(characters, start, end).ToCharArray(), line);
                if (cause != null)
                {
                    return "Line " + line + ": " + cause + ".";
                }

                end += end + 1 < characters.Length && characters[end] == '\r' && characters[end + 1] == '\n' ? 1 : 0;
            }

            return null;
        }

        // Where a # starts a comment, or the length if none does.
        private static int FindComment(char[] value)
        {
            int index = 0;
            while (index < value.Length && !(value[index] == '#' && (index == 0 || Words.IsSpace(value[index - 1]))))
            {
                index++;
            }

            return index;
        }

        private string? ReadLine(char[] characters, int line)
        {
            if (characters.Length == 0 || characters[0] == '#')
            {
                return null;
            }

            int equals = -1;
            for (int index = characters.Length - 1; index >= 0; index--)
            {
                if (characters[index] is '\uFFFD' or (< ' ' and not '\t'))
                {
                    return "a character is not text; save the file as UTF-8";
                }

                equals = characters[index] == '=' ? index : equals;
            }

            if (equals < 0)
            {
                return "expected name=value";
            }

            string name = Words.Trim(characters, 0, equals);
            int position = _names.Find(name, _nextPosition);
            if (position < 0)
            {
                return "there is no setting called '" + (equals > LongestNameShown ? "..." : name) + "'";
            }

            _nextPosition = position + 1;
            string? cause = _import.LineOf(position) != 0 ? "was already given on line " + _import.LineOf(position)
                : ReadValue(position, Words.Trim(characters, equals + 1, characters.Length).ToCharArray(), line);
            return cause == null ? null : _names[position] + " " + cause;
        }

        private string? ReadValue(int position, char[] characters, int line)
        {
            ValueText form = new(_index.Items[position], _names[position]);
            bool isQuoted = characters.Length > 0 && characters[0] == '"';
            string? text = isQuoted ? Quoting.Read(characters) : TextBuffer.MakeString(characters, 0, characters.Length);
            if (text == null)
            {
                return "has an unclosed quote, a bad escape or more after the quote";
            }

            // Require straight quotes where the text is ambiguous: in Pump #2 the # could start a
            // comment, and curly quotes probably come from a word processor.
            int comment = isQuoted ? characters.Length : FindComment(characters);
            if (form.IsFreeText && (comment < characters.Length || (characters.Length > 0 && characters[0] is >= '“' and <= '„')))
            {
                return "must be in straight double quotes";
            }

            SettingValue? value = form.Parse(text) ?? (comment < characters.Length ? form.Parse(Words.Trim(characters, 0, comment)) : null);
            if (value == null)
            {
                return form.Rule;
            }

            _import.Add(position, value, line);
            return null;
        }
    }
}
