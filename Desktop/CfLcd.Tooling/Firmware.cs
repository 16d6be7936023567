using Microsoft.CodeAnalysis.CSharp;

namespace CfLcd.Tooling;

/// <summary>The assemblies of the fallback build, and a compiler for more like them.</summary>
public static class Firmware
{
    public static string Driver => Output("CfLcd.Nano", "CfLcd.Nano.dll");

    public static string Widgets => Output("CfLcd.Nano.Widgets", "CfLcd.Nano.Widgets.dll");

    public static string Hd44780 => Output("CfLcd.Nano.Hd44780", "CfLcd.Nano.Hd44780.dll");

    public static string Simulator => Output("CfLcd.Nano.Simulator", "CfLcd.Nano.Simulator.dll");

    /// <summary>The driver's tests and the widgets'. Together they have more code than one .pe file can hold.</summary>
    public static string[] Suites => [Output("CfLcd.Nano.Tests", "NFUnitTest.dll"), Output("CfLcd.Nano.Widgets.Tests", "NFUnitTest.dll")];

    public static string[] Samples => [Output("Samples.Esp32", "Samples.Esp32.exe"), Output("Samples.Stm32", "Samples.Stm32.exe")];

    /// <summary>The test framework's stand-in, then its launcher.</summary>
    public static string[] TestFramework =>
        [Output("CfLcd.Nano.Tests", "nanoFramework.TestFramework.dll"), Output("CfLcd.Nano.Tests", "nanoFramework.UnitTestLauncher.exe")];

    /// <summary>Enough of System.Device.Gpio to compile the manual's examples.</summary>
    public static string Gpio => Output("System.Device.Gpio", "CfLcd.VirtualBoard.Gpio.dll");

    /// <summary>The boards' mscorlib, and the virtual board.</summary>
    public static string[] Platform =>
    [
        Output("CfLcd.Nano", "mscorlib.dll"), Output("System.IO.FileSystem", "CfLcd.VirtualBoard.FileSystem.dll"),
        .. Directory.GetFiles(Output("Samples.Esp32", ""), "CfLcd.VirtualBoard.*.dll"),
    ];

    /// <summary>The platform, and our four libraries.</summary>
    public static string[] Libraries => [.. Platform, Driver, Widgets, Hd44780, Simulator];

    /// <summary>Compiles C# 9 against <see cref="Libraries"/> into a folder, and returns the assembly's path.</summary>
    /// <param name="folder">Where the assembly goes.</param>
    /// <param name="fileName">Its name: .exe for a program, .dll for a library.</param>
    /// <param name="sources">The text of each file.</param>
    /// <param name="references">Any other assemblies.</param>
    public static string Compile(string folder, string fileName, IEnumerable<string> sources, params string[] references) =>
        Compiler.Compile(Path.Combine(folder, fileName), LanguageVersion.CSharp9, sources, [.. Libraries, .. references]);

    private static string Output(string project, string file) => Repository.PathOf($"artifacts/firmware/{project}/{file}");
}
