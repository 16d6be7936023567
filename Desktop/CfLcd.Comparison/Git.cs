using System.ComponentModel;
using System.Diagnostics;
using System.Formats.Tar;
using System.Text;
using CfLcd.Tooling;

namespace CfLcd.Comparison;

/// <summary>The checkout's history.</summary>
internal static class Git
{
    /// <summary>Why the releases cannot be read, or null if they can.</summary>
    public static string? WhyNoHistory()
    {
        try
        {
            return !Path.Exists(Repository.PathOf(".git")) ? "this is not a git checkout"
                : Release.All.All(release => HasCommit(release.Commit)) || !IsShallow() ? null
                : "this is a shallow clone; \"git fetch --unshallow\" brings the releases";
        }
        catch (Win32Exception)
        {
            return "git is not installed";
        }
    }

    public static bool HasCommit(string name) => TryRun("rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}") != null;

    public static bool IsAncestor(string older, string newer) => TryRun("merge-base", "--is-ancestor", older, newer) != null;

    /// <summary>The oldest commit in which a file holds some text, or null.</summary>
    public static string? FindFirstWith(string text, string path) =>
        TryRun("log", "--format=%H", "-S" + text, "--", path) is { } output
            ? Encoding.UTF8.GetString(output.ToArray()).Split('\n', StringSplitOptions.RemoveEmptyEntries).LastOrDefault()
            : null;

    /// <summary>The path and text of each C# file under some folders of a commit.</summary>
    public static IEnumerable<(string Path, string Text)> ReadSources(string commit, string[] folders)
    {
        using TarReader archive = new(TryRun(["archive", "--format=tar", commit, .. folders]) ?? throw new InvalidOperationException($"{commit} lacks one of {string.Join(", ", folders)}."));
        while (archive.GetNextEntry() is { } entry)
        {
            if (entry.DataStream != null && entry.Name.EndsWith(".cs", StringComparison.Ordinal))
            {
                using StreamReader reader = new(entry.DataStream, leaveOpen: true);
                yield return (entry.Name, reader.ReadToEnd());
            }
        }
    }

    private static bool IsShallow() => TryRun("rev-parse", "--is-shallow-repository") is { } output && output.ToArray().AsSpan().StartsWith("true"u8);

    private static MemoryStream? TryRun(params string[] arguments)
    {
        using Process git = Process.Start(new ProcessStartInfo("git", arguments) { WorkingDirectory = Repository.Root, RedirectStandardOutput = true })!;
        MemoryStream output = new();
        git.StandardOutput.BaseStream.CopyTo(output);
        git.WaitForExit();
        output.Position = 0;
        return git.ExitCode == 0 ? output : null;
    }
}
