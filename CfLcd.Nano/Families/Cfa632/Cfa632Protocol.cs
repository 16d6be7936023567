namespace CfLcd.Nano
{
    /// <summary>The terminal protocol of the CFA632 and CFA634, in which codes below 32 are commands.</summary>
    /// <remarks>
    /// After a lost byte, data is read as commands, and 9 followed by 0 to 5 writes the EEPROM. The driver avoids
    /// that pair in positions, levels and bar lengths, and between commands.
    /// </remarks>
    internal sealed class Cfa632Protocol : StreamProtocol
    {
        public Cfa632Protocol(Link link, DisplayModel model)
            : base(link, model) => RunCost = 3;

        public override bool Listens => false;

        public override Keypad Keypad { get; } = new();

        public override void AddRun(int column, int row, byte[] codes, int offset, int count)
        {
            // The byte 9 is unsafe as a column, and the cheapest way to avoid it is to start one cell early. That is
            // ruled out if the extra cell could belong to a bar or be preserved.
            int early = column == Cfa632Code.BootScreen && HiddenSlots == 0 && !PreservesGlass ? 1 : 0;
            base.AddRun(column - early, row, codes, offset - early, count + early);
        }

        public override void AddCursorPosition(int column, int row)
        {
            AddCommand(Cfa632Code.Position, Cfa632Code.HarmlessLevel(column), row);
            if (column == Cfa632Code.BootScreen)
            {
                AddControl(TerminalControl.Right);
            }
        }

        public override void AddGlyph(int slot, long bitmap)
        {
            AddCommand(Cfa632Code.Glyph, slot);
            AddRows(bitmap);
        }

        public override void AddCursorStyle(CursorStyle style) => AddCommand(style switch
        {
            CursorStyle.None => Cfa632Code.HideCursor,
            CursorStyle.Block or CursorStyle.BlockAndUnderline => Cfa632Code.BlockCursor,
            CursorStyle.Inverting => Cfa632Code.InvertingCursor,
            _ => Cfa632Code.UnderlineCursor,
        });

        public override void AddControl(TerminalControl control)
        {
            int arrow = control switch
            {
                TerminalControl.Up => 'A',
                TerminalControl.Down => 'B',
                TerminalControl.Right => 'C',
                TerminalControl.Left => 'D',
                _ => Message.None,
            };
            if (arrow != Message.None)
            {
                AddCommand(Cfa632Code.Escape, '[', arrow);
                return;
            }

            AddCommand(control switch
            {
                TerminalControl.Clear => Cfa632Code.FormFeed,
                TerminalControl.Home => Cfa632Code.Home,
                TerminalControl.Backspace => Cfa632Code.Backspace,
                TerminalControl.LineFeed => Cfa632Code.LineFeed,
                TerminalControl.CarriageReturn => Cfa632Code.CarriageReturn,
                TerminalControl.WrapOn => Cfa632Code.WrapOn,
                TerminalControl.WrapOff => Cfa632Code.WrapOff,
                TerminalControl.ScrollOn => Cfa632Code.ScrollOn,
                TerminalControl.ScrollOff => Cfa632Code.ScrollOff,
                TerminalControl.Delete => Cfa632Code.Delete,
                _ => Cfa632Code.Information,
            });
        }

        protected override void AddSetUp()
        {
            AddCommand(Cfa632Code.WrapOff);
            AddCommand(Cfa632Code.ScrollOff);
        }

        protected override void AddCode(int code)
        {
            if (code <= Cfa632Code.SaveBootState && Burst.LastByte == Cfa632Code.BootScreen)
            {
                // Separate the 9 from this code with a command that has no effect, since scrolling is already off.
                Burst.Add(Cfa632Code.ScrollOff);
            }

            Burst.Add(code);
        }

        protected override void AddCell(int code)
        {
            if (code < Screen.GlyphCount)
            {
                Burst.Add(Cfa632Code.FirstGlyph + code);
            }
            else if (code < ' ' || (code >= Cfa632Code.FirstGlyph && code < Cfa632Code.FirstGlyph + Screen.GlyphCount))
            {
                // On the wire these ROM codes are controls and glyphs, so they go to the data register.
                AddCommand(Cfa632Code.Controller, Cfa632Code.DataRegister, code);
            }
            else
            {
                Burst.Add(code);
            }
        }
    }
}
