namespace CfLcd.Nano.Widgets
{
    /// <summary>What a panel has been told about all its menus.</summary>
    internal sealed class MenuStyle
    {
        public KeyLayout Keys;
        public bool WrapsAround;

        /// <summary>Ends each list where there is no key to go back with.</summary>
        public readonly MenuItem Back = new("Back");
    }
}
