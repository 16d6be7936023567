using System.CommandLine;
using CfLcd.Cli.Targets;
using Samples.Thermostat;

namespace CfLcd.Cli.Commands;

internal static class DemoCommand
{
    private static readonly (string Caption, Key[] Keys)[] Tour =
    [
        ("The status page", []),
        ("Enter opens the menu", [Key.Enter]),
        ("Enter edits the target, and Up raises it", [Key.Enter, Key.Up, Key.Up]),
        ("Enter keeps it, and Down scrolls", [Key.Enter, Key.Down, Key.Down, Key.Down]),
        ("The address editor, in the Network menu", [Key.Enter, Key.Enter]),
        ("Cancel goes back, and the heater works harder", [Key.Cancel, Key.Cancel, Key.Cancel]),
    ];

    public static Command Create(Host host)
    {
        Command command = new("demo", "Runs the sample thermostat: live in a terminal, otherwise as a scripted tour.");
        TargetOptions options = new(command, host, needsModel: false);
        command.SetAction(parsed =>
        {
            using Target target = new(options.Read(parsed), host, needsRealTime: host.IsTerminal);

            // A real module's user flash may hold its owner's data.
            ThermostatPanel application = new(target.Lcd, usesFlash: target.Choice.IsSimulated);
            target.Require(target.Lcd.Flush());
            if (host.IsTerminal)
            {
                RunLive(host, target, application);
            }
            else
            {
                RunTour(host, target, application);
            }

            target.SavePicture();
        });
        return command;
    }

    private static void RunLive(Host host, Target target, ThermostatPanel application)
    {
        TargetChoice choice = target.Choice;
        Controls controls = new(target.Glass, target.Lcd, choice.Model.HasKeys, isReal: !choice.IsSimulated);
        using TerminalPanel panel = new(host.Output, $"{choice.Model.Name} on {choice.Place}", target.Glass, controls, host.Stop);
        while (application.IsRunning && !host.Stop.IsCancellationRequested && panel.Update())
        {
            Target.PollFor(20, application.PollFor, host.Stop);
        }
    }

    private static void RunTour(Host host, Target target, ThermostatPanel application)
    {
        Action<Key> tap = target.Choice.IsSimulated && target.Choice.Model.HasKeys ? target.Glass.Tap : application.Tap;
        host.Output.WriteLine($"The sample thermostat: {target.Choice.Model.Name} on {target.Choice.Place}.");
        foreach ((string caption, Key[] keys) in Tour.TakeWhile(_ => !host.Stop.IsCancellationRequested))
        {
            foreach (Key key in keys)
            {
                tap(key);
                Target.PollFor(200, application.PollFor, host.Stop);
            }

            Target.PollFor(1100, application.PollFor, host.Stop);
            target.Require(target.Lcd.Flush());
            host.Output.WriteLine();
            host.Output.WriteLine(caption + ":");
            host.Output.Write(GlassView.Boxed(target.Glass));
        }
    }
}
