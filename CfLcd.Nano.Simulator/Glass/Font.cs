using System.Collections;
using CfLcd.Nano.Widgets;

namespace CfLcd.Nano.Simulator
{
    /// <summary>A 5x7 font for pictures, and for naming custom glyphs. It is a likeness of the modules' fonts, not a copy.</summary>
    internal static class Font
    {
        private const int MostWrongDots = 2;

        // Read at first use, since most tests never need it.
        private static ArrayList? _letters;

        private static ArrayList Letters => _letters ??= ReadSheet();

        /// <summary>Returns 8 rows. A character outside the font is an empty box.</summary>
        public static byte[] RowsOf(char character)
        {
            switch (character)
            {
                case ' ':
                    return new byte[Dots.RowsPerCell];
                case '█':
                    return Bytes.Repeat(0b11111, Dots.RowsPerCell);
            }

            foreach (Letter letter in Letters)
            {
                if (letter.Character == character)
                {
                    return Bytes.Copy(letter.Rows);
                }
            }

            long shape = Shapes.Find(character);
            byte[] rows = new byte[Dots.RowsPerCell];
            for (int row = 0; row < rows.Length; row++)
            {
                rows[row] = (byte)(shape >> (8 * (rows.Length - 1 - row)));
            }

            return shape != 0 ? rows : Bytes.Of(0b11111, 0b10001, 0b10001, 0b10001, 0b10001, 0b10001, 0b11111, 0b00000);
        }

        /// <summary>Finds the character most like a bitmap. Returns false if none is within two dots.</summary>
        public static bool TryRecognise(byte[] rows, out char character)
        {
            character = NameBorrowed(rows);
            if (character != '\0')
            {
                return true;
            }

            int fewest = MostWrongDots + 1;
            foreach (Letter letter in Letters)
            {
                int wrongDots = 0;
                for (int row = 0; row < Dots.RowsPerCell && wrongDots < fewest; row++)
                {
                    wrongDots += Dots.Count(letter.Rows[row] ^ rows[row]);
                }

                if (wrongDots < fewest)
                {
                    fewest = wrongDots;
                    character = letter.Character;
                }
            }

            return fewest <= MostWrongDots;
        }

        private static ArrayList ReadSheet()
        {
            ArrayList letters = new();
            string[] lines = FontSheet.Lines();
            for (int heading = 0; heading < lines.Length; heading += FontSheet.LinesPerBand)
            {
                for (int left = 0; left < lines[heading].Length; left += FontSheet.Pitch)
                {
                    Letter letter = new(lines[heading][left]);
                    for (int row = 0; row < FontSheet.DotsHigh; row++)
                    {
                        letter.Rows[row] = ReadRow(lines[heading + 1 + row].Substring(left, FontSheet.DotsWide));
                    }

                    letters.Add(letter);
                }
            }

            return letters;
        }

        private static byte ReadRow(string picture)
        {
            int row = 0;
            for (int i = 0; i < picture.Length; i++)
            {
                row = (row << 1) | (picture[i] == FontSheet.LitDot ? 1 : 0);
            }

            return (byte)row;
        }

        private sealed class Letter
        {
            public Letter(char character) => Character = character;

            public char Character { get; }

            public byte[] Rows { get; } = new byte[Dots.RowsPerCell];
        }

        // The character whose borrowed shape has exactly these rows, or NUL.
        private static char NameBorrowed(byte[] rows)
        {
            long bitmap = 0;
            foreach (byte row in rows)
            {
                bitmap = (bitmap << 8) + row;
            }

            foreach (char character in Shapes.Characters.ToCharArray())
            {
                if (Shapes.Find(character) == bitmap)
                {
                    return character;
                }
            }

            return '\0';
        }
    }
}
