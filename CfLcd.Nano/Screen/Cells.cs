using System;

namespace CfLcd.Nano
{
    /// <summary>Arrays of ROM codes, a byte to a cell. Codes 0 to 7 are the glyph slots.</summary>
    internal static class Cells
    {
        /// <summary>In the buffer, a cell that is left as the glass has it. Nothing else puts this code there, since it repeats glyph 0.</summary>
        public const byte Preserved = Screen.GlyphCount;

        // Copying from here is one native call, where a loop would be interpreted.
        private static readonly byte[] Spaces = MakeBlank(ColumnSet.MaxColumns);

        public static byte[] MakeBlank(int count)
        {
            byte[] codes = new byte[count];
            for (int cell = 0; cell < count; cell++)
            {
                codes[cell] = CharacterRom.Space;
            }

            return codes;
        }

        /// <summary>Blanks up to a row of cells.</summary>
        public static void Blank(byte[] codes, int start, int count) => Array.Copy(Spaces, 0, codes, start, count);

        /// <summary>The glyph slots that the cells show, a bit each.</summary>
        public static int SlotsIn(byte[] codes)
        {
            int slots = 0;
            foreach (byte code in codes)
            {
                if (code < Screen.GlyphCount)
                {
                    slots |= 1 << code;
                }
            }

            return slots;
        }
    }
}
