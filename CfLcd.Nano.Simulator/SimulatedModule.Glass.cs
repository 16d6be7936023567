namespace CfLcd.Nano.Simulator
{
    // What a person looking at the module would see.
    public abstract partial class SimulatedModule
    {
        /// <summary>The width in cells.</summary>
        public int Columns => Glass.Columns;

        /// <summary>The height in cells.</summary>
        public int Rows => Glass.Rows;

        /// <summary>A cell's width in dots, 5 or 6. Every cell is 8 high.</summary>
        public int GlyphWidth => Glass.GlyphWidth;

        /// <summary>The contrast on the module's own scale.</summary>
        public int Contrast => Read(Glass.Contrast);

        /// <summary>The backlight in percent, 0 to 100.</summary>
        public virtual int Backlight => Read(Glass.Backlight);

        /// <summary>The cursor's column, from 0.</summary>
        public int CursorColumn => CurrentGlass().CursorColumn;

        /// <summary>The cursor's row, from 0.</summary>
        public int CursorRow => CurrentGlass().CursorRow;

        /// <summary>How the cursor looks.</summary>
        public CursorStyle CursorStyle => CurrentGlass().CursorStyle;

        /// <summary>Every row as <see cref="GetRow"/> gives it, with a line feed between rows.</summary>
        public string Text
        {
            get
            {
                string text = GetRow(0);
                for (int row = 1; row < Rows; row++)
                {
                    text += "\n" + GetRow(row);
                }

                return text;
            }
        }

        /// <summary>
        /// Returns a row as text, a character to a cell. A borrowed letter is itself, and any other glyph the character most like it:
        /// ▏▎▍▌▋ for bars 1 to 5 dots wide, ▁ to ▇ for bars 1 to 7 dots high, █ for a full cell.
        /// </summary>
        /// <param name="row">The row, from 0.</param>
        public string GetRow(int row)
        {
            lock (Lock)
            {
                return CurrentGlass().GetRow(RequireRow(row));
            }
        }

        /// <summary>Whether a row starts with some text and is otherwise blank. Letters of one shape, such as Latin T and Cyrillic Т, count as the same.</summary>
        /// <param name="row">The row, from 0.</param>
        /// <param name="text">A character for each cell, so katakana must be half-width.</param>
        public bool Shows(int row, string text)
        {
            string shown = GetRow(row);
            bool isAlike = (text ?? throw new System.ArgumentNullException(nameof(text))).Length <= shown.Length;
            for (int column = 0; column < shown.Length; column++)
            {
                isAlike &= LookAlikes.AreAlike(shown[column], column < text.Length ? text[column] : ' ');
            }

            return isAlike;
        }

        /// <summary>Returns the code in a cell, 0 to 255.</summary>
        /// <param name="column">The column, from 0.</param>
        /// <param name="row">The row, from 0.</param>
        public int GetCode(int column, int row) => CurrentGlass().GetCode(row: RequireRow(row), column: RequireColumn(column));

        /// <summary>Changes a cell behind the host's back, as interference would.</summary>
        /// <param name="column">The column, from 0.</param>
        /// <param name="row">The row, from 0.</param>
        /// <param name="code">0 to 255.</param>
        public void SetCode(int column, int row, int code) =>
            CurrentGlass().Put(row: RequireRow(row), column: RequireColumn(column), code: Require.InRange(code, 0, 255, nameof(code)));

        /// <summary>Returns a custom glyph's 8 rows from the top, bit 0 at the right.</summary>
        /// <param name="slot">0 to 7.</param>
        public byte[] GetGlyph(int slot) => CurrentGlass().GetGlyph(Require.InRange(slot, 0, GlassState.GlyphSlots - 1, nameof(slot)));

        /// <summary>Returns a cell's 8 rows of dots from the top, bit 0 at the right. A ROM character outside a small font is a box.</summary>
        /// <param name="column">The column, from 0.</param>
        /// <param name="row">The row, from 0.</param>
        public byte[] GetDots(int column, int row) => CurrentGlass().GetDots(row: RequireRow(row), column: RequireColumn(column));

        private int RequireColumn(int column) => Require.InRange(column, 0, Columns - 1, nameof(column));

        private int RequireRow(int row) => Require.InRange(row, 0, Rows - 1, nameof(row));

        private GlassState CurrentGlass()
        {
            CatchUp();
            return Glass;
        }
    }
}
