using System.CommandLine;
using CfLcd.Cli;
using CfLcd.Cli.Targets;
using CfLcd.Emulator;

// A glass that lasts less than this was caught half drawn.
const double SettledMs = 30;

Console.OutputEncoding = System.Text.Encoding.UTF8;
Argument<FileInfo[]> sources = new Argument<FileInfo[]>("sources") { Description = "The program's C# files.", Arity = ArgumentArity.OneOrMore }.AcceptExistingOnly();
Option<string> model = new("--model") { Description = "The module, as cflcd names it. It is on I²C bus 1 or COM6.", Required = true };
Option<int> seconds = new("--seconds") { Description = "Emulated time, from reset.", DefaultValueFactory = _ => 10 };
Option<FileInfo> script = new Option<FileInfo>("--script") { Description = "Lines such as '3000 press enter'; see docs/emulator.md." }.AcceptExistingOnly();
Option<int> mips = new("--mips") { Description = "The processor's speed.", DefaultValueFactory = _ => Scenario.LikelyMips };
Option<bool> inverted = new("--inverted") { Description = "Inverts the serial line, so that the port must set InvertSignalLevels." };
Option<DirectoryInfo> libraries = new Option<DirectoryInfo>("--libraries") { Description = "A folder of built libraries, in place of this checkout's." }.AcceptExistingOnly();
RootCommand command = new("Runs a program on the STM32F769's firmware in Renode, and prints the module's glass.") { sources, model, seconds, script, mips, inverted, libraries };
command.SetAction(parsed =>
{
    try
    {
        Print(Run(parsed));
        return 0;
    }
    catch (Exception fault) when (fault is CliException or FormatException or InvalidOperationException or IOException)
    {
        Console.Error.WriteLine(fault.Message);
        return 1;
    }
});
return command.Parse(args).Invoke();

Recording Run(ParseResult parsed)
{
    string[] lines = parsed.GetValue(script) is FileInfo file ? File.ReadAllLines(file.FullName) : [];
    Scenario scenario = new(Model.Named(parsed.GetRequiredValue(model)).Name, Positive(parsed, seconds))
    {
        Mips = Positive(parsed, mips),
        IsInverted = parsed.GetValue(inverted),
        Script = [.. lines.Select(line => line.Split('#')[0].Trim()).Where(line => line.Length > 0).Select(Cue.Parse)],
    };
    if (Tools.WhyUnavailable is string reason)
    {
        throw new InvalidOperationException(reason);
    }

    using Deployment deployment = new(parsed.GetValue(libraries)?.FullName);
    return Emulation.Run(deployment.With(parsed.GetRequiredValue(sources).Select(source => SourceFile.Read(source.FullName))), scenario);
}

static int Positive(ParseResult parsed, Option<int> option) =>
    parsed.GetValue(option) is int value and > 0 ? value : throw new FormatException($"{option.Name} must be 1 or more.");

static void Print(Recording recording)
{
    // The firmware's own report matters only if it never got to the program.
    int bootReport = recording.Output.FindIndex(line => line.Text == "Ready.") + 1;
    List<Line> glass = recording.Glass;
    IEnumerable<Line> lines = glass.Where((line, index) => index == glass.Count - 1 || glass[index + 1].Milliseconds - line.Milliseconds >= SettledMs)
        .Select(line => line with { Text = $"|{line.Text.Replace('\n', '|')}|" })
        .Concat(recording.Output.Skip(bootReport).Where(line => line.Text.Length > 0))
        .Concat(recording.RingBreaks.Select(time => new Line(time, "The receive ring is out of step.")))
        .Concat(recording.Counts.Select(count => new Line(count.Milliseconds, $"{count.Instructions} instructions so far.")));
    foreach (Line line in lines.OrderBy(line => line.Milliseconds))
    {
        Console.WriteLine($"{line.Milliseconds,10:0.0} ms  {line.Text}");
    }

    Console.Write(recording.Violations.Length > 0 ? $"The program broke these rules:\n{recording.Violations}\n" : "");
}
