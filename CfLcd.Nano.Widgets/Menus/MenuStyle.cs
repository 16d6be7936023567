namespace CfLcd.Nano.Widgets
{
    /// <summary>What a panel has been told about all its menus.</summary>
    internal sealed class MenuStyle
    {
        /// <summary>Ends each list where there is no key to go back with.</summary>
        public readonly MenuItem Back = new("Back");

        public KeyLayout Keys { get; set; }

        public bool WrapsAround { get; set; }
    }
}
