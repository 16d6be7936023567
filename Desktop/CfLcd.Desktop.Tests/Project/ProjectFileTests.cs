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

    public static IEnumerable<string> Projects => Repository.Files(".", "*.nfproj").Select(path => Path.GetFileNameWithoutExtension(path));

    private static string Solution => File.ReadAllText(Repository.PathOf("CfLcd.Nano.sln"));

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void CompileEntriesAreLiteralAndMatchTheDisk(string project)
    {
        string[] listed = [.. Elements(project, "Compile").Select(entry => Repository.PathOf($"{project}/{entry.Attribute("Include").Value}"))];
        Assert.AreEqual("", string.Join(", ", listed.Where(file => !File.Exists(file))), "Listed, but not a file.");
        Assert.AreEqual("", string.Join(", ", Repository.Files(project, "*.cs").Except(listed)), "On disk, but not listed.");
        Assert.Contains(Repository.PathOf("build/Version.cs"), listed);
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void ReferencesAreThoseOfPackagesConfig(string project)
    {
        var restored = XDocument.Load(Repository.PathOf($"{project}/packages.config")).Descendants("package")
            .Select(package => $"{package.Attribute("id").Value}.{package.Attribute("version").Value}");
        var referenced = Elements(project, "HintPath").Select(hint => hint.Value.Split('\\')[2]).Distinct();
        CollectionAssert.AreEquivalent(restored.ToList(), referenced.ToList());
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void TheSolutionBuildsAndDeploysIt(string project)
    {
        string guid = Elements(project, "ProjectGuid").Single().Value;
        Assert.Contains($$"""Project("{11A8DD76-328B-46DF-9F39-F559912D0360}") = "{{project}}", "{{project}}\{{project}}.nfproj", "{{guid}}""", Solution);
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
        string[] expected = [$"{sample}.nfproj", .. Elements(sample, "ProjectReference").Select(reference => reference.Attribute("Include").Value)];
        CollectionAssert.AreEquivalent(expected, solution.Split('"').Where(word => word.EndsWith("proj", StringComparison.Ordinal)).ToList());
        foreach (string path in expected)
        {
            string guid = Elements(Path.GetFileNameWithoutExtension(path.Split('\\')[^1]), "ProjectGuid").Single().Value;
            Assert.IsTrue(Configurations.All(configuration => solution.Contains($"{guid}.{configuration}|Any CPU.Deploy.0", StringComparison.Ordinal)), path);
        }
    }

    private static IEnumerable<XElement> Elements(string project, string name) =>
        XDocument.Load(Repository.PathOf($"{project}/{project}.nfproj")).Descendants().Where(element => element.Name.LocalName == name);
}
