using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using CfLcd.Cli.Input;
using CfLcd.Cli.Targets;

namespace CfLcd.Cli.Commands;

internal static partial class WriteCommand
{
    public static Command Create(Host host)
    {
        Argument<string[]> words = new("ROW") { Description = "The text of each row from the top. Put -- before a row that looks like an option.", Arity = ArgumentArity.ZeroOrMore };
        Option<int?> row = Options.Number("--row", "N", "Start at this row, from 0, and leave the others as they are.");
        Option<string> file = new("--file") { Description = "Take the rows from a file; - is standard input.", HelpName = "PATH" };
        Option<string> encoding = Options.Encoding();
        Option<int?> backlight = Options.Number("--backlight", "PERCENT", "0 to 100.", max: 100, takesPercentSign: true);
        Option<int?> contrast = Options.Number("--contrast", "LEVEL", "0 to 100; 50 is typical.", max: 100, takesPercentSign: true);
        Option<string[]> led = new("--led") { Description = "Set an LED, 0 to 3, to off, red, green or amber. It may be repeated.", HelpName = "N=COLOUR" };
        Option<bool> save = new("--save-boot") { Description = "Store the result as what the module shows at power-up." };
        Command command = new("write", "Shows the rows, and can set the backlight, contrast, LEDs and boot screen.") { words, row, file, encoding, backlight, contrast, led, save };
        TargetOptions options = new(command, host, needsModel: true);
        command.SetAction(parsed =>
        {
            RefuseOptionsAsText(parsed, parsed.GetResult(words)?.Tokens ?? []);
            string[] given = parsed.GetValue(words) ?? [];
            string? path = parsed.GetValue(file);
            bool hasText = given.Length > 0 || path != null;
            LedSetting[] leds = [.. (parsed.GetValue(led) ?? []).Select(LedSetting.Parse)];
            bool hasSetting = parsed.GetValue(backlight) != null || parsed.GetValue(contrast) != null || leds.Length > 0;
            string? mistake =
                given.Length > 0 && path != null ? "Give the rows or --file, not both." :
                !hasText && parsed.GetValue(row) != null ? "--row needs the text to show there; \"\" blanks the row." :
                !hasText && !hasSetting ? "There is nothing to write; give the rows, --file, --backlight, --contrast or --led." :
                null;
            if (mistake != null)
            {
                throw CliException.BadInput(mistake);
            }

            TargetChoice choice = options.Read(parsed);
            SimulatedModule size = choice.Model.Simulate(new VirtualClock());
            int first = parsed.GetValue(row) ?? 0;
            if (first >= size.Rows)
            {
                throw CliException.BadInput($"--row must be 0 to {size.Rows - 1} on {choice.Model.Name}, not {first}.");
            }

            if (leds.Length > 0 && size is not SimulatedCfa635)
            {
                throw CliException.BadInput($"--led needs a cfa635, xes635 or cfa735, not {choice.Model.Name}.");
            }

            // The port is opened only now, since a pipe may take its time.
            string[] rows = path == null ? given : AwaitRows(host, Task.Run(() => ReadRows(path, parsed.GetRequiredValue(encoding), host, size.Rows - first)));
            if (first + rows.Length > size.Rows)
            {
                throw CliException.BadInput(
                    $"{choice.Model.Name} has {size.Rows} rows, not {first + rows.Length}{(path == null ? "; put quotes round a row that holds spaces" : " or more")}.");
            }

            using Target target = new(choice, host);
            if (!hasText || parsed.GetValue(row) != null)
            {
                KeepOtherRows(target, first, rows.Length, parsed.GetValue(save));
            }

            Draw(host, target.Lcd.Screen, parsed.GetValue(row), rows);
            Set(parsed.GetValue(backlight), percent => target.Lcd.Backlight = percent);
            Set(parsed.GetValue(contrast), level => target.Lcd.Contrast = level);
            Array.ForEach(leds, each => ((Cfa635)target.Lcd).SetLed(each.Index, each.Red, each.Green));
            target.Require(target.Lcd.Flush());
            target.Require(parsed.GetValue(save) ? target.Lcd.SaveBootState() : LcdStatus.Ok);
            target.ShowResult(host.Output);
        });
        return command;
    }

    // The parser would take a misspelt option for a row and show it.
    private static void RefuseOptionsAsText(ParseResult parsed, IReadOnlyList<Token> rows)
    {
        Token? option = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => rows.Any(row => ReferenceEquals(row, token)) && OptionShape().IsMatch(token.Value));
        if (option != null)
        {
            throw CliException.BadInput($"There is no option {option.Value}; to show it as text, put -- before it.");
        }
    }

    private static string[] AwaitRows(Host host, Task<string[]> reading)
    {
        WaitHandle.WaitAny([((IAsyncResult)reading).AsyncWaitHandle, host.Stop.WaitHandle]);
        return host.Stop.IsCancellationRequested ? throw CliException.BadInput("It was interrupted before the rows ended, so nothing was written.") : reading.GetAwaiter().GetResult();
    }

    // It stops at the first line too many. Blank lines at the end are no rows.
    private static string[] ReadRows(string path, string encoding, Host host, int room)
    {
        using LineReader lines = LineReader.Open(path, encoding, host);
        List<string> rows = [];
        while (rows.Count <= room && lines.Read() is string line)
        {
            if (rows.Count < room || !string.IsNullOrWhiteSpace(line))
            {
                rows.Add(line);
            }
        }

        return rows.Count > 0 ? [.. rows] : throw CliException.BadInput($"There are no rows in {lines.Name}.");
    }

    private static void KeepOtherRows(Target target, int first, int count, bool saves)
    {
        int[] kept = [.. Enumerable.Range(0, target.Glass.Rows).Where(row => row < first || row >= first + count)];
        if (saves && kept.Length > 0 && target.Lcd is Lk202)
        {
            throw CliException.BadInput($"{target.Choice.Model.Name} cannot be read back, so --save-boot needs the text of every row.");
        }

        KeptRows.Keep(target, count > 0 ? kept : []);
    }

    private static void Draw(Host host, Screen screen, int? first, string[] rows)
    {
        foreach ((int index, string text) in rows.Index())
        {
            screen.WriteRow((first ?? 0) + index, text);
            if (Screen.Measure(text.TrimEnd()) > screen.Columns)
            {
                // Rows are counted as the user has: from 0 with --row, and otherwise from 1.
                host.Error.WriteLine($"Row {(first ?? 1) + index} was cut to the screen's {screen.Columns} columns.");
            }
        }
    }

    private static void Set(int? value, Action<int> set)
    {
        if (value != null)
        {
            set(value.Value);
        }
    }

    // One word such as -p, -port or --Port=3; or anything that starts as --port does. "-OK-" and "-5.0 C" are text.
    [GeneratedRegex("^--[a-z]|^--?[A-Za-z](-?[A-Za-z0-9])*([=:/].*)?$")]
    private static partial Regex OptionShape();
}
