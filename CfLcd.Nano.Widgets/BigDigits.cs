using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// A live number two or four rows high, at the right of its area. Each digit, and a minus sign, is three cells wide with
    /// one cell between, where the point goes. A number that does not fit shows as dashes. It uses up to four glyph slots.
    /// </summary>
    public sealed class BigDigits : Widget
    {
        private const int Pitch = 4;
        private const int Minus = 10;

        private const long TopBar = unchecked((long)0xFF_FF_00_00_00_00_00_00);
        private const long BottomBar = 0xFF_FF;
        private const long BottomHalf = 0xFF_FF_FF_FF;

        private readonly NumberSource _source;
        private readonly int _decimals;
        private readonly int _minDigits;
        private readonly char _point;
        private int _value;

        /// <summary>Makes the digits. For a clock, supply hours × 100 + minutes, with 2 decimals, 4 digits and a colon.</summary>
        /// <param name="column">Their first column.</param>
        /// <param name="row">Their top row.</param>
        /// <param name="width">In cells, 0 to 255. Four digits take 15.</param>
        /// <param name="height">2 or 4.</param>
        /// <param name="source">Supplies the number.</param>
        /// <param name="decimals">Digits after the point, 0 to 9.</param>
        /// <param name="minDigits">Pads with leading zeros to this many digits, 1 to 10.</param>
        /// <param name="usesColon">A colon in place of the point.</param>
        public BigDigits(int column, int row, int width, int height, NumberSource source, int decimals = 0, int minDigits = 1, bool usesColon = false)
            : base(column, row, width, height is 2 or 4 ? height : throw new ArgumentOutOfRangeException(nameof(height), "height must be 2 or 4."))
        {
            _source = source ?? throw new ArgumentNullException(nameof(source));
            _decimals = Check.InRange(decimals, 0, Numbers.MaxDecimals, nameof(decimals));
            _minDigits = Check.InRange(minDigits, 1, Numbers.MaxDecimals + 1, nameof(minDigits)) > decimals ? minDigits : decimals + 1;
            _point = usesColon ? ':' : '.';
        }

        /// <inheritdoc/>
        public override void Draw(Screen screen, long now) => SampleAndPaint(screen, now);

        internal override Change Sample(long now) => Replace(ref _value, _source());

        internal override void Paint(Screen screen)
        {
            int value = _value;
            long rest = value < 0 ? -(long)value : value;
            int digits = Numbers.CountDigits(rest, _minDigits);
            int places = (Width + 1) / Pitch;
            bool fits = digits + (value < 0 ? 1 : 0) <= places;
            int shape = 0;
            for (int fromRight = 0; fromRight < Width; fromRight++)
            {
                int place = fromRight / Pitch;
                int dot = fromRight % Pitch;
                if (dot == 0)
                {
                    bool isMinus = fits ? value < 0 && place == digits : place < places;
                    shape = isMinus ? ShapeOf(Minus) : fits && place < digits ? ShapeOf((int)(rest % 10)) : 0;
                    rest /= 10;
                }

                int column = Column + Width - 1 - fromRight;
                for (int row = 0; row < Height; row++)
                {
                    if (dot < 3)
                    {
                        DrawCell(screen, column, row, shape >> dot);
                    }
                    else
                    {
                        screen.Write(column, Row + row, fits && place + 1 == _decimals ? PointAt(row, screen) : ' ');
                    }
                }
            }
        }

        // 3 dots by 5, a group to each row from the top.
        private static int ShapeOf(int digit) => digit switch
        {
            0 => 0b111_101_101_101_111,
            1 => 0b010_110_010_010_111,
            2 => 0b111_001_111_100_111,
            3 => 0b111_001_011_001_111,
            4 => 0b101_101_111_001_001,
            5 => 0b111_100_111_001_111,
            6 => 0b111_100_111_101_111,
            7 => 0b111_001_001_001_001,
            8 => 0b111_101_111_101_111,
            9 => 0b111_101_111_001_111,
            _ => 0b000_000_111_000_000,
        };

        private static bool IsLit(int dots, int dotRow) => dotRow < 5 && ((dots >> (3 * (4 - dotRow))) & 1) != 0;

        private char PointAt(int row, Screen screen)
        {
            if (_point == ':')
            {
                return Height == 2 || row is 1 or 2 ? '.' : ' ';
            }

            return row < Height - 1 ? ' ' : screen.UsesDecimalComma ? ',' : '.';
        }

        private void DrawCell(Screen screen, int column, int row, int dots)
        {
            // Two rows: the three strokes are thin bars. Four rows: the dot rows take 1, 2, 1, 3 and 1 half cells.
            bool isFull = Height == 2 && IsLit(dots, (2 * row) + 1);
            bool top = Height == 2 ? row == 0 && IsLit(dots, 0) : IsLit(dots, row == 0 ? 0 : row == 1 ? 1 : 3);
            bool bottom = Height == 2 ? IsLit(dots, (2 * row) + 2) : IsLit(dots, row + 1);
            row += Row;
            if (isFull || (Height == 4 && top && bottom))
            {
                BarCells.DrawFull(screen, column, row);
            }
            else if (top || bottom)
            {
                long rows = Height == 4 ? (top ? ~BottomHalf : BottomHalf) : (top ? TopBar : 0) | (bottom ? BottomBar : 0);
                BarCells.DrawRows(screen, column, row, rows, top && bottom ? '=' : top ? '-' : '_');
            }
            else
            {
                screen.Write(column, row, ' ');
            }
        }
    }
}
