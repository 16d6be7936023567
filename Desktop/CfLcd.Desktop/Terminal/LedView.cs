using System.Collections.Generic;
using System.Linq;

namespace CfLcd.Nano.Simulator;

/// <summary>Names the colours of a module's LEDs, so that they read on a terminal without colour too.</summary>
internal static class LedView
{
    private const int Count = 4;

    /// <summary>One phrase, from the top LED down; none if the module has no LEDs.</summary>
    public static IEnumerable<string> Describe(SimulatedModule module, bool isOn) => module is SimulatedCfa635 leds
        ? ["LEDs " + string.Join(' ', Enumerable.Range(0, Count).Select(index => Name(isOn && leds.GetRed(index) > 0, isOn && leds.GetGreen(index) > 0)))]
        : [];

    private static string Name(bool isRed, bool isGreen) => (isRed, isGreen) switch
    {
        (true, true) => Style.Amber("amber"),
        (true, false) => Style.Red("red"),
        (false, true) => Style.Green("green"),
        _ => "off",
    };
}
