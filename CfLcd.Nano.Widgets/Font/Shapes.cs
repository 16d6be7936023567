namespace CfLcd.Nano.Widgets
{
    /// <summary>Reads <see cref="ShapeTable"/>. The simulator compiles both too, so that it can name a borrowed glyph.</summary>
    internal static class Shapes
    {
        private const int Height = 8;

        // Fields, since loading a literal allocates on nanoCLR. Their text stays in flash.
        private static readonly string Characters = ShapeTable.Characters;
        private static readonly string Rows = ShapeTable.Rows;

        /// <summary>A character's bitmap, a byte to a row from the top; 0 if it has none.</summary>
        public static long Find(char character)
        {
            int index = character == '\0' ? -1 : Characters.IndexOf(character);
            long bitmap = 0;
            for (int row = 0; index >= 0 && row < Height; row++)
            {
                bitmap = (bitmap << 8) + Rows[(index * Height) + row] - ShapeTable.BlankRow;
            }

            return bitmap;
        }

        /// <summary>The character with exactly these rows, or NUL. This allocates.</summary>
        public static char Name(byte[] rows)
        {
            char[] text = new char[Height];
            for (int row = 0; row < Height; row++)
            {
                text[row] = (char)(ShapeTable.BlankRow + rows[row]);
            }

            string wanted = new(text);
            int at = Rows.IndexOf(wanted);
            while (at > 0 && at % Height != 0)
            {
                at = Rows.IndexOf(wanted, at + 1);
            }

            return at < 0 ? '\0' : Characters[at / Height];
        }
    }
}
