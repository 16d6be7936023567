using System.CommandLine;
using System.Text;
using CfLcd.Cli.Input;
using CfLcd.Cli.Targets;

namespace CfLcd.Cli.Commands;

internal static class PlayCommand
{
    public static Command Create(Host host)
    {
        Argument<string> file = new("FILE") { Description = "A line per row, with a line of --- between frames; - is standard input." };
        Option<int> interval = new("--interval") { Description = "Milliseconds of polling between frames.", HelpName = "MS", DefaultValueFactory = _ => 125 };
        Option<string> encoding = new("--encoding") { Description = "The file's encoding, if it has no byte-order mark.", HelpName = "NAME", DefaultValueFactory = _ => "utf-8" };
        Option<bool> noCheck = new("--no-check") { Description = "Turn the background check off." };
        Command command = new("play", "Shows each frame of a file, leaves the last on the glass, and prints the wire totals.") { file, interval, encoding, noCheck };
        TargetOptions options = new(command, needsModel: true);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(interval) < 0)
            {
                throw CliException.BadInput("--interval must be 0 or more milliseconds.");
            }

            TargetChoice choice = options.Read(parsed);
            Encoding decoder = FrameReader.EncodingNamed(parsed.GetRequiredValue(encoding));
            string path = parsed.GetRequiredValue(file);
            string name = path == "-" ? "standard input" : path;
            using Stream stream = path == "-" ? host.Input : Open(path);
            using Target target = new(choice, host);
            using FrameReader frames = new(stream, name, decoder, target.Glass.Columns, target.Glass.Rows);
            target.Lcd.CheckInterval = parsed.GetValue(noCheck) ? 0 : target.Lcd.CheckInterval;
            Play(host, target, frames, name, parsed.GetValue(interval));
        });
        return command;
    }

    private static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CliException.BadInput(
                Directory.Exists(path) ? $"{path} is a folder, not a file of frames." : File.Exists(path) ? $"You are not allowed to read {path}." : $"The file '{path}' does not exist.");
        }
    }

    private static void Play(Host host, Target target, FrameReader frames, string name, int interval)
    {
        Screen screen = target.Lcd.Screen;
        long count = 0;
        long firstFrameBytes = 0;
        while (Await(host, target, frames) is List<string> frame)
        {
            if (count > 0)
            {
                Target.PollFor(interval, target.Lcd.PollFor, host.Stop);
            }

            for (int row = 0; row < screen.Rows; row++)
            {
                screen.WriteRow(row, row < frame.Count ? frame[row] : "");
            }

            target.Require(target.Lcd.Flush());
            firstFrameBytes = ++count == 1 ? target.Tap.Sent + target.Tap.Received : firstFrameBytes;
        }

        if (count == 0 && !host.Stop.IsCancellationRequested)
        {
            throw CliException.BadInput($"There are no frames in {name}.");
        }

        if (frames.FirstClippedLine != 0)
        {
            host.Error.WriteLine($"Text was cut to fit the {screen.Columns}x{screen.Rows} screen, first at line {frames.FirstClippedLine} of {name}.");
        }

        target.ShowResult(host.Output);
        long total = target.Tap.Sent + target.Tap.Received;
        host.Output.WriteLine(
            $"{count} {(count == 1 ? "frame" : "frames")}: {target.Tap.Sent} bytes sent, {target.Tap.Received} received, {total} in all, {total - firstFrameBytes} after the first frame.");
    }

    // A pipe may be silent for hours, and a real module still needs its polls meanwhile.
    private static List<string>? Await(Host host, Target target, FrameReader frames)
    {
        Task<List<string>?> reading = Task.Run(frames.Read);
        while (Task.WaitAny([reading], 10) < 0 && !host.Stop.IsCancellationRequested)
        {
            if (!target.Choice.IsSimulated)
            {
                target.Lcd.Poll();
            }
        }

        return host.Stop.IsCancellationRequested ? null : reading.GetAwaiter().GetResult();
    }
}
