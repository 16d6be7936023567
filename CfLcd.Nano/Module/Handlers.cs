namespace CfLcd.Nano
{
    /// <summary>Handles a key going down or up.</summary>
    /// <param name="sender">The module.</param>
    /// <param name="key">One key.</param>
    public delegate void KeyEventHandler(LcdModule sender, Key key);

    /// <summary>Handles a module going online or offline.</summary>
    /// <param name="sender">The module.</param>
    /// <param name="status"><see cref="LcdStatus.Ok"/> if it is now online; otherwise the cause.</param>
    public delegate void ConnectionEventHandler(LcdModule sender, LcdStatus status);
}
