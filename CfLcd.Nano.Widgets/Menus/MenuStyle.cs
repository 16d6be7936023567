namespace CfLcd.Nano.Widgets
{
    /// <summary>What all the menus of one panel share.</summary>
    internal sealed class MenuStyle
    {
        /// <summary>Ends each list where there is no key to go back with.</summary>
        public readonly MenuItem Back = new("Back");

        public readonly UnlockedPins UnlockedPins = new();

        public KeyLayout Keys { get; set; }

        /// <summary>Whether there is no key to go back with, so that lists end in <see cref="Back"/> and a long Enter is Cancel.</summary>
        public bool LacksCancel => Keys >= KeyLayout.Encoder;

        public bool WrapsAround { get; set; }
    }
}
