using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>The glass and its controller: cells, custom glyphs, cursor, contrast and backlight.</summary>
    internal sealed class GlassState
    {
        public const int GlyphSlots = 8;
        public const int GlyphMemorySize = GlyphSlots * Dots.RowsPerCell;
        public const byte Blank = (byte)' ';

        // Codes 8 to 15 show the custom glyphs again.
        private const int FirstRomCode = 2 * GlyphSlots;

        private readonly Rom _rom;
        private readonly StoredBytes _cells;
        private readonly StoredBytes _glyphs;
        private readonly StoredNumber _cursorColumn;
        private readonly StoredNumber _cursorRow;
        private readonly StoredNumber _cursorStyle;

        public GlassState(ModuleSpec spec, Eeprom eeprom)
        {
            Columns = spec.Columns;
            Rows = spec.Rows;
            GlyphWidth = spec.GlyphWidth;
            Contrast = eeprom.NewNumber(spec.Contrast);
            Backlight = eeprom.NewNumber(spec.Backlight);
            _rom = spec.Rom;
            _cells = eeprom.NewBytes(CellsShowing(spec.BootScreen));
            _glyphs = eeprom.NewBytes(new byte[GlyphMemorySize]);
            _cursorColumn = eeprom.NewNumber(0);
            _cursorRow = eeprom.NewNumber(0);
            _cursorStyle = eeprom.NewNumber((int)spec.CursorStyle);
        }

        public int Columns { get; }

        public int Rows { get; }

        public int GlyphWidth { get; }

        public StoredNumber Contrast { get; }

        public StoredNumber Backlight { get; }

        /// <summary>The rows of each slot in turn.</summary>
        public byte[] GlyphMemory => _glyphs.Value;

        public int CursorColumn
        {
            get => _cursorColumn.Value;
            set => _cursorColumn.Value = value;
        }

        public int CursorRow
        {
            get => _cursorRow.Value;
            set => _cursorRow.Value = value;
        }

        public CursorStyle CursorStyle
        {
            get => (CursorStyle)_cursorStyle.Value;
            set => _cursorStyle.Value = (int)value;
        }

        public bool Contains(int column, int row) => column >= 0 && column < Columns && row >= 0 && row < Rows;

        public byte GetCode(int column, int row) => _cells.Value[IndexOf(column, row)];

        public byte[] GetGlyph(int slot) => Bytes.Slice(GlyphMemory, slot * Dots.RowsPerCell, Dots.RowsPerCell);

        public byte[] GetDots(int column, int row)
        {
            int code = GetCode(column, row);
            return code < FirstRomCode ? GetGlyph(code % GlyphSlots) : Font.RowsOf(_rom[code]);
        }

        public string GetRow(int row)
        {
            char[] text = new char[Columns];
            for (int column = 0; column < text.Length; column++)
            {
                int code = GetCode(column, row);
                text[column] = code < FirstRomCode ? GlyphLikeness.Of(GetGlyph(code % GlyphSlots), GlyphWidth) : _rom[code];

                // One ring in the ROM serves as both.
                if (text[column] == '°' && column > 0 && text[column - 1] is >= 'ﾊ' and <= 'ﾎ')
                {
                    text[column] = 'ﾟ';
                }
            }

            return new string(text);
        }

        /// <summary>Changes a cell, unless it is off the glass.</summary>
        public void Put(int column, int row, int code)
        {
            if (Contains(column, row))
            {
                _cells.Value[IndexOf(column, row)] = (byte)code;
            }
        }

        /// <summary>Changes cells along a row, as far as its end.</summary>
        public void PutRun(int column, int row, byte[] codes) => CopyRun(codes, _cells.Value, column, row);

        public void PutAtCursor(int code) => Put(CursorColumn, CursorRow, code);

        public void SetGlyph(int slot, byte[] rows) => Array.Copy(rows, 0, GlyphMemory, slot * Dots.RowsPerCell, Dots.RowsPerCell);

        /// <summary>Returns false, and leaves the cursor alone, if the cell is off the glass.</summary>
        public bool MoveCursor(int column, int row)
        {
            if (!Contains(column, row))
            {
                return false;
            }

            CursorColumn = column;
            CursorRow = row;
            return true;
        }

        /// <summary>Blanks every cell and sends the cursor home.</summary>
        public void Clear()
        {
            SetCells(Bytes.Repeat(Blank, Columns * Rows));
            MoveCursor(0, 0);
        }

        public void ScrollUp() => SetCells(Bytes.Join(Bytes.From(_cells.Value, Columns), Bytes.Repeat(Blank, Columns)));

        /// <summary>Changes the cells shown after a restart, and not those shown now. Spare codes are ignored.</summary>
        public void SetBootScreen(byte[] codes) => Array.Copy(codes, _cells.ValueAtBoot, Columns * Rows);

        private int IndexOf(int column, int row) => (row * Columns) + column;

        private void SetCells(byte[] codes) => Array.Copy(codes, _cells.Value, codes.Length);

        private void CopyRun(byte[] codes, byte[] cells, int column, int row)
        {
            int room = Columns - column;
            Array.Copy(codes, 0, cells, IndexOf(column, row), codes.Length < room ? codes.Length : room);
        }

        private byte[] CellsShowing(string[] rows)
        {
            byte[] cells = Bytes.Repeat(Blank, Columns * Rows);
            for (int row = 0; row < rows.Length; row++)
            {
                CopyRun(Bytes.OfAscii(rows[row]), cells, 0, row);
            }

            return cells;
        }
    }
}
