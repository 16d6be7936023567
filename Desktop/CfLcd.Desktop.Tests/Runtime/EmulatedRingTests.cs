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
    [DataRow(true, true, 14)]
    [DataRow(true, false, 0)]
    [DataRow(false, true, 0)]
    public void ALineIsDeadUnlessThePortsInversionMatches(bool isLineInverted, bool isPortInverted, int bytes)
    {
        // A tap is two reports of five bytes, and the answer to Clear is four.
        Recording recording = EmulatedBoard.Run(new Scenario("cfa635", Seconds: 3) { IsInverted = isLineInverted, Script = Cue.Tap(StartedMs, Key.Up) }, $$"""
            var port = new System.IO.Ports.SerialPort("COM6", 115200);
            port.Open();
            port.InvertSignalLevels = {{(isPortInverted ? "true" : "false")}};
            System.Threading.Thread.Sleep(1500);
            port.Write(new byte[] { 6, 0, 0x97, 0x5B }, 0, 4);
            System.Threading.Thread.Sleep(100);
            System.Console.WriteLine("waiting " + port.BytesToRead);
            """);
        Assert.Contains(line => line.Text == $"waiting {bytes}", recording.Output);
    }

    [TestMethod]
    public void AnInvertedLinkIsBackWithinTwoSecondsOfABreak()
    {
        const int slipMs = 3000;
        Cue[] script = [new(slipMs, Act.Slip, Number: 1), .. Cue.Tap(5500, Key.Enter)];
        Recording recording = EmulatedBoard.Run(new Scenario("cfa635", Seconds: 7) { IsInverted = true, Script = script }, Deployment.Program("Counter", "cfa635"));
        Assert.IsLessThan(500, EmulatedBoard.LongestStill(recording, StartedMs, slipMs), "The link must work before the slip.");
        Assert.HasCount(1, recording.RingBreaks);
        Assert.IsLessThan(2000, EmulatedBoard.LongestStill(recording, slipMs, 7000), "Drawing must resume after the slip.");
        CollectionAssert.AreEqual(new[] { Key.Enter }, EmulatedBoard.KeysIn(recording));
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(-1)]
    public void AnLk202HearsTapsAgainAfterABreak(int bytes)
    {
        const int curedMs = 6000;
        Key[] later = [Key.Left, Key.Right, Key.Enter];

        // A ring slips only during a read, so one tap comes before the slip. Two more meet the broken ring.
        Cue[] script =
        [
            .. Cue.Tap(2500, Key.Cancel), new(3000, Act.Slip, Number: bytes), .. Cue.Tap(3200, Key.Up), .. Cue.Tap(3600, Key.Down),
            .. later.SelectMany((key, index) => Cue.Tap(curedMs + (600 * index), key)),
        ];
        Recording recording = EmulatedBoard.Run(new Scenario("lk202", Seconds: 8) { Script = script }, Deployment.Program("Counter", "lk202"));
        Assert.HasCount(1, recording.RingBreaks);
        CollectionAssert.AreEqual(later, EmulatedBoard.KeysIn(recording, from: curedMs));
    }

    [TestMethod]
    public void ATapThatCausesABreakIsNotLost()
    {
        Key[] tapped = [.. Keys, .. Keys];
        Cue[] script = [.. tapped.Select((key, index) => new Cue(StartedMs + (1537 * index), Act.Race, key))];

        // With one row to draw, the raced read ends the frame, and no later reply pushes the key's report out.
        Recording recording = EmulatedBoard.Run(new Scenario("cfa635", Seconds: 21) { Script = script }, """
            CfLcd.Nano.LcdModule lcd = Open.Module();
            lcd.KeyPressed += (_, key) => System.Console.WriteLine("key " + (int)key);
            for (int turn = 0; ; turn++)
            {
                lcd.Screen.WriteRow(0, turn.ToString());
                lcd.PollFor(100);
            }
            """);
        Assert.HasCount(tapped.Length, recording.RingBreaks);
        CollectionAssert.AreEqual(tapped, EmulatedBoard.KeysIn(recording), $"Heard {string.Join(' ', EmulatedBoard.KeysIn(recording))}.");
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
