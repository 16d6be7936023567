using System.Collections.Generic;
using System.IO;
using System.Linq;
using CfLcd.Nano;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;
using Mono.Cecil;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class PublicApiTests
{
    // The analyzer guards the desktop build. This extends that to the boards, whose adapters are other files.
    [TestMethod]
    public void TheBoardsHaveTheRecordedApi()
    {
        string[] desktop = [.. MembersOf(typeof(LcdModule).Assembly.Location).Where(member => !member.Contains("GlassPicture") && !member.Contains("Simulator.Preview"))];
        string[] boards = [.. new[] { Firmware.Driver, Firmware.Widgets, Firmware.Hd44780, Firmware.Simulator }.SelectMany(MembersOf)];
        Assert.IsNotEmpty(boards);
        Assert.AreEqual("", string.Join('\n', desktop.Except(boards)), "Only on the desktop.");
        Assert.AreEqual("", string.Join('\n', boards.Except(desktop)), "Only on the boards.");
    }

    [TestMethod]
    public void TheTimeAndDateItemsNeedNothingInternal()
    {
        using ScratchFolder folder = new();
        IEnumerable<string> sources = "TimeItem DateItem".Split(' ').Select(name => "#nullable enable\nusing CfLcd.Nano;\nusing CfLcd.Nano.Widgets;\n" +
            File.ReadAllText(Repository.PathOf($"CfLcd.Nano.Widgets/Menus/{name}.cs")).Replace("namespace CfLcd.Nano.Widgets", "namespace Outside"));
        Assert.IsTrue(File.Exists(Firmware.Compile(folder.Path, "Outside.dll", sources)));
    }

    [TestMethod]
    [DataRow("Desktop/CfLcd.Board.Tests/Firmware/Greenhouse.cs")]
    [DataRow("CfLcd.Nano.Widgets.Tests/Support/LiftStation.cs")]
    public void AControllerNeedsNothingInternal(string file)
    {
        using ScratchFolder folder = new();
        string source = File.ReadAllText(Repository.PathOf(file));
        Assert.IsTrue(File.Exists(Firmware.Compile(folder.Path, "Outside.dll", [source])));
    }

    private static List<string> MembersOf(string assembly)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(assembly);
        return
        [
            .. module.Types.Where(type => type.IsPublic).SelectMany(type => type.Methods
                .Where(method => (method.IsPublic || method.IsFamily) && method.Name is not ("BeginInvoke" or "EndInvoke"))
                .Select(method => method.FullName + string.Concat(method.Parameters.Select(parameter => $" {parameter.Name}={parameter.Constant}")))
                .Concat(type.Fields.Where(field => field.IsPublic).Select(field => $"{field.FullName}={field.Constant}"))
                .Append($"{type.FullName} : {type.BaseType}")),
        ];
    }
}
