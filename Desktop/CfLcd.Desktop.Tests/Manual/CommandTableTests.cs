using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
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

    private static readonly string[] Columns = ["cfa533-i2c", "cfa533", "cfa631", "cfa633", "cfa635", "xes635", "cfa735", "cfa632 cfa634", "lk202", "lk202-i2c", "vk202"];

    private static readonly Dictionary<string, string[]> Table = File.ReadLines(Repository.PathOf("docs/modules.md"))
        .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
        .Select(line => line.Replace("`", "").Trim('|').Split('|', StringSplitOptions.TrimEntries))
        .ToDictionary(cells => cells[0], cells => cells[1..]);

    public static IEnumerable<string> Rows => Table.Keys.Union(CommandCalls.ByRow.Keys);

    [TestMethod]
    [DynamicData(nameof(Rows))]
    public void EachCellIsTrue(string row)
    {
        Assert.HasCount(Columns.Length, Table[row]);
        foreach ((string models, string cell) in Columns.Zip(Table[row]))
        {
            Rig.ForEach(models, rig => Check(rig, CommandCalls.ByRow[row], cell));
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
