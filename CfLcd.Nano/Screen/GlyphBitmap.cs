namespace CfLcd.Nano
{
    /// <summary>A glyph's bitmap is a long with a byte for each row, top row highest.</summary>
    internal static class GlyphBitmap
    {
        public const int Height = 8;

        public static long FromRows(byte[] rows)
        {
            Argument.Length(rows, Height, Height, Name.Rows);
            long bitmap = 0;
            foreach (byte row in rows)
            {
                bitmap = (bitmap << 8) | row;
            }

            return bitmap;
        }

        /// <summary>One row, counting from the top.</summary>
        public static int RowOf(long bitmap, int row) => (byte)(bitmap >> (8 * (Height - 1 - row)));

        /// <summary>Appends the rows to a message from the top, keeping only the given bits of each.</summary>
        public static Message AddRows(Message message, long bitmap, int rowBits)
        {
            for (int row = 0; row < Height; row++)
            {
                message.Add(RowOf(bitmap, row) & rowBits);
            }

            return message;
        }
    }
}
