using System;

namespace CfLcd.Nano
{
    /// <summary>
    /// The protocol of a display that the driver does not know. Derive from this and open it with <see cref="CustomModule"/>,
    /// which adds the buffer, the differ, Unicode, glyph slots, key events and recovery.
    /// </summary>
    /// <remarks>
    /// The driver makes one call at a time, holding its lock, so a method must not sleep or call the module or its screen. Return
    /// a link fault as its status, and the driver connects again and repaints. Return <see cref="LcdStatus.NotSupported"/> for
    /// what the display lacks, as the methods that you do not override do.
    /// </remarks>
    public abstract class DisplayProtocol
    {
        internal readonly DisplayModel Model;
        internal readonly CharacterRom Rom;
        internal readonly int RunCost;
        internal readonly bool HasGlyphs;

        private IDisplayHost? _host;
        private bool _hasOwnSetting;

        /// <summary>Describes the display.</summary>
        /// <param name="columns">1 to 40.</param>
        /// <param name="rows">1 to 4.</param>
        /// <param name="rom">Its characters.</param>
        /// <param name="glyphWidth">The width of its eight custom glyphs, 5 or 6; 0 if it has none.</param>
        /// <param name="runCost">What starting a run costs, counted in cells: 0 to 255. Shorter gaps between changes are sent, not skipped.</param>
        protected DisplayProtocol(int columns, int rows, CharacterRom rom, int glyphWidth = 0, int runCost = 3)
        {
            Rom = rom ?? throw new ArgumentNullException(nameof(rom));
            RunCost = Argument.UpTo(runCost, 0xFF, Name.RunCost);
            HasGlyphs = glyphWidth != 0;
            Model = new DisplayModel(
                Argument.InRange(columns, 1, ColumnSet.MaxColumns, Name.Columns),
                Argument.InRange(rows, 1, Screen.MaxRows, Name.Rows),
                HasGlyphs ? Argument.InRange(glyphWidth, 5, 6, Name.GlyphWidth) : 5,
                typicalContrast: 50,
                maxContrast: 100);
        }

        /// <summary>Whether the display keeps its glyphs in EEPROM. The background check then never sends them again.</summary>
        public virtual bool StoresGlyphs => false;

        /// <summary>Whether the display keeps its backlight and contrast in EEPROM. The background check then never sends them again.</summary>
        public virtual bool StoresLevels => false;

        /// <summary>The module's <see cref="LcdModule.Backlight"/>, for a display whose <see cref="Connect"/> cannot help setting the light.</summary>
        protected int WantedBacklight => _host == null ? 100 : _host.Backlight;

        /// <summary>Finds the display and makes it ready, from any state. Everything is then sent afresh, so it need not clear.</summary>
        /// <param name="stage">0 at first. If the call uses <see cref="Wait"/>, it is made again afterwards with the next stage.</param>
        /// <returns>How it ended.</returns>
        public abstract LcdStatus Connect(int stage);

        /// <summary>Shows a run of cells on one row.</summary>
        /// <param name="column">The first column.</param>
        /// <param name="row">The row.</param>
        /// <param name="codes">
        /// ROM codes from index 0, or 0 to 7 for the glyphs. <see cref="Screen.SetCode"/> can give any from 16 to 255,
        /// so replace or escape one that would be a command. The array is reused.
        /// </param>
        /// <param name="count">How many.</param>
        /// <returns>How it ended.</returns>
        public abstract LcdStatus WriteRun(int column, int row, byte[] codes, int count);

        /// <summary>Gives a glyph slot its bitmap.</summary>
        /// <param name="slot">0 to 7.</param>
        /// <param name="rows">From index 0, the 8 rows from the top, with bit 0 at the right. The array is reused.</param>
        /// <returns>How it ended.</returns>
        public virtual LcdStatus DefineGlyph(int slot, byte[] rows) => LcdStatus.NotSupported;

        /// <summary>Shows or hides the cursor. While it shows, this is called again after text and glyphs, which may have moved it.</summary>
        /// <param name="column">Its column.</param>
        /// <param name="row">Its row.</param>
        /// <param name="style">Show the nearest that the display has.</param>
        /// <returns>How it ended.</returns>
        public virtual LcdStatus SetCursor(int column, int row, CursorStyle style) => LcdStatus.NotSupported;

        /// <summary>Sets the backlight.</summary>
        /// <param name="percent">0 to 100.</param>
        /// <returns>How it ended.</returns>
        public virtual LcdStatus SetBacklight(int percent) => LcdStatus.NotSupported;

        /// <summary>Sets the contrast.</summary>
        /// <param name="percent">0 (light) to 100 (dark), with 50 about right.</param>
        /// <returns>How it ended.</returns>
        public virtual LcdStatus SetContrast(int percent) => LcdStatus.NotSupported;

        /// <summary>Says which keys are down. It is called every 20 ms, until it returns <see cref="LcdStatus.NotSupported"/>.</summary>
        /// <param name="down">The keys.</param>
        /// <returns>How it ended.</returns>
        public virtual LcdStatus ReadKeys(out Key down)
        {
            down = Key.None;
            return LcdStatus.NotSupported;
        }

        /// <summary>Says whether the display is still as <see cref="Connect"/> left it. It is called before each step of the background repaint.</summary>
        /// <returns>A fault, such as <see cref="LcdStatus.Garbled"/>, to have it connected again.</returns>
        public virtual LcdStatus Check() => LcdStatus.NotSupported;

        /// <summary>Sends a setting of the display's own. It is called after <see cref="RequestTurn"/>, and from then on with every full repaint.</summary>
        /// <returns>How it ended.</returns>
        public virtual LcdStatus TakeTurn() => LcdStatus.NotSupported;

        /// <summary>Releases the port. The module calls this when it is disposed.</summary>
        public virtual void Close()
        {
        }

        internal void Attach(IDisplayHost host)
        {
            _host = host;
            if (_hasOwnSetting)
            {
                host.QueueSetting();
            }
        }

        /// <summary>Has Poll or Flush call <see cref="TakeTurn"/> once the display is free. Any thread may call; it takes the driver's lock.</summary>
        protected void RequestTurn()
        {
            _hasOwnSetting = true;
            _host?.QueueSetting();
        }

        /// <summary>Says that the current call has wiped the text, as some displays do when a glyph is defined. The driver sends it all again.</summary>
        protected void NoteTextLost() => _host?.NoteTextLost();

        /// <summary>Has the driver leave the display alone for a while after the current call, without holding up <see cref="LcdModule.Poll"/>.</summary>
        /// <param name="milliseconds">At least how long, 1 to 60,000.</param>
        protected void Wait(int milliseconds)
        {
            Argument.InRange(milliseconds, 1, 60_000, Name.Milliseconds);
            _host?.Wait(milliseconds);
        }
    }
}
