using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Xml.Linq;
using CfLcd.Cli.Targets;
using CfLcd.Nano.Tests;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Each command on the simulator.</summary>
[TestClass]
public class CommandTests
{
    public static IEnumerable<string> Models => Rig.AllModels.Split(' ');

    [TestMethod]
    [DynamicData(nameof(Models))]
    public void DemoToursTheThermostat(string model)
    {
        CliRun run = CliRun.Of("demo", "--model", model);
        Assert.AreEqual((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("│>Target ", run.Output);
        Assert.Contains("│22.5°C ", run.Output);
        Assert.Contains("│192.168.001.050 ", run.Output);
    }

    [TestMethod]
    [DynamicData(nameof(Models))]
    public void PlayLeavesTheLastFrame(string model)
    {
        CliRun run = CliRun.WithInput("first\nframe\n---\n[last] $5\n", "play", "-", "--model", model);
        Assert.AreEqual((0, ""), (run.ExitCode, run.Error));
        Assert.MatchesRegex(@"│\[last\] \$5 +│\n│ +│[^f]*2 frames: \d+ bytes sent", run.Output);
    }

    [TestMethod]
    [DataRow("utf-8", true, "\r\n")]
    [DataRow("utf-8", false, "\r")]
    [DataRow("utf-16", true, "\r\n")]
    [DataRow("utf-16BE", true, "\n")]
    [DataRow("utf-32", true, "\n")]
    public void PlayReadsFilesAsPeopleSaveThem(string name, bool hasMark, string newline)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] file = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("old\n--- \nGrüße\n21°C".ReplaceLineEndings(newline))];
        Assert.Contains("│Grüße           │\n│21°C            │", CliRun.WithInput(file, "play", "-", "--model", "cfa533").Output);
    }

    [TestMethod]
    public void PlayNamesALegacyCodePageAsTheCauseAndReadsItWhenTold()
    {
        byte[] file = Encoding.Latin1.GetBytes("Boiler\n21°C\n");
        CliRun refused = CliRun.WithInput(file, "play", "-", "--model", "cfa533");
        Assert.AreEqual(2, refused.ExitCode);
        Assert.MatchesRegex("^Line 2 .* legacy code page.*--encoding", refused.Error);
        Assert.Contains("│21°C ", CliRun.WithInput(file, "play", "-", "--model", "cfa533", "--encoding", "windows-1252").Output);
    }

    [TestMethod]
    public void PlaySaysWhenTextWasCut()
    {
        CliRun run = CliRun.WithInput($"fits\n{new string('x', 1_000_000)}\nno room\n", "play", "-", "--model", "cfa533");
        Assert.AreEqual((0, "Text was cut to fit the 16x2 screen, first at line 2 of standard input.\n"), (run.ExitCode, run.Error));
    }

    [TestMethod]
    public void WriteShowsRowsTracesAndSavesAPicture()
    {
        using ScratchFolder folder = new();
        CliRun run = CliRun.Of("write", "--model", "cfa533", "--backlight", "50", "--save-boot", "--trace", "--picture", folder.PathOf("a.svg"), "--", "@home", "--");
        Assert.AreEqual("┌────────────────┐\n│@home           │\n│--              │\n└────────────────┘\n", run.Output);
        Assert.MatchesRegex("> 01 00 9F 16\n(?s:.*)> 0E 01 32 (?s:.*)> 04 00 ", run.Error);

        // Sixteen by two cells of five by eight dots.
        Assert.AreEqual(1280, XDocument.Load(folder.PathOf("a.svg")).Descendants().Attributes("d").Sum(path => path.Value.Count(letter => letter == 'M')));
    }

    [TestMethod]
    public void KeysPrintsPressesAndReleases() =>
        Assert.StartsWith("Up pressed\nUp released\nEnter pressed\n", CliRun.WithInput("up\nENTER\n", "keys", "--model", "cfa635").Output);

    [TestMethod]
    [DataRow("cfa635", "CFA635, hardware h1.1")]
    [DataRow("cfa735", "--model cfa735, or the Cfa735 class")]
    [DataRow("cfa533-i2c", "--model cfa533-i2c, or the Cfa533 class")]
    [DataRow("cfa533-i2c", "0 of 50 pings")]
    [DataRow("lk204-7t", "OrbitalModel.Lk204SevenKeys, ...), or --model lk204-7t")]
    [DataRow("lk202", "type 0x08, firmware 5.7")]
    [DataRow("cfa632", "│cflcd test ")]
    public void DiagnoseSuitsTheModel(string model, string expected) => Assert.Contains(expected, CliRun.Of("diagnose", "--model", model).Output);

    [TestMethod]
    [DataRow("", 2, "--help")]
    [DataRow("play frames.txt", 2, "--model")]
    [DataRow("play no-such-file --model cfa533", 2, "does not exist")]
    [DataRow("play - --model cfa533", 2, "no frames")]
    [DataRow("play - --model cfa533 --interval -1", 2, "--interval")]
    [DataRow("play - --model cfa533 --encoding martian", 2, "no encoding 'martian'")]
    [DataRow("write --model cfa999 a", 2, "the models are cfa533-i2c, ")]
    [DataRow("write --model cfa533 a b c", 2, "has 2 rows")]
    [DataRow("write --model cfa533 --baud 9600 a", 2, "19200, 115200")]
    [DataRow("write --model cfa533 --backlite 5", 2, "no option --backlite")]
    [DataRow("write --model cfa533 --backlight 101 a", 2, "0 to 100")]
    [DataRow("write --model cfa533-i2c --port x a", 2, "--i2c BUS")]
    [DataRow("write --model cfa533", 2, "nothing to write")]
    [DataRow("write --model cfa533 --led 0=red", 2, "--led needs a cfa635")]
    [DataRow("write --model cfa635 --led 4=red", 2, "0 to 3")]
    [DataRow("write --model cfa635 --led green", 2, "such as 0=green")]
    [DataRow("write --model cfa635 --led 0=blue", 2, "off, red, green or amber")]
    [DataRow("write --model cfa533 --row 2 a", 2, "--row must be 0 to 1")]
    [DataRow("write --model cfa533 --row 1 a b", 2, "has 2 rows")]
    [DataRow("write --model cfa533 --row 1 --backlight 5", 2, "--row needs the text")]
    [DataRow("write --model cfa533 --file -", 2, "no rows in standard input")]
    [DataRow("write --model cfa533 --file - a", 2, "not both")]
    [DataRow("write --model lk202 --row 1 --save-boot a", 2, "every row")]
    [DataRow("write --model lk202 --rom Greek a", 2, "--rom must be")]
    [DataRow("write --model cfa533 --baud fast a", 2, "--baud must be a whole number")]
    [DataRow("frobnicate", 2, "the commands are demo, ")]
    [DataRow("log --model cfa632 --keys", 2, "no keys")]
    [DataRow("keys --model cfa632", 2, "no keys")]
    [DataRow("simulate --model lk202-i2c --link x", 2, "serial model")]
    [DataRow("write --model cfa635 --port no-such-port a", 1, "does not exist")]
    [DataRow("write --model cfa533-i2c --i2c 9999 a", 1, "There is no /dev/i2c-9999")]
    public void AnErrorIsOneSentenceWithItsCause(string arguments, int exitCode, string cause)
    {
        CliRun run = CliRun.Of(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.AreEqual((exitCode, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Error);
        Assert.MatchesRegex(@"\A[^\n]+\.\n\z", run.Error);
    }

    // A test that runs as root cannot be refused a port, so these are the exceptions that the package throws.
    [TestMethod]
    [DataRow(13, "not allowed")]
    [DataRow(16, "is busy")]
    public void AForbiddenPortIsToldFromABusyOne(int errno, string cause) =>
        Assert.Contains(cause, Ports.Explain("port", exists: true, new UnauthorizedAccessException("", new IOException("", errno))));
}
