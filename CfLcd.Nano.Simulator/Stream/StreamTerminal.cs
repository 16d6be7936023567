namespace CfLcd.Nano.Simulator
{
    /// <summary>The cursor's travel as text arrives: wrapping, scrolling, and the control codes that both stream families obey.</summary>
    internal sealed class StreamTerminal
    {
        private readonly GlassState _glass;

        public StreamTerminal(GlassState glass, Eeprom eeprom)
        {
            _glass = glass;
            Wraps = eeprom.NewFlag(true);
            Scrolls = eeprom.NewFlag(true);
        }

        public StoredFlag Wraps { get; }

        public StoredFlag Scrolls { get; }

        public int ScrollCount { get; private set; }

        /// <summary>Shows a code at the cursor. Without wrapping, the cursor stops just past the row's end and text is lost there.</summary>
        public void Print(int code, bool wraps)
        {
            _glass.PutAtCursor(code);
            if (_glass.CursorColumn < _glass.Columns)
            {
                _glass.CursorColumn++;
            }

            if (wraps && _glass.CursorColumn == _glass.Columns)
            {
                _glass.CursorColumn = 0;
                FeedLine();
            }
        }

        /// <summary>Moves the cursor along the text, from row to row and from the last cell to the first.</summary>
        public void Step(int cells)
        {
            int size = _glass.Columns * _glass.Rows;
            int cell = ((_glass.CursorRow * _glass.Columns) + _glass.CursorColumn + cells + size) % size;
            _glass.MoveCursor(cell % _glass.Columns, cell / _glass.Columns);
        }

        /// <summary>Carries out backspace, line feed, form feed or carriage return. Returns false for any other code.</summary>
        public bool TryControl(int code)
        {
            switch (code)
            {
                case '\b':
                    Step(-1);
                    _glass.PutAtCursor(GlassState.Blank);
                    return true;
                case '\n':
                    FeedLine();
                    return true;
                case '\f':
                    _glass.Clear();
                    return true;
                case '\r':
                    _glass.CursorColumn = 0;
                    return true;
                default:
                    return false;
            }
        }

        private void FeedLine()
        {
            if (_glass.CursorRow == _glass.Rows - 1 && Scrolls.IsOn)
            {
                ScrollCount++;
                _glass.ScrollUp();
            }
            else
            {
                _glass.CursorRow = (_glass.CursorRow + 1) % _glass.Rows;
            }
        }
    }
}
