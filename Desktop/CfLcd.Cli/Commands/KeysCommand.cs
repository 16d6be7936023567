using System.CommandLine;
using CfLcd.Cli.Targets;
using CfLcd.Cli.Terminal;

namespace CfLcd.Cli.Commands;

internal static class KeysCommand
{
    public static Command Create(Host host)
    {
        Option<int?> count = Options.Number("--count", "N", "Stop after this many presses.", min: 1);
        Command command = new("keys", "Prints each key press and release until interrupted, and leaves the glass as it is.") { count };
        TargetOptions options = new(command, host, needsModel: true);
        command.SetAction(parsed =>
        {
            TargetChoice choice = options.Read(parsed, needsKeys: true);
            int left = parsed.GetValue(count) ?? int.MaxValue;
            using Target target = new(choice, host, needsRealTime: true);
            using LongRun run = new(target, host, printsKeys: true);
            run.Lcd.KeepGlass();
            run.TryFlush();
            run.Lcd.KeyPressed += (_, _) => left--;
            if (run.Lcd is Lk202 orbital)
            {
                orbital.KeyCodeReceived += (_, code) => host.Output.WriteLine($"code 0x{code:X2}");
            }

            // The simulator's keys are named on standard input, so it is done when they are.
            KeyScript? script = choice.IsSimulated ? new KeyScript(host) : null;
            while (left > 0 && !run.IsStopped && script?.TapNext(target.Glass) != false)
            {
                run.PollFor(script != null ? 150 : 10);
            }

            target.ShowResult(host.Output);
        });
        return command;
    }
}
