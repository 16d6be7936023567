namespace CfLcd.Nano
{
    /// <summary>Which of the module's glyph slots must be sent. Sets of slots are a bit each.</summary>
    internal sealed class GlassGlyphs
    {
        /// <summary>The screen's slots, not a copy. A bitmap that changes while it is being sent becomes stale again when the screen is next taken.</summary>
        public GlyphSlots Slots;

        public int Defined;
        public int Stale;

        /// <summary>The slots that the module's own drawing uses.</summary>
        public int Reserved;

        public GlassGlyphs(GlyphSlots slots) => Slots = slots;

        public bool IsDefined(int slot) => (Defined & (1 << slot)) != 0;

        /// <summary>Takes the slots that have changed. Returns whether any had.</summary>
        public bool TakeChanges()
        {
            int changed = Slots.TakeChanged();
            Defined = Slots.Defined;
            Stale |= changed;
            return changed != 0;
        }

        public void SwitchTo(GlyphSlots slots)
        {
            slots.MarkAllChanged();
            Slots = slots;
            Defined = slots.Defined;
            Stale = 0;
        }

        public void Forget(int slots) => Stale |= slots & Defined;

        /// <summary>Leaves these slots to the module, and takes back any others. Returns those whose owner has changed.</summary>
        public int Reserve(int slots)
        {
            int affected = slots ^ Reserved;
            Reserved = slots;
            if (affected != 0)
            {
                Slots.NoteSharingChanged();
                Forget(affected);
            }

            return affected;
        }

        /// <summary>Whether a slot must be sent. It then counts as sent.</summary>
        public bool Claim(int slot)
        {
            bool isStale = (Stale & ~Reserved & (1 << slot)) != 0;
            Stale &= ~(1 << slot);
            return isStale;
        }
    }
}
