namespace CfLcd.Nano
{
    /// <summary>Handles a keypad's raw code.</summary>
    /// <param name="sender">The module.</param>
    /// <param name="code">The code, 1 to 127.</param>
    public delegate void KeyCodeEventHandler(LcdModule sender, int code);
}
