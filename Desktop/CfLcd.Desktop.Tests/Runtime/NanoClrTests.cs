using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;
using Mono.Cecil;

namespace CfLcd.Desktop.Tests;

/// <summary>Runs the firmware tests on the real interpreter.</summary>
[TestClass]
[DoNotParallelize]
[TestCategory("nanoCLR")]
public class NanoClrTests
{
    // NANO_TEST_FRAMEWORK names the official package's lib folder.
    private static string[] Launcher => Environment.GetEnvironmentVariable("NANO_TEST_FRAMEWORK") is { Length: > 0 } official
        ? [.. Firmware.TestFramework.Select(standIn => Path.Combine(official, Path.GetFileName(standIn)))]
        : Firmware.TestFramework;

    [TestInitialize]
    public void SkipWithoutTheInterpreter()
    {
        if (!NanoClr.IsAvailable)
        {
            Assert.Inconclusive(NanoClr.WhyUnavailable);
        }
    }

    [TestMethod]
    public void TheWholeSuitePasses() => Assert.AreEqual("", string.Concat(Firmware.Suites.AsParallel().Select(suite => Problems(suite))));

    [TestMethod]
    public void TheAdaptersAndSamplesRunOnTheVirtualBoard()
    {
        using ScratchFolder folder = new();
        IEnumerable<string> sources = Repository.Files("Desktop/CfLcd.Board.Tests/Firmware", "*.cs")
            .Concat(Repository.Files("Samples.Esp32/App/Thermostat", "*.cs")).Select(File.ReadAllText);
        string[] samples = [.. Firmware.Samples.Select(sample => AsLibrary(sample, folder))];
        Assert.AreEqual("", Problems(Firmware.Compile(folder.Path, "NFUnitTest.dll", sources, [.. samples, Launcher[0]]), samples));
    }

    [TestMethod]
    public void TheLibrariesStayUnderTheirFlashCeilings()
    {
        using ScratchFolder folder = new();
        long BytesOf(string assembly) => new FileInfo(NanoClr.Convert(assembly, Firmware.Libraries, folder.Path)).Length;
        Assert.IsLessThan(110 * 1024, BytesOf(Firmware.Driver));
        Assert.IsLessThan(88 * 1024, BytesOf(Firmware.Widgets));
    }

    [TestMethod]
    public void AFailureOrAMissingReportIsNoticed()
    {
        using ScratchFolder folder = new();
        string problems = Problems(Firmware.Compile(folder.Path, "NFUnitTest.dll", ["""
            using nanoFramework.TestFramework;
            namespace Planted
            {
                [TestClass] public class Cases { [TestMethod] public void Fails() => Assert.AreEqual(1, 2); }
                [TestClass] public class Hidden { [TestMethod] private void NeverRuns() { } }
            }
            """], Launcher[0]));
        Assert.Contains("Test failed,Planted.Cases.Fails", problems);
        Assert.Contains("Planted.Hidden.NeverRuns passed 0 of 1", problems);
    }

    // The interpreter exits cleanly whatever happens, so each test must be seen to report.
    private static string Problems(string tests, params string[] others)
    {
        string[] output = NanoClr.Run([.. others, tests, .. Launcher]);
        ILookup<string, string> passed = output.Where(line => line.StartsWith("Test passed,", StringComparison.Ordinal))
            .Select(line => line.Split(',')[1]).ToLookup(name => name[..name.LastIndexOf('.')]);
        using ModuleDefinition module = ModuleDefinition.ReadModule(tests);
        var expected = module.Types.SelectMany(type => type.Methods).Where(method => Count(method, "TestMethodAttribute") > 0)
            .Select(method => (Name: $"{method.DeclaringType.FullName}.{method.Name}", Cases: Math.Max(1, Count(method, "DataRowAttribute")))).ToList();
        Assert.IsNotEmpty(expected);
        Console.WriteLine($"{passed.Sum(cases => cases.Count())} of {expected.Sum(test => test.Cases)} passed on nanoCLR under {Launcher[1]}");
        string[] missing = [.. expected.Where(test => passed[test.Name].Count() != test.Cases).Select(test => $"{test.Name} passed {passed[test.Name].Count()} of {test.Cases}")];
        return missing.Length == 0 ? "" : string.Join('\n', [.. output.Where(line => line.StartsWith("Test failed", StringComparison.Ordinal)), .. missing, .. output.TakeLast(15)]);
    }

    // The launcher must be the only entry point. The tests call each sample's Main themselves.
    private static string AsLibrary(string program, ScratchFolder folder)
    {
        string library = folder.PathOf(Path.ChangeExtension(Path.GetFileName(program), ".dll"));
        using DefaultAssemblyResolver resolver = new();
        resolver.AddSearchDirectory(Path.GetDirectoryName(program));
        using ModuleDefinition module = ModuleDefinition.ReadModule(program, new ReaderParameters { AssemblyResolver = resolver });
        (module.EntryPoint, module.Kind) = (null, ModuleKind.Dll);
        module.Write(library);
        return library;
    }

    private static int Count(MethodDefinition method, string attribute) => method.CustomAttributes.Count(each => each.AttributeType.Name == attribute);
}
