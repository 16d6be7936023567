namespace CfLcd.Nano.Widgets
{
    /// <summary>Whether a widget's value has changed since it was last read.</summary>
    internal enum Change
    {
        None,
        Some,

        /// <summary>It is the application's own widget, which is drawn at every refresh.</summary>
        Unknown,
    }
}
