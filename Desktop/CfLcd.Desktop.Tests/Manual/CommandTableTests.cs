using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using CfLcd.Cli.Targets;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Runs each cell of the manual's table of commands. Its codes were copied from the datasheets.</summary>
[TestClass]
public class CommandTableTests
{
    private const string Lacks = "–";
    private const string Ditto = "same";
    private const string EveryPacketModule = "Every model";

    // The models that each heading stands for.
    private static readonly Dictionary<string, string> Columns = new()
    {
        ["CFA533 I²C"] = "cfa533-i2c",
        ["CFA533 serial"] = "cfa533",
        ["CFA631"] = "cfa631",
        ["CFA633"] = "cfa633",
        ["CFA635"] = "cfa635",
        ["XES635"] = "xes635",
        ["CFA735"] = "cfa735",
        ["CFA632, CFA634"] = "cfa632 cfa634",
        ["LK202"] = "lk202",
        ["LK202 I²C"] = "lk202-i2c",
        ["VK202"] = "vk202",
    };

    private static readonly (string Row, string Column, string Cell)[] Cells = [.. ReadTables()];

    public static IEnumerable<string> Rows => Cells.Select(cell => cell.Row).Union(CommandCalls.ByRow.Keys);

    // A call that a table leaves out is one that its modules lack.
    [TestMethod]
    [DynamicData(nameof(Rows))]
    public void EachCellIsTrue(string row)
    {
        Assert.Contains(cell => cell.Row == row, Cells);
        foreach ((string column, string models) in Columns)
        {
            bool isPacketModule = Model.Named(models.Split(' ')[0]).Simulate(new VirtualClock()) is SimulatedPacketModule;
            string cell = Cells.SingleOrDefault(cell => cell.Row == row && (cell.Column == column || (cell.Column == EveryPacketModule && isPacketModule))).Cell ?? Lacks;
            Rig.ForEach(models, rig => Check(rig, CommandCalls.ByRow[row], cell));
        }
    }

    private static IEnumerable<(string, string, string)> ReadTables()
    {
        string[] headings = [];
        foreach (string line in File.ReadLines(Repository.PathOf("docs/commands.md")))
        {
            string[] cells = line.Replace("`", "").Trim('|').Split('|', StringSplitOptions.TrimEntries);
            headings = cells[0] == "Call" ? cells : headings;
            for (int column = 1; column < cells.Length && line.StartsWith("| `", StringComparison.Ordinal); column++)
            {
                cells[column] = cells[column] == Ditto ? cells[column - 1] : cells[column];
                yield return (cells[0], headings[column], cells[column]);
            }
        }
    }

    private static void Check(Rig rig, Action<CommandCalls> row, string cell)
    {
        rig.FitScab();
        if (rig.Lcd is PacketModule or Lk202)
        {
            rig.Module.Attach(new OneWireDevice([0x28, 1, 2, 3, 4, 5, 6, 7]));
        }

        CommandCalls calls = new(rig);
        row(calls);
        string sent = rig.TakeSent(withPings: cell == "0");
        calls.Results.ForEach(status => Expect.Status(cell == Lacks ? LcdStatus.NotSupported : LcdStatus.Ok, status, rig.Name));
        if (cell == Lacks)
        {
            Assert.AreEqual("", sent, rig.Name);
            return;
        }

        foreach (string code in cell.Split(", "))
        {
            Assert.Contains(rig.Lcd is PacketModule ? $", {int.Parse(code, CultureInfo.InvariantCulture):X2} " : $" {code} ", $", {sent} ", rig.Name);
        }
    }
}
