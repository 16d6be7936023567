using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>
    /// The glyph banks, and the bars and digits drawn from them. A drawing whose bank is not loaded is invalid.
    /// The manual does not show the factory banks, so these are stand-ins: a medium digit is its ROM digit in both rows.
    /// </summary>
    internal sealed class Lk202Banks
    {
        public const int BootBank = 0;
        public const int HorizontalBarBank = 1;
        public const int VerticalBarBank = 2;
        public const int MediumDigitBank = 3;

        private const int BankCount = 5;
        private const byte WideColumns = 0b11111;
        private const byte NarrowColumns = 0b01100;

        // In both bar banks the last slot is a full cell, which the European ROM lacks.
        private const int FullSlot = 7;
        private const int FirstRightwardTip = 0;
        private const int FirstLeftwardTip = 4;
        private const int FirstUpwardTip = 0;

        private const int Leftward = 1;
        private const int LongestHorizontalBar = 100;
        private const int TallestVerticalBar = 32;
        private const int MediumDigitHeight = 2;

        private readonly GlassState _glass;
        private readonly Eeprom _eeprom;
        private readonly byte[][] _banks = new byte[BankCount][];
        private int _loadedBank = BootBank;

        public Lk202Banks(GlassState glass, Eeprom eeprom)
        {
            _glass = glass;
            _eeprom = eeprom;
            for (int bank = 0; bank < BankCount; bank++)
            {
                _banks[bank] = new byte[GlassState.GlyphMemorySize];
            }

            FillBarBanks();
        }

        public bool Define(byte[] definition)
        {
            _loadedBank = BootBank;
            return GlyphDefinition.TryApply(definition, _glass.GlyphWidth, _glass.GlyphMemory);
        }

        public bool Save(int bank, byte[] definition)
        {
            if (bank >= BankCount || !GlyphDefinition.TryApply(definition, _glass.GlyphWidth, _banks[bank]))
            {
                return false;
            }

            _eeprom.CountWrite();
            return true;
        }

        public bool Load(int bank) => bank < BankCount && Load(bank, WideColumns);

        public bool LoadNarrowBars() => Load(VerticalBarBank, NarrowColumns);

        public bool PlaceMediumDigit(int column, int row, int digit)
        {
            if (_loadedBank != MediumDigitBank || !_glass.Contains(column, row) || row + MediumDigitHeight > _glass.Rows || digit > 9)
            {
                return false;
            }

            _glass.Put(column, row, '0' + digit);
            _glass.Put(column, row + 1, '0' + digit);
            return true;
        }

        public bool PlaceHorizontalBar(int column, int row, int direction, int length)
        {
            if (_loadedBank != HorizontalBarBank || !_glass.Contains(column, row) || direction > Leftward || length > LongestHorizontalBar)
            {
                return false;
            }

            int width = _glass.GlyphWidth;
            int firstTip = direction == Leftward ? FirstLeftwardTip : FirstRightwardTip;
            for (int toGo = length; toGo > 0; toGo -= width)
            {
                _glass.Put(column, row, BarCode(toGo, width, firstTip));
                column += direction == Leftward ? -1 : 1;
            }

            return true;
        }

        public bool PlaceVerticalBar(int column, int height)
        {
            if (_loadedBank != VerticalBarBank || !_glass.Contains(column, 0) || height > TallestVerticalBar)
            {
                return false;
            }

            int toGo = height;
            for (int row = _glass.Rows - 1; row >= 0; row--)
            {
                _glass.Put(column, row, BarCode(toGo, Dots.RowsPerCell, FirstUpwardTip));
                toGo -= Dots.RowsPerCell;
            }

            return true;
        }

        public void Restart() => Show(_banks[BootBank]);

        private static int BarCode(int dotsToGo, int dotsPerCell, int firstTip)
        {
            if (dotsToGo <= 0)
            {
                return GlassState.Blank;
            }

            return dotsToGo >= dotsPerCell ? FullSlot : firstTip + dotsToGo - 1;
        }

        private bool Load(int bank, byte columns)
        {
            _loadedBank = bank;
            Show(Bytes.Masked(_banks[bank], columns));
            return true;
        }

        private void Show(byte[] glyphs) => Array.Copy(glyphs, _glass.GlyphMemory, glyphs.Length);

        private void FillBarBanks()
        {
            for (int dots = 1; dots < _glass.GlyphWidth; dots++)
            {
                Fill(HorizontalBarBank, FirstRightwardTip + dots - 1, Dots.AtLeft(dots, _glass.GlyphWidth), Dots.RowsPerCell);
                Fill(HorizontalBarBank, FirstLeftwardTip + dots - 1, Dots.AtRight(dots), Dots.RowsPerCell);
            }

            // This takes the place of the widest leftward tip.
            Fill(HorizontalBarBank, FullSlot, WideColumns, Dots.RowsPerCell);
            for (int height = 1; height <= Dots.RowsPerCell; height++)
            {
                Fill(VerticalBarBank, FirstUpwardTip + height - 1, WideColumns, height);
            }
        }

        // Lights a glyph from the bottom up.
        private void Fill(int bank, int slot, byte litRow, int height)
        {
            int end = (slot + 1) * Dots.RowsPerCell;
            Array.Copy(Bytes.Repeat(litRow, height), 0, _banks[bank], end - height, height);
        }
    }
}
