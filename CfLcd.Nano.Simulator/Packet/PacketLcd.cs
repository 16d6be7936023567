namespace CfLcd.Nano.Simulator
{
    /// <summary>The commands that write and read the glass.</summary>
    internal sealed class PacketLcd
    {
        /// <summary>The column and row that come before command 31's text.</summary>
        public const int PositionSize = 2;

        // Command 10.
        private const int GlyphMemoryAddress = 0x40;
        private const int CellMemoryAddress = 0x80;
        private const int ReadSize = 8;

        // What lies past the end of a row is not documented, so it is not left looking like spaces.
        private const byte Undocumented = 0xA5;

        // Command 22. Of the controller's own instructions, only "clear display" is modelled.
        private const int DataRegister = 0;
        private const int ControlRegister = 1;
        private const int ClearInstruction = 1;

        private readonly PacketSpec _spec;
        private readonly GlassState _glass;

        public PacketLcd(PacketSpec spec, GlassState glass)
        {
            _spec = spec;
            _glass = glass;
        }

        public int ControllerWrites { get; private set; }

        public byte[] Clear()
        {
            _glass.Clear();
            return Answer.Done;
        }

        public byte[]? Write(int column, int row, byte[] text)
        {
            if (row >= _glass.Rows || column + text.Length > _glass.Columns)
            {
                return Answer.Refused;
            }

            _glass.PutRun(column, row, text);
            return Answer.Done;
        }

        public byte[]? SetGlyph(int slot, byte[] rows)
        {
            if (slot >= GlassState.GlyphSlots)
            {
                return Answer.Refused;
            }

            foreach (byte row in rows)
            {
                if ((row & _spec.RefusedGlyphBits) != 0)
                {
                    return Answer.Refused;
                }
            }

            _glass.SetGlyph(slot, rows);
            return Answer.Done;
        }

        public byte[]? MoveCursor(int column, int row) => _glass.MoveCursor(column, row) ? Answer.Done : Answer.Refused;

        public byte[]? SetCursorStyle(int code)
        {
            if (code >= _spec.CursorStyles.Length)
            {
                return Answer.Refused;
            }

            _glass.CursorStyle = _spec.CursorStyles[code];
            return Answer.Done;
        }

        public byte[]? ReadMemory(int address)
        {
            if (address < GlyphMemoryAddress)
            {
                return Answer.Refused;
            }

            byte[]? memory = address < CellMemoryAddress ? ReadGlyphs(address - GlyphMemoryAddress) : ReadCells(address - CellMemoryAddress);
            return memory == null ? Answer.Refused : Bytes.Join(Bytes.Of(address), memory);
        }

        public byte[]? WriteController(int register, int value)
        {
            if (register >= _spec.ControllerRegisters)
            {
                return Answer.Refused;
            }

            ControllerWrites++;
            if (register == DataRegister)
            {
                _glass.PutAtCursor(value);
                _glass.CursorColumn = (_glass.CursorColumn + 1) % _glass.Columns;
            }
            else if (register == ControlRegister && value == ClearInstruction)
            {
                _glass.Clear();
            }

            return Answer.Done;
        }

        private byte[] ReadGlyphs(int offset)
        {
            byte[] memory = new byte[ReadSize];
            for (int i = 0; i < ReadSize; i++)
            {
                memory[i] = offset + i < GlassState.GlyphMemorySize ? _glass.GlyphMemory[offset + i] : Undocumented;
            }

            return memory;
        }

        private byte[]? ReadCells(int offset)
        {
            int row = offset / _spec.RowStride;
            int column = offset % _spec.RowStride;
            if (!_glass.Contains(column, row))
            {
                return null;
            }

            byte[] memory = new byte[ReadSize];
            for (int i = 0; i < ReadSize; i++)
            {
                memory[i] = column + i < _glass.Columns ? _glass.GetCode(column + i, row) : Undocumented;
            }

            return memory;
        }
    }
}
