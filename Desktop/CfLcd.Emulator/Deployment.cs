using System.Xml.Linq;
using Microsoft.CodeAnalysis.CSharp;

namespace CfLcd.Emulator;

/// <summary>Makes what goes in a board's deployment area: the platform's assemblies, our libraries and one program.</summary>
public sealed class Deployment : IDisposable
{
    private const int Alignment = 4;

    private static readonly string[] Platform =
        ["mscorlib", "nanoFramework.Runtime.Events", "nanoFramework.System.Text", "System.IO.Streams", "System.IO.Ports", "System.Device.I2c"];

    private static readonly string[] Libraries = ["CfLcd.Nano", "CfLcd.Nano.Widgets", "CfLcd.Nano.Hd44780"];

    private readonly ScratchFolder _folder = new();

    // Each has its .pe beside it.
    private readonly List<string> _assemblies = [.. Platform.Select(name => Tools.FileIn(Tools.Platform, name + ".dll"))];

    /// <param name="builtLibraries">A folder with our libraries' .dll and .pe files, or null to compile this checkout's.</param>
    public Deployment(string? builtLibraries = null)
    {
        foreach (string library in Libraries)
        {
            _assemblies.Add(builtLibraries != null ? Tools.FileIn(builtLibraries, library + ".dll") : Build(_folder, library + ".dll", SourcesOf(library)));
        }
    }

    /// <summary>The text of a file in the Programs folder, after a #define of the model's name, such as <c>CFA533_I2C</c>.</summary>
    public static string Program(string name, string model) =>
        $"#define {model.ToUpperInvariant().Replace('-', '_')}\n#line 1 \"Programs/{name}.cs\"\n" + File.ReadAllText(Repository.PathOf($"Desktop/CfLcd.Emulator/Programs/{name}.cs"));

    /// <summary>The text of a class whose <c>Open.Module()</c> opens a model, with its port inverted if asked.</summary>
    public static string OpenerOf(string model, bool isInverted = false) => (isInverted ? "#define INVERTED\n" : "") + Program("Open", model);

    /// <summary>The files of a program that runs the sample thermostat.</summary>
    public static string[] Thermostat() =>
        ["new Samples.Thermostat.ThermostatPanel(Open.Module()).Run();", .. Repository.Files("Samples.Esp32/App/Thermostat", "*.cs").Select(File.ReadAllText)];

    /// <summary>Each file that a firmware project compiles.</summary>
    private static IEnumerable<SourceFile> SourcesOf(string project) =>
        XDocument.Load(Repository.PathOf($"{project}/{project}.nfproj")).Descendants().Where(element => element.Name.LocalName == "Compile")
            .Select(entry => SourceFile.Read(Repository.PathOf($"{project}/{entry.Attribute("Include")!.Value}")));

    /// <summary>Compiles a program from the text of its files, and returns the image.</summary>
    public byte[] With(params IEnumerable<string> sources) => With(sources.Select(SourceFile.Unnamed));

    /// <summary>Compiles a program from its files, and returns the image.</summary>
    public byte[] With(IEnumerable<SourceFile> sources)
    {
        using ScratchFolder folder = new();
        string[] all = [.. _assemblies, Build(folder, "Program.exe", sources)];
        return
        [
            .. all.Select(assembly => File.ReadAllBytes(Path.ChangeExtension(assembly, ".pe")))
                .SelectMany(image => image.Concat(new byte[(Alignment - (image.Length % Alignment)) % Alignment])),
        ];
    }

    public void Dispose() => _folder.Dispose();

    private string Build(ScratchFolder folder, string fileName, IEnumerable<SourceFile> sources)
    {
        string assembly = Compiler.Compile(folder.PathOf(fileName), LanguageVersion.CSharp9, sources, _assemblies);
        NanoClr.Convert(assembly, _assemblies, folder.Path);
        return assembly;
    }
}
