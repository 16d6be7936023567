using System.CommandLine;
using System.Diagnostics;
using CfLcd.Cli.Input;
using CfLcd.Cli.Targets;

namespace CfLcd.Cli.Commands;

internal static class PlayCommand
{
    private const int DefaultIntervalMs = 125;

    // How long lines may wait for their first --- before they are taken for a log.
    private static readonly TimeSpan HintAfter = TimeSpan.FromSeconds(1.5);

    public static Command Create(Host host)
    {
        Argument<string> file = new("FILE") { Description = "A line per row, with a line of --- between frames; - is standard input." };
        Option<int?> interval = Options.Number("--interval", "MS", $"Milliseconds of polling between frames; {DefaultIntervalMs} unless given.");
        Option<string> encoding = Options.Encoding();
        Option<bool> noCheck = new("--no-check") { Description = "Turn the background check off." };
        Option<bool> keys = Options.Keys();
        Command command = new("play", "Shows each frame of a file, leaves the last on the glass, and prints the wire totals.") { file, interval, encoding, noCheck, keys };
        TargetOptions options = new(command, host, needsModel: true);
        command.SetAction(parsed =>
        {
            TargetChoice choice = options.Read(parsed, parsed.GetValue(keys));
            string path = parsed.GetRequiredValue(file);
            using LineReader lines = LineReader.Open(path, parsed.GetRequiredValue(encoding), host);
            using Target target = new(choice, host);
            using LongRun run = new(target, host, parsed.GetValue(keys)) { OutlivesUnplugging = path == "-" };
            target.Lcd.CheckInterval = parsed.GetValue(noCheck) ? 0 : target.Lcd.CheckInterval;
            Play(host, target, run, lines, parsed.GetValue(interval) ?? DefaultIntervalMs);
        });
        return command;
    }

    private static void Play(Host host, Target target, LongRun run, LineReader lines, int interval)
    {
        Screen screen = target.Lcd.Screen;
        FrameReader frames = new(lines, screen.Columns, screen.Rows);
        long count = 0;
        long firstFrameBytes = 0;
        while (Await(host, target, run, Task.Run(frames.Read), count == 0 ? lines : null) is List<string> frame)
        {
            if (count > 0)
            {
                run.PollFor(interval);
            }

            for (int row = 0; row < screen.Rows; row++)
            {
                screen.WriteRow(row, row < frame.Count ? frame[row] : "");
            }

            run.TryFlush();
            firstFrameBytes = ++count == 1 ? target.Tap.Sent + target.Tap.Received : firstFrameBytes;
        }

        if (count > 0)
        {
            run.Finish();
        }
        else if (!run.IsStopped)
        {
            throw CliException.BadInput($"There are no frames in {lines.Name}.");
        }

        if (frames.FirstClippedLine != 0)
        {
            host.Error.WriteLine($"Text was cut to fit the {screen.Columns}x{screen.Rows} screen, first at line {frames.FirstClippedLine} of {lines.Name}.");
        }

        target.ShowResult(host.Output);
        long total = target.Tap.Sent + target.Tap.Received;
        host.Output.WriteLine(
            $"{count} {(count == 1 ? "frame" : "frames")}: {target.Tap.Sent} bytes sent, {target.Tap.Received} received, {total} in all, {total - firstFrameBytes} after the first frame.");
    }

    // A pipe may be silent for hours, and a real module still needs its polls meanwhile.
    private static List<string>? Await(Host host, Target target, LongRun run, Task<List<string>?> reading, LineReader? firstFrame)
    {
        Stopwatch waited = Stopwatch.StartNew();
        while (Task.WaitAny([reading], 10) < 0 && !run.IsStopped)
        {
            if (firstFrame?.LineNumber > 1 && waited.Elapsed > HintAfter)
            {
                host.Error.WriteLine("Nothing shows until a line of --- ends the frame; to show lines as they come, use cflcd log.");
                firstFrame = null;
            }

            if (!target.Choice.IsSimulated)
            {
                target.Lcd.Poll();
            }
        }

        return run.IsStopped ? null : reading.GetAwaiter().GetResult();
    }
}
