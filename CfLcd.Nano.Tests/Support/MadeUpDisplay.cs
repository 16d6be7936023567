namespace CfLcd.Nano.Tests
{
    /// <summary>A 40x4 display that the driver has never heard of: its protocol, and its glass in memory.</summary>
    internal sealed class MadeUpDisplay : DisplayProtocol
    {
        private readonly char[] _glass = new char[40 * 4];

        public MadeUpDisplay(int glyphWidth = 5)
            : base(40, 4, CharacterRom.Ascii, glyphWidth) => PowerCycle();

        public bool IsPlugged { get; set; } = true;

        public bool IsSetUp { get; private set; }

        public bool Throws { get; set; }

        /// <summary>What its runs end in while it is plugged in.</summary>
        public LcdStatus RunStatus { get; set; }

        public Key Down { get; set; }

        public int Backlight { get; private set; }

        public string[] Glyphs { get; } = new string[8];

        public string Cursor { get; private set; }

        public string Calls { get; set; } = string.Empty;

        private LcdStatus Link => IsPlugged ? LcdStatus.Ok : LcdStatus.Nack;

        /// <summary>A glyph reads as the number of its slot.</summary>
        public string GetRow(int row) => new string(_glass, row * 40, 40).TrimEnd(' ');

        public void PowerCycle()
        {
            for (int cell = 0; cell < _glass.Length; cell++)
            {
                _glass[cell] = '#';
            }

            IsSetUp = false;
            Backlight = 0;
            Glyphs[7] = string.Empty;
        }

        public override LcdStatus Connect(int stage)
        {
            Calls += "connect" + stage + " ";
            if (stage == 0)
            {
                Wait(30);
            }

            IsSetUp = IsPlugged && stage == 1;
            return Link;
        }

        public override LcdStatus WriteRun(int column, int row, byte[] codes, int count)
        {
            if (Throws)
            {
                throw new System.InvalidOperationException();
            }

            Calls += column + "," + row + "+" + count + " ";
            for (int i = 0; i < count && IsPlugged && IsSetUp; i++)
            {
                _glass[(row * 40) + column + i] = (char)(codes[i] < 8 ? '0' + codes[i] : codes[i]);
            }

            return IsPlugged ? RunStatus : Link;
        }

        public override LcdStatus DefineGlyph(int slot, byte[] rows)
        {
            Glyphs[slot] = Hex.Of(rows, 8);
            return Link;
        }

        public override LcdStatus SetCursor(int column, int row, CursorStyle style)
        {
            Cursor = style == CursorStyle.None ? "hidden" : column + "," + row;
            return Link;
        }

        public override LcdStatus SetBacklight(int percent)
        {
            Backlight = percent;
            return Link;
        }

        public override LcdStatus ReadKeys(out Key down)
        {
            down = Down;
            return Link;
        }

        public override LcdStatus Check() => IsPlugged && !IsSetUp ? LcdStatus.Garbled : Link;

        public override void Close() => Calls += "close ";
    }
}
