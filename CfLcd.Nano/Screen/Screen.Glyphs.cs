namespace CfLcd.Nano
{
    /// <summary>Supplies a bitmap for a character that the ROM lacks.</summary>
    /// <param name="character">The character.</param>
    /// <returns>A bitmap as <see cref="Screen.DrawGlyph"/> takes it, or 0 if there is none.</returns>
    public delegate long GlyphSource(char character);

    // The eight custom glyphs: those the user defines, and those shared by bitmap.
    public sealed partial class Screen
    {
        /// <summary>How many custom glyphs a module holds.</summary>
        public const int GlyphCount = 8;

        private const int GlyphRows = 8;
        private const int ReservedShift = 8;

        /// <summary>Bitmaps, top row in the highest byte.</summary>
        internal readonly long[] Glyphs = new long[GlyphCount];

        // The slots that sharing must leave alone: the user's, and from ReservedShift up the module's.
        private int _takenGlyphs;
        private GlyphSource? _glyphSource;

        /// <summary>A glyph's width in pixels: 5, or 6 on models whose cells touch. Every glyph is 8 high.</summary>
        public int GlyphWidth { get; }

        /// <summary>If set, a character that the ROM lacks borrows a free glyph slot for the bitmap this returns.</summary>
        public GlyphSource? GlyphSource
        {
            get => _glyphSource;
            set => _glyphSource = value;
        }

        /// <summary>The slots that the module's own drawing uses.</summary>
        internal int ReservedGlyphs
        {
            get => _takenGlyphs >> ReservedShift;
            set
            {
                int affected = value ^ ReservedGlyphs;
                _takenGlyphs = (_takenGlyphs & 0xFF) | (value << ReservedShift);
                if (affected != 0)
                {
                    Pending |= Kept & (affected << Work.FirstGlyph);
                    ForgetAll();
                }
            }
        }

        /// <summary>Defines a glyph and takes its slot out of sharing. Show it with <see cref="SetCode"/>.</summary>
        /// <param name="slot">0 to 7.</param>
        /// <param name="rows">
        /// 8 rows from the top, bit 0 at the right. Bit 7 makes a row blink on a CFA635. Bits that the model lacks are ignored.
        /// </param>
        public void DefineGlyph(int slot, byte[] rows)
        {
            Argument.UpTo(slot, GlyphCount - 1, Name.Slot);
            long bitmap = ToBitmap(rows);
            lock (this)
            {
                _takenGlyphs |= 1 << slot;
                Store(slot, bitmap);
            }
        }

        /// <summary>
        /// Draws a bitmap through a shared slot. Equal bitmaps take one slot, and a slot is reused only
        /// when neither the buffer nor the glass shows it.
        /// </summary>
        /// <param name="column">The column.</param>
        /// <param name="row">The row.</param>
        /// <param name="bitmap">A byte per row, top row highest: <c>0x040E1F0000000000</c> is a small triangle.</param>
        /// <param name="standIn">What to draw if no slot is free.</param>
        /// <returns>False if the stand-in was drawn.</returns>
        public bool DrawGlyph(int column, int row, long bitmap, char standIn)
        {
            lock (this)
            {
                int slot = Contains(column, row) ? ShareGlyph(bitmap) : 0;
                PutClipped(column, row, slot >= 0 ? slot : CodeOf(standIn, null));
                return slot >= 0;
            }
        }

        internal static long ToBitmap(byte[] rows)
        {
            Argument.Length(rows, GlyphRows, GlyphRows, Name.Rows);
            long bitmap = 0;
            foreach (byte row in rows)
            {
                bitmap = (bitmap << 8) | row;
            }

            return bitmap;
        }

        /// <summary>Writes a bitmap's rows as the modules take them, top first, keeping only the given bits.</summary>
        internal static void CopyRows(long bitmap, int bits, byte[] target, int offset)
        {
            for (int row = GlyphRows - 1; row >= 0; row--, bitmap >>= 8)
            {
                target[offset + row] = (byte)((int)bitmap & bits);
            }
        }

        private void Store(int slot, long bitmap)
        {
            int item = (1 << Work.FirstGlyph) << slot;
            if (Glyphs[slot] != bitmap || (Kept & item) == 0)
            {
                Glyphs[slot] = bitmap;
                Kept |= item;
                Pending |= item;
            }
        }

        private int ShareGlyph(long bitmap)
        {
            int taken = _takenGlyphs | ReservedGlyphs;
            int defined = Kept >> Work.FirstGlyph;
            for (int slot = 0; slot < GlyphCount; slot++)
            {
                if (Glyphs[slot] == bitmap && (((defined & ~taken) >> slot) & 1) != 0)
                {
                    return slot;
                }
            }

            for (int cell = 0; cell < Cells.Length; cell++)
            {
                taken |= (Cells[cell] < GlyphCount ? 1 << Cells[cell] : 0) | (_glass[cell] < GlyphCount ? 1 << _glass[cell] : 0);
            }

            // An unused slot first, so that bitmaps which come and go stay loaded. Users count up from 0.
            if (((taken | defined) & 0xFF) != 0xFF)
            {
                taken |= defined;
            }

            int free = GlyphCount - 1;
            while (free >= 0 && ((taken >> free) & 1) != 0)
            {
                free--;
            }

            if (free >= 0)
            {
                Store(free, bitmap);
            }

            return free;
        }
    }
}
