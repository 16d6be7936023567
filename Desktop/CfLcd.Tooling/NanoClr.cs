using System.CommandLine.Parsing;
using System.Diagnostics;

namespace CfLcd.Tooling;

/// <summary>Runs firmware on the real interpreter, through the commands in NANOCLR and NANO_MDP.</summary>
public static class NanoClr
{
    public const string WhyUnavailable = "Set NANOCLR and NANO_MDP to run on the real interpreter; see docs/building.md.";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static bool IsAvailable => Command("NANOCLR").Length > 0 && Command("NANO_MDP").Length > 0;

    /// <summary>Converts an assembly to a .pe file in a folder, and returns that file's path.</summary>
    public static string Convert(string assembly, IEnumerable<string> references, string folder)
    {
        string image = Path.Combine(folder, Path.GetFileNameWithoutExtension(assembly) + ".pe");
        IEnumerable<string> hints = references.SelectMany(reference => new[] { "-loadhints", Path.GetFileNameWithoutExtension(reference), reference });
        (string output, int exitCode) = Execute("NANO_MDP", [.. hints, "-parse", assembly, "-compile", image, "false"]);
        return exitCode == 0 && File.Exists(image) ? image : throw new InvalidOperationException($"NANO_MDP made no {image}:\n{output}");
    }

    /// <summary>Loads <see cref="Firmware.Libraries"/> and these assemblies, runs the one Main among them, and returns what it printed.</summary>
    public static string[] Run(params string[] assemblies)
    {
        using ScratchFolder folder = new();
        string[] all = [.. Firmware.Libraries, .. assemblies];
        string[] images =
        [
            .. all.AsParallel().AsOrdered().Select(assembly =>
                File.Exists(Path.ChangeExtension(assembly, ".pe")) ? Path.ChangeExtension(assembly, ".pe") : Convert(assembly, all, folder.Path)),
        ];
        return Execute("NANOCLR", images).Output.ReplaceLineEndings("\n").Split('\n');
    }

    private static string[] Command(string variable) => [.. CommandLineParser.SplitCommandLine(Environment.GetEnvironmentVariable(variable) ?? "")];

    private static (string Output, int ExitCode) Execute(string variable, string[] arguments)
    {
        string[] command = Command(variable);
        using Process process = Process.Start(new ProcessStartInfo(command[0], [.. command[1..], .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{variable} did not finish. It printed:\n{output.Result}");
        }

        return (output.Result + errors.Result, process.ExitCode);
    }
}
