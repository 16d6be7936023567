namespace CfLcd.Nano.Widgets
{
    /// <summary>The partly filled cells that bars are made of. With no glyph slot free, each is drawn as the nearest of blank, <c>_</c> and full.</summary>
    internal static class BarCells
    {
        public const int Height = 8;

        // One slot for a bar's tip, and one for the previous tip, which is still on the glass. Letters
        // cannot borrow them even while the bar ends on a cell boundary.
        private const int SlotsForMoving = 2;

        private const long EveryRow = 0x01_01_01_01_01_01_01_01;
        private const char Block = '█';

        public static void DrawFull(Screen screen, int column, int row)
        {
            // The ROM's block saves a slot, but it would leave gaps between 6-pixel cells.
            if (screen.GlyphWidth == 5 && screen.CanShow(Block))
            {
                screen.Write(column, row, Block);
            }
            else
            {
                screen.DrawGlyph(column, row, Solid(screen), Block);
            }
        }

        /// <summary>Draws the rows of a cell that a mask selects, a byte to a row.</summary>
        public static void DrawRows(Screen screen, int column, int row, long rows, char standIn) => screen.DrawGlyph(column, row, Solid(screen) & rows, standIn);

        public static void DrawFromLeft(Screen screen, int column, int row, int pixels)
        {
            int width = screen.GlyphWidth;
            WidgetSeam.LeaveSlotsToBars(screen, SlotsForMoving);
            if (!DrawIfPlain(screen, column, row, pixels, width))
            {
                screen.DrawGlyph(column, row, EveryRow * (((1 << pixels) - 1) << (width - pixels)), pixels * 2 >= width ? Block : ' ');
            }
        }

        /// <summary>Draws a column of cells, filled from the bottom.</summary>
        public static void DrawColumn(Screen screen, int column, int top, int height, int pixels)
        {
            WidgetSeam.LeaveSlotsToBars(screen, SlotsForMoving);
            for (int row = top + height - 1; row >= top; row--, pixels -= Height)
            {
                if (!DrawIfPlain(screen, column, row, pixels, Height))
                {
                    DrawRows(screen, column, row, (1L << (8 * pixels)) - 1, pixels * 2 > Height ? Block : '_');
                }
            }
        }

        private static long Solid(Screen screen) => EveryRow * ((1 << screen.GlyphWidth) - 1);

        private static bool DrawIfPlain(Screen screen, int column, int row, int pixels, int size)
        {
            if (pixels <= 0)
            {
                screen.Write(column, row, ' ');
            }
            else if (pixels >= size)
            {
                DrawFull(screen, column, row);
            }

            return pixels <= 0 || pixels >= size;
        }
    }
}
