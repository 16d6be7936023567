namespace CfLcd.Nano
{
    /// <summary>What the module should show, and how much of that it is known to: text, glyphs and cursor.</summary>
    /// <remarks>It has its own copy of the frame, so that sending never needs the screen's lock.</remarks>
    internal sealed class Glass : ISlotUser
    {
        public readonly GlassText Text;
        public readonly GlassGlyphs Glyphs;
        public readonly GlassCursor Cursor = new();

        /// <summary>Set whenever something may need sending. The painter clears it as it begins a round.</summary>
        public bool NeedsPainting;

        public Glass(Screen screen)
        {
            Text = new GlassText(screen.Columns, screen.Rows);
            Glyphs = new GlassGlyphs(screen.Glyphs);
            screen.Glyphs.Display = this;
        }

        public int ReservedSlots => Glyphs.Reserved;

        // This needs no lock of ours: slots are added only under the screen's, which the caller holds.
        public int FindShownSlots() => Text.FindShownSlots();

        /// <summary>Copies what has changed out of a screen, whose lock the caller holds. Returns whether anything had.</summary>
        public bool TakeChanges(Screen screen)
        {
            bool hasChanged = Text.TakeChanges(screen.Grid) | Cursor.TakeChanges(screen.Cursor) | (screen.Glyphs.Changed != 0 && Glyphs.TakeChanges());
            screen.IsDrawnOn = false;
            NeedsPainting |= hasChanged;
            return hasChanged;
        }

        /// <summary>Has the next <see cref="TakeChanges"/> compare all of another screen with what the glass shows.</summary>
        public void SwitchTo(Screen screen)
        {
            screen.Grid.MarkAllChanged();
            screen.Glyphs.Changed = Glyphs.Defined = screen.Glyphs.Defined;
            Glyphs.Slots = screen.Glyphs;
            Glyphs.Stale = 0;
        }

        public bool HasStale() => !ColumnSet.AreAllEmpty(Text.Stale) || Text.NeedsClear || Glyphs.Stale != 0 || Cursor.IsStyleStale || Cursor.IsPositionStale;

        public void ForgetCells(int row, long cells)
        {
            Text.Forget(row, cells);
            NeedsPainting = true;
        }

        public void ForgetText()
        {
            Text.NeedsClear = false;
            for (int row = 0; row < Text.Stale.Length; row++)
            {
                ForgetCells(row, ColumnSet.All);
            }
        }

        public void ForgetGlyphs(int slots)
        {
            Glyphs.Stale |= slots & Glyphs.Defined;
            NeedsPainting = true;
        }

        public void ForgetCursor()
        {
            Cursor.IsStyleStale = NeedsPainting = true;
        }

        /// <summary>Leaves these glyph slots to the module, and takes back any others.</summary>
        public void ReserveSlots(int slots)
        {
            int affected = slots ^ Glyphs.Reserved;
            Glyphs.Reserved = slots;
            NeedsPainting |= affected != 0 || HasStale();
            if (affected != 0)
            {
                Glyphs.Slots.NoteTaken();
                ForgetGlyphs(affected);
                ForgetText();
            }
        }
    }
}
