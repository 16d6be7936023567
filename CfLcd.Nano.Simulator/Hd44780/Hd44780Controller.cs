namespace CfLcd.Nano.Simulator
{
    /// <summary>An HD44780's instructions and memory, and what the glass shows of them. Each action returns the microseconds that it takes.</summary>
    internal sealed class Hd44780Controller
    {
        // 37 µs and 1.52 ms, on a clone that is 2.7 times as slow.
        private const int UsualTime = 100;
        private const int HomeTime = 4104;
        private const int FirstFunctionSetTime = 4100;

        private const int SecondLine = 0x40;
        private const int LineLength = 40;
        private const int MemorySize = 2 * LineLength;
        private const int Nowhere = -1;

        private readonly GlassState _glass;
        private readonly ViolationLog _log;

        // The first line, then the second.
        private byte[] _text = Bytes.Repeat(GlassState.Blank, MemorySize);
        private bool _isInGlyphs;
        private bool _hasTwoLines;
        private bool _isOn;
        private bool _shiftsOnWrite;
        private bool _hasHadFunctionSet;
        private int _step = 1;
        private int _shift;
        private int _cursorBits;

        public Hd44780Controller(GlassState glass, ViolationLog log)
        {
            _glass = glass;
            _log = log;
        }

        public bool HasEightBits { get; private set; } = true;

        public int Address { get; private set; }

        public int Flickers { get; private set; }

        /// <summary>What a data read gives.</summary>
        public int Data => _isInGlyphs ? _glass.GlyphMemory[Address] : TextIndex == Nowhere ? GlassState.Blank : _text[TextIndex];

        private int TextIndex => !_hasTwoLines ? (Address < MemorySize ? Address : Nowhere)
            : Address % SecondLine < LineLength ? (Address / SecondLine * LineLength) + (Address % SecondLine)
            : Nowhere;

        private int Span => _hasTwoLines ? LineLength : MemorySize;

        public void Reset()
        {
            HasEightBits = true;
            _hasTwoLines = _isOn = _shiftsOnWrite = _hasHadFunctionSet = false;
            _cursorBits = 0;
            Clear();
        }

        // An instruction is known by its highest bit.
        public int Execute(int instruction)
        {
            switch (instruction)
            {
                case >= 0x40:
                    _isInGlyphs = instruction < 0x80;
                    Address = instruction & (_isInGlyphs ? 0x3F : 0x7F);
                    return UsualTime;
                case >= 0x20:
                    return SetFunction(hasEightBits: (instruction & 0x10) != 0, hasTwoLines: (instruction & 0x08) != 0);
                case >= 0x18:
                    ShiftTo(_shift + ((instruction & 0x04) != 0 ? -1 : 1));
                    return UsualTime;
                case >= 0x10:
                    Move((instruction & 0x04) != 0 ? 1 : -1);
                    return UsualTime;
                case >= 0x08:
                    _cursorBits = instruction & 0x03;
                    Switch(ref _isOn, (instruction & 0x04) != 0);
                    return UsualTime;
                case >= 0x04:
                    _step = (instruction & 0x02) != 0 ? 1 : -1;
                    _shiftsOnWrite = (instruction & 0x01) != 0;
                    return UsualTime;
                case >= 0x02:
                    _isInGlyphs = false;
                    Address = 0;
                    ShiftTo(0);
                    return HomeTime;
                case 0x01:
                    Clear();
                    return HomeTime;
                default:
                    return UsualTime;
            }
        }

        public int WriteData(int value)
        {
            int index = TextIndex;
            if (_isInGlyphs)
            {
                _glass.GlyphMemory[Address] = (byte)(value & Dots.AtRight(_glass.GlyphWidth));
            }
            else if (index == Nowhere)
            {
                _log.AddUnlessExcused("a character was written at address " + Address + ", where there is no memory");
            }
            else
            {
                _text[index] = (byte)value;
                Show(index);
                ShiftTo(_shiftsOnWrite ? _shift + _step : _shift);
            }

            return Advance();
        }

        public int Advance()
        {
            Move(_step);
            return UsualTime;
        }

        /// <summary>Puts the cursor where the address is, or hides it if that is off the glass.</summary>
        public void ShowCursor()
        {
            int cell = _isInGlyphs || TextIndex == Nowhere ? Nowhere : CellOf(TextIndex);
            bool isOnGlass = cell != Nowhere && _glass.MoveCursor(cell % _glass.Columns, cell / _glass.Columns);
            _glass.CursorStyle = (isOnGlass ? _cursorBits : 0) switch
            {
                0 => CursorStyle.None,
                1 => CursorStyle.Block,
                2 => CursorStyle.Underline,
                _ => CursorStyle.BlockAndUnderline,
            };
        }

        private int SetFunction(bool hasEightBits, bool hasTwoLines)
        {
            int time = _hasHadFunctionSet ? UsualTime : FirstFunctionSetTime;
            _hasHadFunctionSet = true;
            HasEightBits = hasEightBits;
            Switch(ref _hasTwoLines, hasTwoLines);
            return time;
        }

        private void Clear()
        {
            _text = Bytes.Repeat(GlassState.Blank, MemorySize);
            _isInGlyphs = false;
            Address = _shift = 0;
            _step = 1;
            ShowAll();
        }

        private void Move(int step)
        {
            if (_isInGlyphs || TextIndex == Nowhere)
            {
                Address = (Address + step) & (_isInGlyphs ? 0x3F : 0x7F);
                return;
            }

            int index = (TextIndex + step + MemorySize) % MemorySize;
            Address = (index / Span * SecondLine) + (index % Span);
        }

        private void ShiftTo(int shift)
        {
            if (shift != _shift)
            {
                _shift = (shift + MemorySize) % MemorySize;
                ShowAll();
            }
        }

        private void Switch(ref bool mode, bool value)
        {
            if (mode != value)
            {
                mode = value;
                ShowAll();
            }
        }

        private void ShowAll()
        {
            Flickers++;
            _glass.Clear();
            for (int index = 0; index < MemorySize; index++)
            {
                Show(index);
            }
        }

        private void Show(int index)
        {
            int cell = CellOf(index);
            if (cell != Nowhere)
            {
                _glass.Put(cell % _glass.Columns, cell / _glass.Columns, _text[index]);
            }
        }

        // On four rows, each line runs on into the row two below it.
        private int CellOf(int index)
        {
            int columns = _glass.Columns;
            int along = (index - _shift + MemorySize) % Span;
            int row = (index / Span) + (2 * (along / columns));
            return _isOn && row < _glass.Rows ? (row * columns) + (along % columns) : Nowhere;
        }
    }
}
