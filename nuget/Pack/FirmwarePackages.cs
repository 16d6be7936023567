using Mono.Cecil;
using NuGet.Packaging;

namespace CfLcd.Pack;

/// <summary>Makes a package from each spec in nuget/, once all of them are known to work on a board.</summary>
internal static class FirmwarePackages
{
    private const string Remedy = "Build the Release configuration with the nanoFramework project system; 'dotnet build' makes only test assemblies.";

    /// <summary>The number in build/Version.cs, which this program is built with too.</summary>
    public static Version Version { get; } = typeof(FirmwarePackages).Assembly.GetName().Version!;

    /// <summary>Packs a checkout into its artifacts/packages, and returns the packages' paths.</summary>
    public static string[] Write(string root)
    {
        string folder = Path.Combine(root, "nuget");
        string[] specs = Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*.nuspec").Order(StringComparer.Ordinal)] : [];
        if (specs.Length == 0)
        {
            throw new InvalidDataException($"{folder} holds no .nuspec file. Run this in the repository's root.");
        }

        PackageBuilder[] packages = [.. specs.Select(spec => Load(spec, root))];
        string output = Directory.CreateDirectory(Path.Combine(root, "artifacts", "packages")).FullName;
        return [.. packages.Select(package => Save(package, output))];
    }

    public static Manifest ReadSpec(string path)
    {
        using FileStream spec = File.OpenRead(path);
        return Manifest.ReadFrom(spec, _ => Version.ToString(3), validateSchema: true);
    }

    private static PackageBuilder Load(string spec, string root)
    {
        Manifest manifest = ReadSpec(spec);
        string[] sources = [.. manifest.Files.Select(file => file.Source!)];
        string[] missing = [.. sources.Where(source => !File.Exists(Path.Combine(root, source)))];
        if (missing.Length > 0)
        {
            throw new InvalidDataException($"{manifest.Metadata.Id} lacks {string.Join(", ", missing)}. {Remedy}");
        }

        string assembly = Path.Combine(root, FileOfType(manifest, ".dll").Source!);
        CheckAssembly(assembly);
        ManifestFile documentation = FileOfType(manifest, ".xml");
        byte[] filtered = PublicDocumentation.Filter(assembly, Path.Combine(root, documentation.Source!));

        PackageBuilder package = new();
        package.Populate(manifest.Metadata);
        package.PopulateFiles(root, manifest.Files.Where(file => file != documentation));
        package.Files.Add(new PhysicalPackageFile(new MemoryStream(filtered)) { TargetPath = documentation.Target! });
        return package;
    }

    private static ManifestFile FileOfType(Manifest manifest, string extension) =>
        manifest.Files.Single(file => Path.GetExtension(file.Source) == extension);

    private static void CheckAssembly(string path)
    {
        using AssemblyDefinition assembly = AssemblyDefinition.ReadAssembly(path);
        if (assembly.MainModule.AssemblyReferences.Any(reference => reference.Name.StartsWith("CfLcd.VirtualBoard.", StringComparison.Ordinal)))
        {
            throw new InvalidDataException($"{path} was built against the virtual board, which no real board has. {Remedy}");
        }

        if (assembly.Name.Version != Version)
        {
            throw new InvalidDataException($"{path} is version {assembly.Name.Version}, but build/Version.cs says {Version}. {Remedy}");
        }
    }

    private static string Save(PackageBuilder package, string folder)
    {
        string path = Path.Combine(folder, $"{package.Id}.{package.Version}.nupkg");
        using FileStream file = File.Create(path);
        package.Save(file);
        return path;
    }
}
