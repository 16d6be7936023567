using System;
using System.IO;
using System.Linq;
using System.Text;

namespace CfLcd.Nano.Simulator;

/// <summary>Writes the nearest ASCII for each character, by the driver's own stand-ins.</summary>
internal sealed class AsciiWriter(TextWriter inner) : TextWriter
{
    private static readonly string[] LocaleVariables = ["LC_ALL", "LC_CTYPE", "LANG"];

    private readonly Screen _cell = new(1, 1);

    public override Encoding Encoding => Encoding.ASCII;

    /// <summary>Whether the locale names something other than UTF-8. With no locale at all, as under cron, output is UTF-8.</summary>
    public static bool IsNeeded(Func<string, string?> environment) =>
        LocaleVariables.Select(environment).FirstOrDefault(value => !string.IsNullOrEmpty(value)) is string locale &&
        !locale.Replace("-", "").Contains("utf8", StringComparison.OrdinalIgnoreCase);

    public override void Write(char value) => inner.Write(Nearest(value));

    public override void Write(string? value) => inner.Write(string.Concat((value ?? "").Select(Nearest)));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Flush() => inner.Flush();

    private char Nearest(char character)
    {
        switch (character)
        {
            case < '\x80':
                return character;
            case '─' or '═':
                return '-';
            case '│':
                return '|';
            case '┌' or '┐' or '└' or '┘':
                return '+';
            case >= '▀' and <= '▟':
                return '#';
        }

        lock (_cell)
        {
            _cell.Write(0, 0, character);
            return (char)_cell.GetCode(0, 0);
        }
    }
}
