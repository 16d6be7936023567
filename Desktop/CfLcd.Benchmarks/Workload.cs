using System.Text;
using CfLcd.Cli.Input;

namespace CfLcd.Benchmarks;

/// <summary>A pattern of front-panel traffic: frames of rows, as an application would pass them.</summary>
internal sealed record Workload(string Kind, int Columns, string[][] Frames)
{
    public static readonly string[] Kinds = ["clock", "dashboard", "menu", "ticker", "pages"];

    /// <summary>Each frame after the first, with the one before it, padded to the screen's width.</summary>
    public IEnumerable<(string[] Before, string[] After)> Changes => Frames.Select(Pad).Zip(Frames.Skip(1).Select(Pad));

    public static Workload Load(string kind, int columns, int rows)
    {
        // A size with no recording of its own plays the largest that fits it.
        string size = columns < 20 ? "16x2" : $"20x{rows}";
        using LineReader lines = new(File.OpenRead(PathOf($"{kind}-{size}.txt")), kind, Encoding.UTF8);
        FrameReader reader = new(lines, columns, rows);
        List<string[]> frames = [];
        while (reader.Read() is List<string> frame)
        {
            frames.Add([.. frame, .. Enumerable.Repeat("", rows - frame.Count)]);
        }

        return new Workload(kind, columns, [.. frames]);
    }

    /// <summary>LCDproc's measured bytes and the recorded floor, or null for a model that was not measured.</summary>
    public (int Lcdproc, int Floor)? RecordedFor(string model) => File.ReadLines(PathOf("lcdproc.tsv"))
        .Select(line => line.Split('\t'))
        .Where(fields => fields[0] == model && fields[1] == Kind)
        .Select(fields => ((int, int)?)(int.Parse(fields[2], provider: null), int.Parse(fields[4], provider: null)))
        .SingleOrDefault();

    public static void Draw(Screen screen, string[] frame)
    {
        for (int row = 0; row < frame.Length; row++)
        {
            screen.WriteRow(row, frame[row]);
        }
    }

    private static string PathOf(string file) => Repository.PathOf($"Desktop/CfLcd.Benchmarks/Workloads/{file}");

    private string[] Pad(string[] frame) => [.. frame.Select(row => row.PadRight(Columns))];
}
