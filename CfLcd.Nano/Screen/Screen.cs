using System;

namespace CfLcd.Nano
{
    /// <summary>
    /// What the display should show. Drawing changes only this buffer; <see cref="LcdModule.Poll"/> and
    /// <see cref="LcdModule.Flush"/> send the difference. Columns and rows count from 0, and whatever falls
    /// off the screen is clipped. Any thread may draw.
    /// </summary>
    public sealed partial class Screen
    {
        private const int Space = 0x20;

        // Offsets into _masks. Each row has one mask of each kind, a bit per column.
        private const int Changed = 0;
        private const int Unknown = 4;
        private const int Reserved = 8;
        private const int Inked = 12;

        // Cells whose code may not be that of the character it shows.
        private const int Translated = 16;

        private readonly int[] _masks = new int[20];
        private readonly string _rom;
        private readonly int _columns;

        // What WriteRow last put in each row, until anything else changes it. Reading a string is most of a frame's cost on nanoCLR.
        private readonly string?[] _rowTexts;
        private CursorStyle _cursorStyle;

        /// <summary>ROM codes, row after row.</summary>
        internal readonly byte[] Cells;

        /// <summary>The <see cref="Work"/> that has to be sent.</summary>
        internal int Pending;

        /// <summary>The <see cref="Work"/>, text apart, that must be put back after a restart.</summary>
        internal int Kept = 1 << Work.CursorStyle;

        /// <summary>The cursor's column, and its row in the second byte.</summary>
        internal int Cursor;

        internal Screen(int columns, int rows, int glyphWidth, string rom)
        {
            _columns = columns;
            _rom = rom;
            GlyphWidth = glyphWidth;
            Cells = new byte[columns * rows];
            _rowTexts = new string[rows];
            _glass = new byte[columns * (rows + 1)];
            for (int i = 0; i < _glass.Length; i++)
            {
                _glass[i] = Space;
            }

            Array.Copy(_glass, Cells, Cells.Length);

            // Comparing with an element that was never assigned crashes nanoCLR.
            for (int row = 0; row < rows; row++)
            {
                _rowTexts[row] = string.Empty;
            }
        }

        /// <summary>The width in cells: 16 or 20.</summary>
        public int Columns => _columns;

        /// <summary>The height in cells: 2 or 4.</summary>
        public int Rows => _rowTexts.Length;

        /// <summary>How the cursor looks. It starts hidden.</summary>
        public CursorStyle CursorStyle
        {
            get => _cursorStyle;
            set
            {
                Argument.UpTo((int)value, (int)CursorStyle.BlinkingUnderline, Name.Value);
                lock (this)
                {
                    if (value != _cursorStyle)
                    {
                        _cursorStyle = value;
                        Kept = value == CursorStyle.None ? Kept & ~(1 << Work.CursorPosition) : Kept | (1 << Work.CursorPosition);
                        Pending |= Kept & ((1 << Work.CursorStyle) | (1 << Work.CursorPosition));
                    }
                }
            }
        }

        /// <summary>Moves the cursor, which only marks a cell: it does not affect where text goes.</summary>
        /// <param name="column">The column; off the screen means the nearest edge.</param>
        /// <param name="row">The row; off the screen means the nearest edge.</param>
        public void SetCursorPosition(int column, int row)
        {
            int cursor = Clamp(column, _columns - 1) | (Clamp(row, Rows - 1) << 8);
            lock (this)
            {
                if (cursor != Cursor)
                {
                    Cursor = cursor;
                    Pending |= 1 << Work.CursorPosition;
                }
            }
        }

        /// <summary>Blanks every cell.</summary>
        public void Clear()
        {
            lock (this)
            {
                for (int row = Rows - 1; row >= 0; row--)
                {
                    Blank(row, 0, _columns);
                }
            }
        }

        /// <summary>Puts a raw ROM code in a cell.</summary>
        /// <param name="column">The column.</param>
        /// <param name="row">The row.</param>
        /// <param name="code">0 to 255. Codes 0 to 7 are the custom glyphs, and 8 to 15 repeat them.</param>
        public void SetCode(int column, int row, int code)
        {
            Argument.UpTo(code, 0xFF, Name.Code);
            lock (this)
            {
                PutClipped(column, row, code < CharacterRom.FirstCode ? code & (GlyphCount - 1) : code);
            }
        }

        /// <summary>Returns the ROM code in a cell of the buffer, 0 to 255; a space (32) off the screen.</summary>
        /// <param name="column">The column.</param>
        /// <param name="row">The row.</param>
        public int GetCode(int column, int row) => Contains(column, row) ? Cells[(row * _columns) + column] : Space;

        /// <summary>The mask of the on-screen columns from one up to another.</summary>
        internal int Span(int start, int end) => ((1 << Clamp(end, _columns)) - 1) & (-1 << Clamp(start, _columns));

        private static int Clamp(int value, int max) => value < 0 ? 0 : value > max ? max : value;

        private bool Contains(int column, int row) => column >= 0 && column < _columns && row >= 0 && row < _rowTexts.Length;

        private void PutClipped(int column, int row, int code)
        {
            if (Contains(column, row))
            {
                Put(column, row, code);
            }
        }

        private void Put(int column, int row, int code)
        {
            int cell = (row * _columns) + column;
            if (Cells[cell] != code)
            {
                int bit = 1 << column;
                Cells[cell] = (byte)code;
                NoteWritten(row, bit, code == Space ? bit : 0);
                _masks[Translated + row] |= CharacterRom.IsPlain(code) ? 0 : bit;
            }
        }

        /// <summary>Blanks the cells from one column up to another, both on the screen.</summary>
        private void Blank(int row, int start, int end)
        {
            int inked = _masks[Inked + row] & ((1 << end) - (1 << start));
            if (inked != 0)
            {
                Array.Copy(_glass, Cells.Length, Cells, (row * _columns) + start, end - start);
                NoteWritten(row, inked, inked);
            }
        }

        /// <summary>Brings the masks up to date for cells that have just been given another code, some of them a space.</summary>
        private void NoteWritten(int row, int written, int blanked)
        {
            int[] masks = _masks;
            int again = masks[Changed + row] & written;
            masks[Changed + row] |= written;
            masks[Inked + row] = (masks[Inked + row] | written) ^ blanked;
            masks[Translated + row] &= ~written;
            Pending |= (1 << Work.FirstRow) << row;
            _rowTexts[row] = null;

            // A cell that changes twice between sends may be back to what the glass shows.
            for (int cell = row * _columns; again != 0; cell++, again >>= 1)
            {
                if ((again & 1) != 0 && Cells[cell] == _glass[cell])
                {
                    masks[Changed + row] ^= 1 << (cell % _columns);
                }
            }
        }
    }
}
