namespace CfLcd.Nano.Tests
{
    /// <summary>A 16x2 that behaves as a SparkFun SerLCD does: it stores glyphs and light in EEPROM, and clears its glass after a glyph.</summary>
    internal sealed class WearingDisplay : DisplayProtocol
    {
        private readonly char[] _glass = new char[16 * 2];
        private int _wantedColour;

        public WearingDisplay()
            : base(16, 2, CharacterRom.Ascii, glyphWidth: 5) => Clear();

        public override bool StoresGlyphs => true;

        public override bool StoresLevels => true;

        public bool IsPlugged { get; set; } = true;

        public int EepromWrites { get; private set; }

        /// <summary>A setting that the driver knows nothing of.</summary>
        public int Colour { get; private set; }

        /// <summary>A glyph reads as an asterisk.</summary>
        public string Text => new string(_glass, 0, 16).TrimEnd(' ') + "|" + new string(_glass, 16, 16).TrimEnd(' ');

        private LcdStatus Link => IsPlugged ? LcdStatus.Ok : LcdStatus.Nack;

        public void SetColour(int colour)
        {
            _wantedColour = colour;
            RequestTurn();
        }

        public override LcdStatus Connect(int stage) => Link;

        public override LcdStatus WriteRun(int column, int row, byte[] codes, int count)
        {
            for (int i = 0; i < count; i++)
            {
                _glass[(row * 16) + column + i] = codes[i] < 8 ? '*' : (char)codes[i];
            }

            return Link;
        }

        public override LcdStatus DefineGlyph(int slot, byte[] rows)
        {
            Clear();
            NoteTextLost();
            Wait(50);
            return Store();
        }

        public override LcdStatus SetBacklight(int percent) => Store();

        public override LcdStatus TakeTurn()
        {
            Colour = IsPlugged ? _wantedColour : Colour;
            return Store();
        }

        private LcdStatus Store()
        {
            EepromWrites += IsPlugged ? 1 : 0;
            return Link;
        }

        private void Clear()
        {
            for (int cell = 0; cell < _glass.Length; cell++)
            {
                _glass[cell] = ' ';
            }
        }
    }
}
