namespace CfLcd.Benchmarks;

/// <summary>Builds the program in the Firmware folder around the workloads, and runs it on nanoCLR.</summary>
internal static class Interpreter
{
    public static string Compile(string folder)
    {
        string frames = $$"""
            namespace CfLcd.Benchmarks.OnInterpreter
            {
                internal static class Program
                {
                    public static void Main()
                    {
                        Idle.Report();
                        {{string.Concat(Workload.Kinds.Select(kind => Call(kind, 16, 2) + Call(kind, 20, 4)))}}
                    }
                }
            }
            """;
        return Firmware.Compile(folder, "Benchmark.exe", [frames, .. Repository.Files("Desktop/CfLcd.Benchmarks/Firmware", "*.cs").Select(File.ReadAllText)]);
    }

    /// <summary>Nanoseconds by name, such as <c>driver 20 clock</c>.</summary>
    public static Dictionary<string, double> Run()
    {
        using ScratchFolder folder = new();
        string[] output = NanoClr.Run(Compile(folder.Path));
        Dictionary<string, double> times = output.Select(line => line.Split(',')).Where(fields => fields is ["time", _, _])
            .ToDictionary(fields => fields[1], fields => double.Parse(fields[2], provider: null));
        return times.ContainsKey($"tenfold 20 {Workload.Kinds[^1]}") ? times : throw new InvalidOperationException("The benchmark did not finish:\n" + string.Join('\n', output));
    }

    // Every row is its own string object, as if the application had just formatted it.
    private static string Call(string kind, int columns, int rows)
    {
        string text = string.Join("\\n", Workload.Load(kind, columns, rows).Frames.SelectMany(frame => frame).Select(row => row.Replace("\"", "\\\"")));
        return $"Timing.Frames(\"{kind}\", {columns}, \"{text}\".Split('\\n'));\n";
    }
}
