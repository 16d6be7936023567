namespace CfLcd.Nano.Simulator
{
    /// <summary>Text, the cursor and the boot screen.</summary>
    internal sealed class Lk202Text
    {
        private readonly GlassState _glass;
        private readonly StreamTerminal _terminal;
        private readonly Eeprom _eeprom;

        public Lk202Text(GlassState glass, StreamTerminal terminal, Eeprom eeprom)
        {
            _glass = glass;
            _terminal = terminal;
            _eeprom = eeprom;
        }

        /// <summary>The LK202-25's manual asks for 80 characters, though its glass holds 40. A 40x4 is taken to need all of its own.</summary>
        public int BootScreenSize => _glass.Columns * _glass.Rows > 80 ? _glass.Columns * _glass.Rows : 80;

        private bool HasUnderline => _glass.CursorStyle is CursorStyle.Underline or CursorStyle.BlockAndUnderline;

        private bool HasBlock => _glass.CursorStyle is CursorStyle.Block or CursorStyle.BlockAndUnderline;

        public void Print(int code)
        {
            if (!_terminal.TryControl(code))
            {
                // On two rows, text runs on into the next row whether wrapping is on or off. Four rows are taken to do the same.
                _terminal.Print(code, wraps: true);
            }
        }

        public bool Clear()
        {
            _glass.Clear();
            return true;
        }

        public bool StepCursor(int cells)
        {
            _terminal.Step(cells);
            return true;
        }

        public bool SetUnderline(bool isOn) => SetCursorStyle(hasUnderline: isOn, HasBlock);

        public bool SetBlock(bool isOn) => SetCursorStyle(HasUnderline, hasBlock: isOn);

        public bool SaveBootScreen(byte[] codes)
        {
            _glass.SetBootScreen(codes);
            _eeprom.CountWrite();
            return true;
        }

        private bool SetCursorStyle(bool hasUnderline, bool hasBlock)
        {
            if (hasBlock)
            {
                _glass.CursorStyle = hasUnderline ? CursorStyle.BlockAndUnderline : CursorStyle.Block;
            }
            else
            {
                _glass.CursorStyle = hasUnderline ? CursorStyle.Underline : CursorStyle.None;
            }

            return true;
        }
    }
}
