using System.CommandLine;
using System.Globalization;

namespace CfLcd.Cli;

/// <summary>Options that several commands have. Their errors name the option and what it takes, never a .NET type.</summary>
internal static class Options
{
    public static Option<int?> Number(string name, string helpName, string description, int min = 0, int max = int.MaxValue, bool takesPercentSign = false) => new(name)
    {
        Description = description,
        HelpName = helpName,
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            string digits = takesPercentSign && text.EndsWith('%') ? text[..^1] : text;
            if (int.TryParse(digits, CultureInfo.InvariantCulture, out int value) && value >= min && value <= max)
            {
                return value;
            }

            result.AddError($"{name} must be a whole number, {(max == int.MaxValue ? $"{min} or more" : $"{min} to {max}")}, not '{text}'");
            return null;
        },
    };

    public static Option<string> Encoding() =>
        new("--encoding") { Description = "The input's encoding, if it has no byte-order mark.", HelpName = "NAME", DefaultValueFactory = _ => "utf-8" };

    public static Option<bool> Keys() => new("--keys") { Description = "Print each key press and release too." };
}
