using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>A slot's number and its 8 rows, as both stream families send them.</summary>
    internal static class GlyphDefinition
    {
        public const int Size = 1 + Dots.RowsPerCell;

        /// <summary>Copies the rows into a glyph memory. Returns false if the slot or a row is out of range.</summary>
        public static bool TryApply(byte[] definition, int glyphWidth, byte[] memory)
        {
            int slot = definition[0];
            byte[] rows = Bytes.From(definition, 1);
            bool isValid = slot < GlassState.GlyphSlots;
            foreach (byte row in rows)
            {
                isValid &= row <= Dots.AtRight(glyphWidth);
            }

            if (isValid)
            {
                Array.Copy(rows, 0, memory, slot * Dots.RowsPerCell, Dots.RowsPerCell);
            }

            return isValid;
        }
    }
}
