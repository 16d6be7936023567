namespace CfLcd.Nano.Simulator
{
    /// <summary>Watches a simulated module's outputs.</summary>
    /// <param name="output">The pin, 0 to 4, or an LED's die, 5 to 12.</param>
    /// <param name="percent">The level that it was given, 0 to 100.</param>
    public delegate void OutputHandler(int output, int percent);
}
