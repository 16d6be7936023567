using System.CommandLine;
using System.Text;
using CfLcd.Cli.Input;
using CfLcd.Cli.Targets;
using CfLcd.Nano.Widgets;

namespace CfLcd.Cli.Commands;

internal static class LogCommand
{
    // A flood is shown a whole frame at a time, and no faster than an LCD can be read.
    private const int FrameMs = 50;
    private const int SimulatorFrameMs = 250;

    public static Command Create(Host host)
    {
        Option<string> encoding = Options.Encoding();
        Option<bool> keys = Options.Keys();
        Command command = new("log", "Shows lines from standard input as they come, wrapping and scrolling.") { encoding, keys };
        TargetOptions options = new(command, host, needsModel: true);
        command.SetAction(parsed =>
        {
            TargetChoice choice = options.Read(parsed, parsed.GetValue(keys));
            Encoding decoder = LineReader.EncodingNamed(parsed.GetRequiredValue(encoding));
            using Target target = new(choice, host, needsRealTime: true);
            using LongRun run = new(target, host, parsed.GetValue(keys));
            run.TryFlush();
            Follow(host, target, run, decoder);
            run.Finish();
            target.ShowResult(host.Output);
        });
        return command;
    }

    private static void Follow(Host host, Target target, LongRun run, Encoding encoding)
    {
        Screen screen = run.Lcd.Screen;
        LogTail tail = new(screen.Rows);
        TextConsole console = new(0, 0, screen.Columns, screen.Rows);
        Task reading = Task.Run(() => Read(host.Input, encoding, tail));
        for (bool hasEnded = false; !hasEnded && !run.IsStopped;)
        {
            run.PollFor(target.Choice.IsSimulated ? SimulatorFrameMs : FrameMs);
            hasEnded = reading.IsCompleted;
            if (tail.TakeText() is string text)
            {
                console.Clear();
                console.Write(text);
                console.Draw(screen, now: 0);
                if (run.TryFlush() && !hasEnded)
                {
                    target.PrintIfSimulated(host.Output);
                }
            }
        }

        if (reading.Exception?.InnerException is Exception fault)
        {
            throw CliException.BadInput($"Standard input cannot be read: {fault.Message.TrimEnd('.')}.");
        }
    }

    // A log is not worth stopping for: what cannot be decoded shows as a question mark.
    private static void Read(Stream input, Encoding encoding, LogTail tail)
    {
        using StreamReader reader = new(input, encoding, detectEncodingFromByteOrderMarks: true);
        for (int next; (next = reader.Read()) >= 0;)
        {
            tail.Add((char)next);
        }
    }
}
