using System.CommandLine;
using CfLcd.Cli.Targets;

namespace CfLcd.Cli.Commands;

internal static class DiagnoseCommand
{
    private const string Caution =
        "Probing with pings, which change nothing on a Crystalfontz packet module. A CFA632, CFA634, LK202 or VK202 may print " +
        "stray letters, and at another baud rate can take them for commands: name such a model with --model, and none are sent.";

    public static Command Create(Host host)
    {
        Command command = new("diagnose", "Finds the baud rate and model, tests the link, and says what to check.");
        Option<int?> baud = Options.Number("--baud", "N", "For a model that cannot be probed: the rate it is set to.");
        command.Options.Add(baud);
        TargetOptions options = new(command, host, needsModel: false, showsScreen: false);
        command.SetAction(parsed =>
        {
            TargetChoice choice = options.Read(parsed);
            if (parsed.GetValue(baud) is int rate)
            {
                choice = choice.Model.Version == null && choice.Model.BaudRates.Contains(rate)
                    ? choice with { BaudRate = rate }
                    : throw CliException.BadInput("--baud here is for a CFA632 or LK202 family model, at one of its rates; a packet module's rate is found.");
            }

            using Target target = new(choice, host);
            (choice.Model.Version != null ? (Action<Host, Target>)Probe : ShowTestText)(host, target);
        });
        return command;
    }

    private static void Probe(Host host, Target target)
    {
        TargetChoice choice = target.Choice;
        if (!choice.IsModelGiven && target.Serial != null)
        {
            host.Output.WriteLine(Caution);
        }

        string? expected = choice.IsModelGiven ? choice.Model.Version : null;
        LinkDiagnosis found = target.Serial != null ? LinkDiagnosis.Run(target.Serial, expected, target.Clock) : LinkDiagnosis.Run(target.I2c!, expected, target.Clock);
        host.Output.WriteLine($"Link:       {choice.Place}{(found.BaudRate != 0 ? $" at {found.BaudRate} baud" : "")}");
        host.Output.WriteLine($"Result:     {found.Status}");
        if (found.Version is ModuleVersion version)
        {
            host.Output.WriteLine($"Module:     {version.Model}, hardware {version.Hardware}, firmware {version.Firmware}");
            host.Output.WriteLine(found.ClassName is string name
                ? $"Use:        --model {name.ToLowerInvariant()}{(target.I2c != null ? "-i2c" : "")}, or the {name} class"
                : "Use:        nothing; it is not supported");
            host.Output.WriteLine($"Round trip: {found.RoundTrip / 1000.0:0.0} ms");
            host.Output.WriteLine($"Errors:     {found.FailedPings} of {LinkDiagnosis.PingCount} pings");
        }

        host.Output.WriteLine(found.Status == LcdStatus.Ok && found.FailedPings == 0 ? found.Advice : throw CliException.ModuleFault(found.Advice));
    }

    // These models acknowledge nothing, so the person looking at the glass is the test.
    private static void ShowTestText(Host host, Target target)
    {
        if (target.Lcd is Lk202 orbital)
        {
            bool answers = orbital.ReadModuleType(out int type) == LcdStatus.Ok;
            host.Output.WriteLine(answers && orbital.ReadVersion(out int version) == LcdStatus.Ok
                ? $"Module:     type 0x{type:X2}, firmware {version >> 4:X}.{version & 0xF:X}"
                : "Module:     no answer to its queries, which some working units never give");
            if (answers)
            {
                host.Output.WriteLine(OrbitalTypes.Find(type) is OrbitalModel kind
                    ? $"Use:        new MatrixOrbital(OrbitalModel.{kind}, ...), or --model {Model.All.First(model => model.OrbitalKind == kind).Name}"
                    : "Use:        this type is not a supported one, so its size and commands are unknown");
            }
        }

        target.Lcd.Screen.WriteRow(0, "cflcd test");
        target.Lcd.Screen.WriteRow(1, "0123456789 ABCDE");
        target.Lcd.Contrast = 50;
        target.Lcd.Backlight = 100;
        target.Require(target.Lcd.Flush());
        target.ShowResult(host.Output);
        host.Output.WriteLine("The glass should now say 'cflcd test'. " + (target.Serial != null
            ? "If it shows other characters, try another --baud; if nothing changed, check power and wiring."
            : "If it does not, check the contrast, power and wiring."));
    }
}
