namespace CfLcd.Nano
{
    /// <summary>The text, glyphs and cursor that the module should show, and which parts of them are stale.</summary>
    /// <remarks>It has its own copy of the frame, so that sending never needs the screen's lock.</remarks>
    internal sealed class Glass : ISlotUser
    {
        public readonly GlassText Text;
        public readonly GlassGlyphs Glyphs;
        public readonly GlassCursor Cursor = new();

        /// <summary>Set whenever something may need sending. A round clears it.</summary>
        public bool NeedsPainting;

        private readonly WorkSignal _work;

        public Glass(Screen screen, WorkSignal work)
        {
            _work = work;
            Text = new GlassText(screen.Columns, screen.Rows);
            Glyphs = new GlassGlyphs(screen.Glyphs);
            screen.Glyphs.ShowOn(this);
        }

        public int Rows => Text.Stale.Length;

        public int CellCount => Text.Codes.Length;

        public int ReservedSlots => Glyphs.Reserved;

        // This does not need the state lock: slots are added only under the screen's lock, which the caller holds.
        public int FindShownSlots() => Text.FindShownSlots();

        /// <summary>Copies what has changed out of a screen, whose lock the caller holds. Returns whether anything had.</summary>
        public bool TakeChanges(Screen screen)
        {
            bool hasChanged = Text.TakeChanges(screen.Grid) | Cursor.TakeChanges(screen.Cursor) | (screen.Glyphs.Changed != 0 && Glyphs.TakeChanges());
            screen.NoteTaken();
            if (hasChanged)
            {
                RequestPainting();
            }

            return hasChanged;
        }

        /// <summary>Has the next <see cref="TakeChanges"/> compare all of another screen with what the glass shows.</summary>
        public void SwitchTo(Screen screen)
        {
            screen.Grid.MarkAllChanged();
            Glyphs.SwitchTo(screen.Glyphs);
        }

        /// <summary>Call as a round starts on the text. Returns whether a clear must go first, and counts that as sent.</summary>
        public bool BeginPainting()
        {
            NeedsPainting = false;
            bool needsClear = Text.BeginPainting();
            if (needsClear)
            {
                Cursor.Displace();
            }

            return needsClear;
        }

        public bool HasStale() => !ColumnSet.AreAllEmpty(Text.Stale) || Text.NeedsClear || Glyphs.Stale != 0 || Cursor.IsStyleStale || Cursor.IsPositionStale;

        public void ForgetCells(int row, long cells)
        {
            Text.Forget(row, cells);
            RequestPainting();
        }

        public void ForgetText()
        {
            Text.ForgetAll();
            RequestPainting();
        }

        public void ForgetGlyphs(int slots)
        {
            Glyphs.Forget(slots);
            RequestPainting();
        }

        public void ForgetCursor()
        {
            Cursor.ForgetStyle();
            RequestPainting();
        }

        /// <summary>Leaves these glyph slots to the module, and takes back any others.</summary>
        public void ReserveSlots(int slots)
        {
            if (Glyphs.Reserve(slots) != 0)
            {
                ForgetText();
            }

            if (HasStale())
            {
                RequestPainting();
            }
        }

        private void RequestPainting()
        {
            NeedsPainting = true;
            _work.Raise();
        }
    }
}
