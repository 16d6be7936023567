namespace CfLcd.Nano.Widgets
{
    /// <summary>What a panel has been told about all its menus.</summary>
    internal sealed class MenuStyle
    {
        /// <summary>Ends each list where there is no key to go back with.</summary>
        public readonly MenuItem Back = new("Back");

        public KeyLayout Keys { get; set; }

        /// <summary>Whether there is no key to go back with, so that lists end in <see cref="Back"/> and a long Enter is Cancel.</summary>
        public bool LacksCancel => Keys >= KeyLayout.Encoder;

        public bool WrapsAround { get; set; }
    }
}
