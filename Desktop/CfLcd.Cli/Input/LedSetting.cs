namespace CfLcd.Cli.Input;

/// <summary>One value of --led, such as <c>0=green</c>.</summary>
internal sealed record LedSetting(int Index, int Red, int Green)
{
    public static LedSetting Parse(string text)
    {
        if (text.Split('=') is not [[>= '0' and <= '3'] index, string colour])
        {
            throw CliException.BadInput($"--led must be a number from 0 to 3 and a colour, such as 0=green, not '{text}'.");
        }

        (int red, int green) = colour.ToLowerInvariant() switch
        {
            "off" => (0, 0),
            "red" => (100, 0),
            "green" => (0, 100),
            "amber" => (100, 100),
            _ => throw CliException.BadInput($"An LED's colour must be off, red, green or amber, not '{colour}'."),
        };
        return new LedSetting(index[0] - '0', red, green);
    }
}
