using System;
using System.IO;
using CfLcd.Emulator;
using CfLcd.Tooling;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Where the emulator says that a program's errors are, which needs no emulator to check.</summary>
[TestClass]
public class CompileErrorTests
{
    [TestMethod]
    public void EachErrorGivesItsFileAndLine()
    {
        using ScratchFolder folder = new();
        (string main, string pump) = (folder.PathOf("Main.cs"), folder.PathOf("My pump.cs"));
        File.WriteAllText(main, "Pump.Start();\nPump.Stop();\n");
        File.WriteAllText(pump, "class Pump\r\n{\r\n    public static void Start() => Missing();\r\n}\r\n");
        string errors = ErrorsIn(SourceFile.Read(main), SourceFile.Read(pump));
        Assert.Contains($"{main}(2,6): error CS0117", errors);
        Assert.Contains($"{pump}(3,35): error CS0103", errors);
    }

    [TestMethod]
    public void TheDefinesBeforeOneOfOurProgramsDoNotMoveItsLines()
    {
        int lastLine = File.ReadAllLines(Repository.PathOf("Desktop/CfLcd.Emulator/Programs/Open.cs")).Length;
        string errors = ErrorsIn(SourceFile.Unnamed(Deployment.OpenerOf("cfa635", isInverted: true) + "#error planted"));
        Assert.Contains($"Programs/Open.cs({lastLine + 1},8): error CS1029", errors);
    }

    private static string ErrorsIn(params SourceFile[] files)
    {
        using ScratchFolder folder = new();
        return Assert.ThrowsExactly<InvalidOperationException>(() => Compiler.Compile(folder.PathOf("Program.exe"), LanguageVersion.CSharp9, files, Firmware.Libraries)).Message;
    }
}
