using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Xml.Linq;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;
using Mono.Cecil;

namespace CfLcd.Desktop.Tests;

/// <summary>What the nanoFramework project system and test adapter need, and the fallback build would not notice.</summary>
[TestClass]
public class ProjectFileTests
{
    private static readonly string[] Configurations = ["Debug", "Release"];

    // Each project's folder, from the root, by its name.
    private static readonly Dictionary<string, string> Folders = Repository.Files(".", "*.nfproj").ToDictionary(
        path => Path.GetFileNameWithoutExtension(path), path => Path.GetRelativePath(Repository.Root, Path.GetDirectoryName(path)).Replace('/', '\\'));

    public static IEnumerable<string> Projects => Folders.Keys;

    private static string Solution => File.ReadAllText(Repository.PathOf("CfLcd.Nano.sln"));

    private static string RestoredPackages => Repository.PathOf(XDocument.Load(Repository.PathOf("nuget.config")).Descendants("add")
        .Single(setting => setting.Attribute("key").Value == "repositoryPath").Attribute("value").Value);

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void CompileEntriesAreLiteralAndMatchTheDisk(string project)
    {
        string[] listed = [.. Elements(project, "Compile").Select(entry => Repository.PathOf($"{Folders[project]}/{entry.Attribute("Include").Value}"))];
        Assert.AreEqual("", string.Join(", ", listed.Where(file => !File.Exists(file))), "Listed, but not a file.");
        Assert.AreEqual("", string.Join(", ", Repository.Files(Folders[project], "*.cs").Except(listed)), "On disk, but not listed.");
        Assert.Contains(Repository.PathOf("build/Version.cs"), listed);
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void ReferencesAreThoseOfPackagesConfig(string project)
    {
        var restored = XDocument.Load(Repository.PathOf($"{Folders[project]}/packages.config")).Descendants("package")
            .Select(package => $"{package.Attribute("id").Value}.{package.Attribute("version").Value}");
        var referenced = Elements(project, "HintPath").Select(hint => Repository.PathOf($"{Folders[project]}/{hint.Value}"))
            .Select(file => Path.GetRelativePath(RestoredPackages, file).Split(Path.DirectorySeparatorChar)[0]).Distinct();
        CollectionAssert.AreEquivalent(restored.ToList(), referenced.ToList());
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void TheSolutionBuildsAndDeploysIt(string project)
    {
        string guid = Elements(project, "ProjectGuid").Single().Value;
        Assert.Contains($$"""Project("{11A8DD76-328B-46DF-9F39-F559912D0360}") = "{{project}}", "{{Folders[project]}}\{{project}}.nfproj", "{{guid}}""", Solution);
        foreach (string configuration in Configurations)
        {
            Assert.Contains($"{guid}.{configuration}|Any CPU.Build.0", Solution);
            Assert.Contains($"{guid}.{configuration}|Any CPU.Deploy.0", Solution);
        }
    }

    [TestMethod]
    public void TheSolutionHasEveryDesktopProject() =>
        Assert.AreEqual("", string.Join(", ", Repository.Files(".", "*.csproj").Where(path => !Solution.Contains(Path.GetFileName(path), StringComparison.Ordinal))));

    [TestMethod]
    [DataRow("CfLcd.Nano.Tests")]
    [DataRow("CfLcd.Nano.Widgets.Tests")]
    public void ATestProjectIsAsTheAdapterExpects(string project)
    {
        Assert.AreEqual("NFUnitTest", Elements(project, "AssemblyName").Single().Value);
        Assert.EndsWith("nano.runsettings", Elements(project, "RunSettingsFilePath").Single().Value);
    }

    // A .pe file holds 65,535 bytes of code. Its tokens and long branches take two bytes, where IL's take four.
    [TestMethod]
    public void EachAssemblysCodeFitsAnImage()
    {
        foreach (string assembly in (string[])[Firmware.Driver, Firmware.Widgets, Firmware.Simulator, .. Firmware.Suites])
        {
            using ModuleDefinition module = ModuleDefinition.ReadModule(assembly);
            int bytes = module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
                .Sum(code => code.GetSize() - (code.Operand is MemberReference or string || code.OpCode.OperandType == Mono.Cecil.Cil.OperandType.InlineBrTarget ? 2 : 0));
            Assert.IsLessThan(62_000, bytes, assembly);
        }
    }

    [TestMethod]
    [DataRow("Samples.Esp32")]
    [DataRow("Samples.Stm32")]
    public void ASamplesSolutionDeploysItAndItsLibrariesAlone(string sample)
    {
        string solution = File.ReadAllText(Repository.PathOf($"{sample}/{sample}.sln"));
        string[] expected = [FileOf(sample), .. Elements(sample, "ProjectReference").Select(reference => Repository.PathOf($"{Folders[sample]}/{reference.Attribute("Include").Value}"))];
        var listed = solution.Split('"').Where(word => word.EndsWith("proj", StringComparison.Ordinal)).Select(path => Repository.PathOf($"{sample}/{path}"));
        CollectionAssert.AreEquivalent(expected, listed.ToList());
        foreach (string path in expected)
        {
            string guid = Elements(Path.GetFileNameWithoutExtension(path), "ProjectGuid").Single().Value;
            Assert.IsTrue(Configurations.All(configuration => solution.Contains($"{guid}.{configuration}|Any CPU.Deploy.0", StringComparison.Ordinal)), path);
        }
    }

    // VS Code deploys every .bin in <the solution's folder>/<any one folder>/bin/<configuration>.
    [TestMethod]
    [DataRow("Samples.Esp32")]
    [DataRow("Samples.Stm32")]
    public void ASampleIsTheOnlyProjectOneFolderBelowItsSolution(string sample)
    {
        string solution = Repository.Files(".", $"{sample}.sln").Single();
        var found = Directory.GetDirectories(Path.GetDirectoryName(solution)).SelectMany(folder => Directory.GetFiles(folder, "*.nfproj"));
        Assert.AreEqual(FileOf(sample), string.Join(", ", found));
        Assert.IsEmpty(Elements(sample, "OutputPath").Concat(Elements(sample, "OutDir")));
    }

    private static string FileOf(string project) => Repository.PathOf($"{Folders[project]}/{project}.nfproj");

    private static IEnumerable<XElement> Elements(string project, string name) =>
        XDocument.Load(FileOf(project)).Descendants().Where(element => element.Name.LocalName == name);
}
