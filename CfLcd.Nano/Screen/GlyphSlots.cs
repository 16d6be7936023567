namespace CfLcd.Nano
{
    /// <summary>The eight custom glyphs: those the user defines, and those shared by bitmap. Sets of slots are a bit each.</summary>
    internal sealed class GlyphSlots
    {
        public const int All = 0xFF;

        public readonly long[] Bitmaps = new long[Screen.GlyphCount];

        /// <summary>The slots that have a bitmap.</summary>
        public int Defined;

        /// <summary>The slots given another bitmap since the glass last took them.</summary>
        public int Changed;

        private readonly CellGrid _grid;

        // Null for a screen with no display.
        private ISlotUser? _display;
        private int _usersOwn;

        public GlyphSlots(CellGrid grid) => _grid = grid;

        /// <summary>The slots that neither the user nor the module has taken.</summary>
        public int Shareable => All & ~(_usersOwn | (_display == null ? 0 : _display.ReservedSlots));

        public void ShowOn(ISlotUser display) => _display = display;

        /// <summary>Returns <see cref="Changed"/>, and empties it.</summary>
        public int TakeChanged()
        {
            int changed = Changed;
            Changed = 0;
            return changed;
        }

        /// <summary>Counts every defined slot as changed, for a glass that has been showing another screen.</summary>
        public void MarkAllChanged() => Changed = Defined;

        /// <summary>Gives a slot a bitmap, and takes it out of sharing.</summary>
        public void Define(int slot, long bitmap)
        {
            if ((_usersOwn & (1 << slot)) == 0)
            {
                _usersOwn |= 1 << slot;
                NoteSharingChanged();
            }

            Store(slot, bitmap);
        }

        /// <summary>Notes that a slot has left sharing or come back, so that cells which show it may be wrong.</summary>
        public void NoteSharingChanged() => _grid.Revise();

        /// <summary>Finds the slot that has a bitmap, or gives it one that nothing shows.</summary>
        public bool TryShare(long bitmap, out int slot)
        {
            if (TryFind(bitmap, out slot))
            {
                return true;
            }

            int free = FindFree();
            return TryLoad(bitmap, ref free, out slot);
        }

        public bool TryFind(long bitmap, out int slot)
        {
            int loaded = Shareable & Defined;
            for (slot = 0; slot < Screen.GlyphCount; slot++)
            {
                if (Bitmaps[slot] == bitmap && (loaded & (1 << slot)) != 0)
                {
                    return true;
                }
            }

            return false;
        }

        /// <summary>The shared slots that neither the buffer nor the glass shows.</summary>
        public int FindFree() => Shareable & ~Cells.SlotsIn(_grid.Codes) & ~(_display == null ? 0 : _display.FindShownSlots());

        /// <summary>Loads a bitmap into one of the free slots, and removes that slot from the set.</summary>
        public bool TryLoad(long bitmap, ref int free, out int slot)
        {
            // An unused slot first, so that bitmaps which come and go stay loaded.
            int unused = free & ~Defined;
            int candidates = unused != 0 ? unused : free;

            // From the top, because users count up from 0.
            for (slot = Screen.GlyphCount - 1; slot >= 0; slot--)
            {
                if ((candidates & (1 << slot)) != 0)
                {
                    free &= ~(1 << slot);
                    Store(slot, bitmap);
                    return true;
                }
            }

            return false;
        }

        private void Store(int slot, long bitmap)
        {
            if (Bitmaps[slot] != bitmap || (Defined & (1 << slot)) == 0)
            {
                Bitmaps[slot] = bitmap;
                Defined |= 1 << slot;
                Changed |= 1 << slot;
            }
        }
    }
}
