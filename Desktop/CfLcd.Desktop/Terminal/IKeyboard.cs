using System;

namespace CfLcd.Nano.Simulator;

/// <summary>Where typed keys come from.</summary>
internal interface IKeyboard
{
    /// <summary>Returns the next key, or null if none is waiting.</summary>
    ConsoleKey? Read();
}
