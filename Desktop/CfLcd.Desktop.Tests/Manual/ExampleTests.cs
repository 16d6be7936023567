using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class ExampleTests
{
    public static IEnumerable<string> Places => Example.All.Select(example => example.Place);

    [TestMethod]
    [DynamicData(nameof(Places))]
    public void EachExampleCompiles(string place)
    {
        Example example = Example.All.Single(each => each.Place == place);
        Assert.IsNotEmpty(example.IsDesktop ? CompileForDesktop(example) : CompileAsFirmware(example));
    }

    [TestMethod]
    public void AnExampleThatTheBoardsCannotRunIsCaught()
    {
        Example planted = new("planted", 1, "screen.WriteRow(0, System.IO.Path.GetTempPath());", IsDesktop: false);
        Assert.Contains("Path", Assert.ThrowsExactly<InvalidOperationException>(() => CompileAsFirmware(planted)).Message);
    }

    [TestMethod]
    [DataRow("README.md", 10)]
    [DataRow("getting-started.md", 12)]
    public void TheFirstProgramIsShort(string page, int mostLines) => Assert.IsLessThanOrEqualTo(mostLines, Example.FirstOn(page).Code.Split('\n').Length);

    [TestMethod]
    public void TheSimulatorExamplePasses()
    {
        Type tests = Assembly.Load(CompileForDesktop(Example.FirstOn("simulator.md"))).GetExportedTypes().Single();
        MethodInfo test = tests.GetMethods().Single(method => method.IsDefined(typeof(TestMethodAttribute)));
        test.CreateDelegate<Action>(Activator.CreateInstance(tests))();
    }

    // The class is in an assembly of its own, which sees no internals.
    [TestMethod]
    public void TheMadeUpDisplayRunsAPanelWithAMenu()
    {
        Type display = Assembly.Load(CompileForDesktop(Example.FirstOn("own-display.md"))).GetExportedTypes().Single();
        WideGlass glass = new();
        VirtualClock clock = new();
        CustomModule lcd = new((DisplayProtocol)Activator.CreateInstance(display, glass), clock);
        Panel panel = new(lcd, new Label(0, 3, 40, "Ready", Alignment.Right)) { Menu = new Menu("Settings", new ToggleItem("Pump", true)) };
        string RowAfter(Key down, int row)
        {
            glass.Down = down;
            for (int poll = 0; poll < 20; poll++, clock.Advance(10))
            {
                panel.Poll();
            }

            return Encoding.ASCII.GetString(glass.Cells, 40 * row, 40);
        }

        Assert.AreEqual("Ready".PadLeft(40), RowAfter(Key.None, 3));
        Assert.AreEqual(">Pump".PadRight(38) + "On", RowAfter(Key.Enter, 0));
    }

    private static byte[] CompileAsFirmware(Example example)
    {
        using ScratchFolder folder = new();
        return File.ReadAllBytes(Firmware.Compile(folder.Path, example.AssemblyFile, [example.Source], Firmware.TestFramework[0], Firmware.Gpio));
    }

    private static byte[] CompileForDesktop(Example example) => DesktopCode.Compile(example.AssemblyFile, example.Code.Contains("Samples.Thermostat")
        ? [example.Source, .. Repository.Files("Samples.Esp32/App/Thermostat", "*.cs").Select(File.ReadAllText)]
        : [example.Source]);

    /// <summary>The hardware behind the made-up display.</summary>
    private sealed class WideGlass : II2cLink
    {
        public byte[] Cells { get; } = new byte[160];

        public Key Down { get; set; }

        public int Address { get; set; }

        public LcdStatus Read(byte[] buffer, int count)
        {
            buffer[0] = (byte)Down;
            return LcdStatus.Ok;
        }

        public LcdStatus Write(byte[] buffer, int count)
        {
            if (buffer is [1, byte column, byte row, ..])
            {
                Array.Copy(buffer, 3, Cells, (40 * row) + column, count - 3);
            }

            return LcdStatus.Ok;
        }

        public void Dispose()
        {
        }
    }
}
