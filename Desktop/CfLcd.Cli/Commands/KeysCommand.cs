using System.CommandLine;
using CfLcd.Cli.Targets;
using CfLcd.Cli.Terminal;

namespace CfLcd.Cli.Commands;

internal static class KeysCommand
{
    public static Command Create(Host host)
    {
        Option<int?> count = new("--count") { Description = "Stop after this many presses.", HelpName = "N" };
        Command command = new("keys", "Prints each key press and release until interrupted.") { count };
        TargetOptions options = new(command, needsModel: true);
        command.SetAction(parsed =>
        {
            TargetChoice choice = options.Read(parsed);
            int left = parsed.GetValue(count) ?? int.MaxValue;
            string? mistake = left < 1 ? "--count must be 1 or more." : !choice.Model.HasKeys ? $"{choice.Model.Name} has no keys." : null;
            if (mistake != null)
            {
                throw CliException.BadInput(mistake);
            }

            using Target target = new(choice, host, needsRealTime: true);
            LcdModule lcd = target.Lcd;
            lcd.Screen.WriteRow(0, "Press any key");
            target.Require(lcd.Flush());
            lcd.KeyPressed += (_, key) =>
            {
                left--;
                lcd.Screen.WriteRow(1, key.ToString());
                host.Output.WriteLine($"{key} pressed");
            };
            lcd.KeyReleased += (_, key) => host.Output.WriteLine($"{key} released");
            if (lcd is Lk202 orbital)
            {
                orbital.KeyCodeReceived += (_, code) => host.Output.WriteLine($"code 0x{code:X2}");
            }

            // The simulator's keys are named on standard input, so it is done when they are.
            KeyScript? script = choice.IsSimulated ? new KeyScript(host) : null;
            while (left > 0 && !host.Stop.IsCancellationRequested && script?.TapNext(target.Glass) != false)
            {
                Target.PollFor(script != null ? 150 : 10, lcd.PollFor, host.Stop);
            }

            target.Require(lcd.Flush());
            target.ShowResult(host.Output);
        });
        return command;
    }
}
