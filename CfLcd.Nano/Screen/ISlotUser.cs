namespace CfLcd.Nano
{
    /// <summary>What a screen must know of its display before it gives a glyph slot another bitmap. Slots are a bit each.</summary>
    internal interface ISlotUser
    {
        /// <summary>The slots that the module's own drawing has taken.</summary>
        int ReservedSlots { get; }

        /// <summary>The slots that are on the glass, or on their way to it.</summary>
        int FindShownSlots();
    }
}
