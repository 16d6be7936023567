using System;
using CfLcd.Emulator;
using CfLcd.Nano;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The emulated board's scripts, which need no emulator to read.</summary>
[TestClass]
public class ScriptParsingTests
{
    [TestMethod]
    public void EachFormOfLineIsRead()
    {
        Assert.AreEqual(new Cue(1500.5, Act.Press, Key.Enter), Cue.Parse("1500.5\tPRESS enter"));
        Assert.AreEqual(new Cue(20, Act.Slip, Number: -1), Cue.Parse("20 slip -1"));
        Assert.AreEqual(new Cue(0, Act.Unplug), Cue.Parse("0 unplug"));
    }

    [TestMethod]
    [DataRow("press up", "must be milliseconds")]
    [DataRow("10 jump", "one of press, release")]
    [DataRow("10 press 3", "must end in up")]
    [DataRow("10 noise 101", "0 to 100")]
    [DataRow("10 plug now", "must end after 'plug'")]
    public void ABadLineIsNamed(string line, string advice)
    {
        string message = Assert.ThrowsExactly<FormatException>(() => Cue.Parse(line)).Message;
        Assert.Contains(line, message);
        Assert.Contains(advice, message);
    }
}
