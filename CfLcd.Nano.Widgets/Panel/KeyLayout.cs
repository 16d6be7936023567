namespace CfLcd.Nano.Widgets
{
    /// <summary>The keys that a panel is worked with. Each layout reaches every item, and every part of a value.</summary>
    public enum KeyLayout
    {
        /// <summary>Four arrows, Enter and Cancel.</summary>
        SixKeys,

        /// <summary>Up, Down, Enter and Cancel. In an editor, Enter and Cancel step through the value's parts first.</summary>
        FourKeys,

        /// <summary>The four arrows: as <see cref="FourKeys"/>, with Right for Enter and Left for Cancel.</summary>
        Arrows,

        /// <summary>A rotary encoder, whose button is Enter. Each list ends in a row that goes back, and a long press is Cancel.</summary>
        Encoder,

        /// <summary>Left, Right and Enter, as <see cref="Encoder"/>. Right is a turn clockwise and Left a turn anticlockwise, and they repeat when held.</summary>
        ThreeKeys,
    }
}
