using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Xml.Linq;
using CfLcd.Pack;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public sealed class PackTests : System.IDisposable
{
    private static readonly string[] Ids = ["CfLcd.Nano", "CfLcd.Nano.Hd44780", "CfLcd.Nano.Simulator", "CfLcd.Nano.Widgets"];
    private static readonly string[] Extensions = ["dll", "pdb", "pdbx", "pe", "xml"];

    private readonly ScratchFolder _root = new();

    // A checkout in which the project system seems to have built four empty libraries.
    public PackTests()
    {
        Directory.CreateDirectory(_root.PathOf("nuget"));
        File.Copy(Repository.PathOf("nuget/README.md"), _root.PathOf("nuget/README.md"));
        File.Copy(Repository.PathOf("nuget/icon.png"), _root.PathOf("nuget/icon.png"));
        foreach (string id in Ids)
        {
            File.Copy(Repository.PathOf($"nuget/{id}.nuspec"), _root.PathOf($"nuget/{id}.nuspec"));
            string output = Directory.CreateDirectory(_root.PathOf($"{id}/bin/Release")).FullName;
            foreach (string extension in Extensions)
            {
                File.WriteAllText(Path.Combine(output, $"{id}.{extension}"), extension);
            }

            File.WriteAllText(Path.Combine(output, id + ".xml"), "<doc><members /></doc>");
            Firmware.Compile(output, id + ".dll", [File.ReadAllText(Repository.PathOf("build/Version.cs"))]);
        }
    }

    public void Dispose() => _root.Dispose();

    [TestMethod]
    public void EachPackageHasItsFiveFilesDirectlyInLib()
    {
        string[] packages = FirmwarePackages.Write(_root.Path);
        Assert.HasCount(Ids.Length, packages);
        foreach (string id in Ids)
        {
            using ZipArchive package = ZipFile.OpenRead(_root.PathOf($"artifacts/packages/{id}.{FirmwarePackages.Version.ToString(3)}.nupkg"));
            CollectionAssert.AreEquivalent(
                Extensions.Select(extension => $"lib/{id}.{extension}").ToList(),
                package.Entries.Select(entry => entry.FullName).Where(name => name.StartsWith("lib/", System.StringComparison.Ordinal)).ToList());
        }
    }

    [TestMethod]
    public void EachPackageDocumentsOnlyVisibleMembers()
    {
        foreach (string id in Ids)
        {
            DocumentedLibrary.Compile(_root.PathOf($"{id}/bin/Release/{id}.dll"), File.ReadAllText(Repository.PathOf("build/Version.cs")), $$"""
                namespace {{id}}
                {
                    /// <summary/>
                    public class Module
                    {
                        /// <summary/>
                        protected void Open() { }
                        /// <summary/>
                        private protected void Send() { }
                    }
                }
                """);
        }

        FirmwarePackages.Write(_root.Path);
        foreach (string id in Ids)
        {
            using ZipArchive package = ZipFile.OpenRead(_root.PathOf($"artifacts/packages/{id}.{FirmwarePackages.Version.ToString(3)}.nupkg"));
            using Stream documentation = package.GetEntry($"lib/{id}.xml").Open();
            Assert.AreEqual($"T:{id}.Module M:{id}.Module.Open", string.Join(' ', DocumentedLibrary.Ids(XDocument.Load(documentation))));
        }
    }

    [TestMethod]
    public void BrokenDocumentationIsRefused()
    {
        File.WriteAllText(_root.PathOf("CfLcd.Nano.Widgets/bin/Release/CfLcd.Nano.Widgets.xml"), "<doc>");
        AssertRefused("CfLcd.Nano.Widgets.xml is not XML");
    }

    [TestMethod]
    public void AMissingImageIsRefused()
    {
        File.Delete(_root.PathOf("CfLcd.Nano.Widgets/bin/Release/CfLcd.Nano.Widgets.pe"));
        AssertRefused("lacks CfLcd.Nano.Widgets/bin/Release/CfLcd.Nano.Widgets.pe");
    }

    [TestMethod]
    public void TheFallbackBuildIsRefused()
    {
        File.Copy(Firmware.Driver, _root.PathOf("CfLcd.Nano/bin/Release/CfLcd.Nano.dll"), overwrite: true);
        AssertRefused("built against the virtual board");
    }

    [TestMethod]
    public void ABuildOfAnotherVersionIsRefused()
    {
        Firmware.Compile(_root.PathOf("CfLcd.Nano/bin/Release"), "CfLcd.Nano.dll", ["""[assembly: System.Reflection.AssemblyVersion("0.1.2.0")]"""]);
        AssertRefused("is version 0.1.2.0");
    }

    [TestMethod]
    public void TheWrongFolderIsRefused()
    {
        Directory.Delete(_root.PathOf("nuget"), recursive: true);
        AssertRefused("repository's root");
    }

    [TestMethod]
    public void DependenciesAreThoseOfPackagesConfig()
    {
        foreach (string id in Ids)
        {
            var expected = XDocument.Load(Repository.PathOf($"{id}/packages.config")).Descendants("package")
                .Select(package => $"{package.Attribute("id").Value} {package.Attribute("version").Value}")
                .Concat(id == Ids[0] ? [] : [$"{Ids[0]} {FirmwarePackages.Version.ToString(3)}"]);
            var declared = FirmwarePackages.ReadSpec(Repository.PathOf($"nuget/{id}.nuspec")).Metadata.DependencyGroups
                .SelectMany(group => group.Packages).Select(dependency => $"{dependency.Id} {dependency.VersionRange.MinVersion}");
            CollectionAssert.AreEquivalent(expected.ToList(), declared.ToList(), id);
        }
    }

    [TestMethod]
    [DataRow("2.0.1")]
    [DataRow("2.0.0-preview.52")]
    public void NoDependencyAdmitsTheNextLineOfNanoFramework(string version)
    {
        var dependencies = Ids.SelectMany(id => FirmwarePackages.ReadSpec(Repository.PathOf($"nuget/{id}.nuspec")).Metadata.DependencyGroups).SelectMany(group => group.Packages).ToList();
        Assert.IsNotEmpty(dependencies);
        Assert.AreEqual("", string.Join(", ", dependencies.Where(dependency => dependency.VersionRange.Satisfies(NuGet.Versioning.NuGetVersion.Parse(version)))));
    }

    [TestMethod]
    public void EachPackageHasAnIconAndAReadmeWithNoLinks()
    {
        foreach (string path in FirmwarePackages.Write(_root.Path))
        {
            using ZipArchive package = ZipFile.OpenRead(path);
            Assert.IsNotNull(package.GetEntry("icon.png"));
            using StreamReader readme = new(package.GetEntry("README.md").Open());
            Assert.DoesNotContain("](", readme.ReadToEnd());
        }
    }

    private void AssertRefused(string reason)
    {
        Assert.Contains(reason, Assert.ThrowsExactly<InvalidDataException>(() => FirmwarePackages.Write(_root.Path)).Message);
        Assert.IsFalse(Directory.Exists(_root.PathOf("artifacts")), "Some packages were written all the same.");
    }
}
