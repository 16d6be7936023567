namespace CfLcd.Nano.Simulator
{
    /// <summary>Picks the Unicode character that looks most like a custom glyph.</summary>
    internal static class GlyphLikeness
    {
        private const string BarsByHeight = " ▁▂▃▄▅▆▇█";
        private const string BarsByWidth = " ▏▎▍▌▋";

        // A corner is 3 dots by 4, and looks lit when 5 of them are.
        private const int CornerWidth = 3;
        private const int CornerHeight = 4;
        private const int FewestDotsInLitCorner = 5;

        private const int TopLeft = 1;
        private const int TopRight = 2;
        private const int BottomLeft = 4;
        private const int BottomRight = 8;

        public static char Of(byte[] glyph, int width)
        {
            byte fullRow = Dots.AtRight(width);
            byte[] rows = Bytes.Masked(glyph, fullRow);
            int emptyRows = CountRows(rows, 0);
            int fullRows = CountRows(rows, fullRow);
            if (emptyRows + fullRows == Dots.RowsPerCell)
            {
                bool standsOnBottom = CountRows(Bytes.From(rows, emptyRows), fullRow) == fullRows;
                if (standsOnBottom)
                {
                    return BarsByHeight[fullRows];
                }

                if (rows[0] == fullRow)
                {
                    return rows[Dots.RowsPerCell - 1] == fullRow ? '═' : '▀';
                }
            }

            int barWidth = Dots.Count(rows[0]);
            if (CountRows(rows, Dots.AtLeft(barWidth, width)) == Dots.RowsPerCell)
            {
                return BarsByWidth[barWidth];
            }

            return Font.TryRecognise(rows, out char letter) ? letter : BlockWith(LitCorners(rows, width));
        }

        private static int CountRows(byte[] rows, byte wanted)
        {
            int count = 0;
            foreach (byte row in rows)
            {
                count += row == wanted ? 1 : 0;
            }

            return count;
        }

        private static int LitCorners(byte[] rows, int width)
        {
            byte[] top = Bytes.Slice(rows, 0, CornerHeight);
            byte[] bottom = Bytes.From(rows, CornerHeight);
            byte left = Dots.AtLeft(CornerWidth, width);
            byte right = Dots.AtRight(CornerWidth);
            return (IsLit(top, left) ? TopLeft : 0)
                | (IsLit(top, right) ? TopRight : 0)
                | (IsLit(bottom, left) ? BottomLeft : 0)
                | (IsLit(bottom, right) ? BottomRight : 0);
        }

        private static bool IsLit(byte[] half, byte side)
        {
            int dots = 0;
            foreach (byte row in half)
            {
                dots += Dots.Count(row & side);
            }

            return dots >= FewestDotsInLitCorner;
        }

        private static char BlockWith(int corners) => corners switch
        {
            0 => '░',
            TopLeft => '▘',
            TopRight => '▝',
            BottomLeft => '▖',
            BottomRight => '▗',
            TopLeft | TopRight => '▀',
            BottomLeft | BottomRight => '▄',
            TopLeft | BottomLeft => '▌',
            TopRight | BottomRight => '▐',
            TopLeft | BottomRight => '▚',
            TopRight | BottomLeft => '▞',
            TopLeft | TopRight | BottomLeft => '▛',
            TopLeft | TopRight | BottomRight => '▜',
            TopLeft | BottomLeft | BottomRight => '▙',
            TopRight | BottomLeft | BottomRight => '▟',
            _ => '▓',
        };
    }
}
