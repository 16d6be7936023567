namespace CfLcd.Nano
{
    /// <summary>How the cursor looks. A model that lacks a style shows its nearest one.</summary>
    public enum CursorStyle
    {
        /// <summary>No cursor.</summary>
        None = 0,

        /// <summary>A blinking block.</summary>
        Block = 1,

        /// <summary>A steady underline.</summary>
        Underline = 2,

        /// <summary>A blinking block over an underline.</summary>
        BlockAndUnderline = 3,

        /// <summary>A blinking block that inverts the character.</summary>
        Inverting = 4,

        /// <summary>A blinking underline.</summary>
        BlinkingUnderline = 5,
    }
}
