using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Emulator;
using CfLcd.Nano;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The firmware's own receive ring, whose race can put it out of step.</summary>
[TestClass]
[DoNotParallelize]
[TestCategory("Emulator")]
public class EmulatedRingTests
{
    private const int StartedMs = 2000;

    private static readonly Key[] Keys = [Key.Up, Key.Down, Key.Left, Key.Right, Key.Enter, Key.Cancel];

    private static int Seconds => int.TryParse(Environment.GetEnvironmentVariable("CFLCD_EMULATED_SECONDS"), out int seconds) ? seconds : 30;

    [TestMethod]
    [DataRow("cfa635")]
    [DataRow("cfa533")]
    public void AGlassThatIsAlwaysRedrawnNeverFreezes(string model)
    {
        Random random = new(4101);
        List<Cue> script = [];
        for (double time = StartedMs; time < (Seconds - 2) * 1000; time += 250 + (1500 * random.NextDouble()))
        {
            script.AddRange(Cue.Tap(time, Keys[random.Next(Keys.Length)]));
        }

        Recording recording = EmulatedBoard.Run(new Scenario(model, Seconds) { Script = script, JitterUs = 1000, Seed = 4101 }, Deployment.Program("Counter", model));
        Key[] pressed = [.. script.Where(cue => cue.Act == Act.Press).Select(cue => cue.Key)];
        double still = EmulatedBoard.LongestStill(recording, StartedMs, Seconds * 1000);
        Console.WriteLine($"{model}: {recording.RingBreaks.Count} ring breaks, still for {still:0} ms, {EmulatedBoard.KeysIn(recording).Length} of {pressed.Length} keys");
        Assert.IsLessThan(3000, still);
        CollectionAssert.AreEqual(pressed, EmulatedBoard.KeysIn(recording));
    }

    [TestMethod]
    [DataRow("cfa635")]
    [DataRow("cfa533")]
    public void AModuleIsBackWithinTwoSecondsOfABreak(string model)
    {
        int[] slips = [1, -1, 4, -5];
        Cue[] script = [.. slips.SelectMany((bytes, index) => Cue.Tap(5000 + (3000 * index), Keys[index]).Append(new Cue(3000 + (3000 * index), Act.Slip, Number: bytes)))];
        Recording recording = EmulatedBoard.Run(new Scenario(model, Seconds: 15) { Script = script }, Deployment.Program("Counter", model));
        Assert.HasCount(slips.Length, recording.RingBreaks);
        Console.WriteLine($"{model}: still for {EmulatedBoard.LongestStill(recording, StartedMs, 15_000):0} ms");
        Assert.IsLessThan(2000, EmulatedBoard.LongestStill(recording, StartedMs, 15_000));
        CollectionAssert.AreEqual(Keys[..slips.Length], EmulatedBoard.KeysIn(recording));
    }

    [TestMethod]
    public void APortThatWillNotOpenIsNamed()
    {
        Recording recording = EmulatedBoard.Run(new Scenario("cfa635", Seconds: 2), """
            try { new CfLcd.Nano.Cfa635(new System.IO.Ports.SerialPort("COM1")); }
            catch (System.ArgumentException fault) { System.Console.WriteLine(fault.Message); }
            """);
        Assert.Contains(line => line.Text.StartsWith("COM1 would not open", StringComparison.Ordinal), recording.Output);
    }
}
