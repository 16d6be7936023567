using System.CommandLine;
using CfLcd.Cli.Targets;
using CfLcd.Cli.Terminal;

namespace CfLcd.Cli.Commands;

internal static class SimulateCommand
{
    // A screen is printed at most this often, so that half-drawn ones mostly go unseen.
    private const int PrintInterval = 50_000;

    public static Command Create(Host host)
    {
        Option<string> model = new("--model") { Description = $"Any serial model. {TargetOptions.ModelVariable} gives a default.", HelpName = "M" };
        Option<string> link = new("--link") { Description = "Where to make the link that other programs open as a port.", HelpName = "PATH", Required = true };
        Command command = new("simulate", "Serves a simulated module on a pseudo-terminal until interrupted. Key names on standard input press its keys.") { model, link };
        command.SetAction(parsed =>
        {
            Model chosen = TargetOptions.ReadModel(parsed.GetValue(model), host, isNeeded: true)!;
            if (chosen.OpenSerial == null)
            {
                throw CliException.BadInput($"{chosen.Name} is on I²C, which a pseudo-terminal cannot carry; choose a serial model.");
            }

            string path = parsed.GetRequiredValue(link);
            using PseudoTerminal terminal = new();
            MakeLink(path, terminal.Path);
            try
            {
                SystemClock clock = new();
                SimulatedModule module = chosen.Simulate(clock);
                Serve(host, terminal, module, chosen.HasKeys, clock, $"{chosen.Name} at {path}");
                host.Error.Write(module.Violations.Length > 0 ? $"The host broke these rules:\n{module.Violations}\n" : "");
            }
            finally
            {
                File.Delete(path);
            }
        });
        return command;
    }

    private static void MakeLink(string path, string target)
    {
        try
        {
            // A link left by a run that was killed may be replaced; nothing else may.
            string? old = new FileInfo(path).LinkTarget;
            if (old != null && (old == target || !Path.Exists(old)) && Path.GetDirectoryName(old) == Path.GetDirectoryName(target))
            {
                File.Delete(path);
            }
            else if (old != null || Path.Exists(path))
            {
                throw CliException.BadInput($"{path} already exists; remove it or choose another --link.");
            }

            File.CreateSymbolicLink(path, target);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CliException.BadInput($"The link '{path}' cannot be made; check that its folder exists and can be written.");
        }
    }

    private static void Serve(Host host, PseudoTerminal terminal, SimulatedModule module, bool hasKeys, SystemClock clock, string title)
    {
        using TerminalPanel? panel = host.IsTerminal ? new TerminalPanel(host.Output, title, module, new Controls(module, lcd: null, hasKeys), host.Stop) : null;
        KeyScript? script = panel == null ? new KeyScript(host) : null;
        string shown = "";
        for (long printAt = 0; !host.Stop.IsCancellationRequested; terminal.Serve(module))
        {
            if (clock.Microseconds < printAt)
            {
                continue;
            }

            printAt = clock.Microseconds + PrintInterval;
            script?.TapNext(module);
            if (panel?.Update() == false)
            {
                return;
            }

            if (panel == null && GlassView.Boxed(module) is string view && view != shown)
            {
                host.Output.Write(shown.Length == 0 ? $"Serving {title}.{Environment.NewLine}{view}" : view);
                shown = view;
            }
        }
    }
}
