using System.Globalization;

namespace CfLcd.Emulator;

public enum Act
{
    Press,
    Release,
    Unplug,
    Plug,

    /// <summary>Cuts the module's power and restores it.</summary>
    Restart,

    /// <summary>Damages so many percent of transfers from now on.</summary>
    Noise,

    HoldBus,
    FreeBus,

    /// <summary>Puts the firmware's receive ring out of step by so many bytes.</summary>
    Slip,

    /// <summary>Taps a key during the next read that empties the receive ring, which then fails to count the first byte.</summary>
    Race,

    /// <summary>Records the running totals.</summary>
    Count,
}

/// <summary>One line of a script: a time from reset, what happens, and a key or a number if that needs one.</summary>
public sealed record Cue(double Milliseconds, Act Act, Key Key = Key.None, int Number = 0)
{
    internal const int TapMs = 100;

    public static Cue[] Tap(double milliseconds, Key key) => [new(milliseconds, Act.Press, key), new(milliseconds + TapMs, Act.Release, key)];

    /// <summary>Reads a line such as <c>1500 press enter</c>.</summary>
    public static Cue Parse(string line)
    {
        string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (words.Length < 2 || !double.TryParse(words[0], CultureInfo.InvariantCulture, out double time) || !(time >= 0) || !TryName(words[1], out Act act))
        {
            throw new FormatException($"'{line}' must be milliseconds, then one of {string.Join(", ", Enum.GetNames<Act>()).ToLowerInvariant()}.");
        }

        string argument = string.Join(' ', words[2..]);
        return act switch
        {
            Act.Press or Act.Release or Act.Race => TryName(argument, out Key key) ? new Cue(time, act, key)
                : throw new FormatException($"'{line}' must end in up, down, left, right, enter or cancel."),
            Act.Noise => int.TryParse(argument, out int percent) && percent is >= 0 and <= 100 ? new Cue(time, act, Number: percent)
                : throw new FormatException($"'{line}' must end in a percentage, 0 to 100."),
            Act.Slip => int.TryParse(argument, out int bytes) ? new Cue(time, act, Number: bytes)
                : throw new FormatException($"'{line}' must end in a number of bytes."),
            _ => argument.Length == 0 ? new Cue(time, act) : throw new FormatException($"'{line}' must end after '{words[1]}'."),
        };
    }

    private static bool TryName<T>(string word, out T value)
        where T : struct, Enum => Enum.TryParse(word, ignoreCase: true, out value) && word.All(char.IsLetter);
}
