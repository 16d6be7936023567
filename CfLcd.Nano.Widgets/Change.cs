namespace CfLcd.Nano.Widgets
{
    /// <summary>What a widget knows of its value since it last read it.</summary>
    internal enum Change
    {
        None,
        Some,

        /// <summary>It is the application's own widget, which is drawn at every refresh.</summary>
        Unknown,
    }
}
