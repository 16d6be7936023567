using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Text.Json;
using CfLcd.Comparison.Bench;
using CfLcd.Tooling;
using Microsoft.CodeAnalysis.CSharp;

namespace CfLcd.Comparison;

/// <summary>One version of the product, on today's virtual board and simulator.</summary>
/// <param name="Name">What the report calls it.</param>
/// <param name="Commit">Null for the working tree.</param>
internal sealed record Subject(string Name, string? Commit)
{
    private const string Project = "Desktop/CfLcd.Comparison";
    private const string SpanByte = "Desktop/CfLcd.Board.Tests/SpanByte.cs";
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    private static readonly string[] Product = ["CfLcd.Nano", "CfLcd.Nano.Widgets", "CfLcd.Nano.Hd44780"];
    private static readonly string[] Simulator = ["CfLcd.Nano.Simulator", "CfLcd.Nano.Widgets/Font"];
    private static readonly string[] VirtualBoard = ["build/VirtualBoard/System.IO.Ports", "build/VirtualBoard/System.Device.I2c"];

    private static readonly string[] Framework =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(file => file.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal)),
    ];

    public static Subject WorkingTree { get; } = new("the working tree", null);

    public static Subject Named(string releaseOrCommit) =>
        new(releaseOrCommit, Release.All.FirstOrDefault(release => release.Name == releaseOrCommit)?.Commit ?? releaseOrCommit);

    /// <summary>Builds it, and runs each episode that its API allows and whose name holds the filter.</summary>
    public Observation[] Observe(string filter)
    {
        using ScratchFolder folder = new();
        string product = Compiler.Compile(folder.PathOf("Product.dll"), LanguageVersion.Latest, [.. ReadProduct(), .. ReadToday(VirtualBoard), File.ReadAllText(Repository.PathOf(SpanByte))], Framework);
        string simulator = Compiler.Compile(folder.PathOf("Simulator.dll"), LanguageVersion.Latest, ReadToday(Simulator), [product, .. Framework]);

        // An assembly of their own keeps the episodes to the public API.
        string episodes = Compiler.Compile(folder.PathOf("Episodes.dll"), LanguageVersion.Latest, [ImplicitUsings, .. ReadToday([$"{Project}/Bench", .. EpisodeFolders()])], [product, simulator, .. Framework]);

        // The virtual board is static, so each version needs a context of its own. Streams leave the files free to delete.
        AssemblyLoadContext context = new(Name);
        context.LoadFromStream(new MemoryStream(File.ReadAllBytes(product)));
        context.LoadFromStream(new MemoryStream(File.ReadAllBytes(simulator)));
        var run = context.LoadFromStream(new MemoryStream(File.ReadAllBytes(episodes)))
            .GetType(typeof(Runner).FullName!)!.GetMethod(nameof(Runner.RunToJson))!.CreateDelegate<Func<string, string>>();
        return JsonSerializer.Deserialize<Observation[]>(run(filter))!;
    }

    private static bool IsCode(string path) => Path.GetFileName(path) != "AssemblyInfo.cs";

    private static IEnumerable<string> ReadToday(string[] folders) => folders.SelectMany(folder => Repository.Files(folder, "*.cs")).Where(IsCode).Select(File.ReadAllText);

    private IEnumerable<string> ReadProduct() =>
        Commit == null ? ReadToday(Product) : Git.ReadSources(Commit, Product).Where(file => IsCode(file.Path)).Select(file => file.Text);

    private IEnumerable<string> EpisodeFolders() => Commit == null
        ? [$"{Project}/Episodes"]
        : Release.All.Where(release => Git.IsAncestor(release.Commit, Commit))
            .Select(release => $"{Project}/Episodes/Since{release.Name}").Where(folder => Directory.Exists(Repository.PathOf(folder)));
}
