using System;
using System.Linq;
using System.Text.RegularExpressions;
using CfLcd.Emulator;
using CfLcd.Nano;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Whole programs on the STM32 firmware, with the real bus packages. The firmware takes about a second to start.</summary>
[TestClass]
[DoNotParallelize]
[TestCategory("Emulator")]
public partial class EmulatorTests
{
    [TestMethod]
    [DataRow("cfa533-i2c", true)]
    [DataRow("cfa533", true)]
    [DataRow("cfa635", true)]
    [DataRow("lk202", true)]
    [DataRow("lk202-i2c", true)]
    [DataRow("cfa632", false)]
    [DataRow("hd44780-16x2", false)]
    public void TheReadmesProgramRuns(string model, bool hasKeys)
    {
        string program = Constructor().Replace(Example.FirstOn("README.md").Code, "var lcd = Open.Module();");
        Recording recording = EmulatedBoard.Run(new Scenario(model, Seconds: 4) { Script = [.. Cue.Tap(2000, Key.Up), .. Cue.Tap(3000, Key.Down)] }, program);

        // An LK202's two ROMs have no degree sign in common.
        Assert.AreEqual(model.StartsWith("lk202", StringComparison.Ordinal) ? "Boiler 21.5oC" : "Boiler 21.5°C", recording.GlassAt(2000).Trim());
        Assert.AreEqual(hasKeys ? "Warmer" : "", recording.GlassAt(2200).Split('\n')[1].Trim());
        Assert.AreEqual(hasKeys ? "Press Up" : "", recording.GlassAt(3200).Split('\n')[1].Trim());
        Assert.AreEqual("", recording.Violations);
    }

    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa533")]
    [DataRow("cfa635")]
    public void TheThermostatTakesASettingAndOutlivesFaults(string model)
    {
        Cue[] script =
        [
            .. new[] { Key.Enter, Key.Enter, Key.Up, Key.Enter }.SelectMany((key, index) => Cue.Tap(3000 + (600 * index), key)),
            new(6000, Act.Restart), new(12_000, Act.Unplug), new(14_000, Act.Plug), .. Cue.Tap(16_000, Key.Cancel),
        ];
        Recording recording = EmulatedBoard.Run(new Scenario(model, Seconds: 17) { Script = script, JitterUs = 1000 }, Deployment.Thermostat());
        Assert.Contains("Heat", recording.GlassAt(3000));
        Assert.MatchesRegex(@">Target +22\.0°C", recording.GlassAt(5900));
        Assert.DoesNotContain("Target", recording.GlassAt(6001));
        Assert.MatchesRegex(@">Target +22\.0°C", recording.GlassAt(11_000));
        Assert.Contains("Heat", recording.GlassAt(17_000));
        Assert.AreEqual(1, recording.FlashWrites);
        Assert.AreEqual("", recording.Violations);
    }

    // On a timer's thread, a catch inside one of our finally blocks would send the interpreter to a wild address.
    [TestMethod]
    public void AHandlerMayCatchItsOwnExceptionWhileATimerPolls()
    {
        Recording recording = EmulatedBoard.Run(new Scenario("cfa635", Seconds: 4) { Script = [.. Cue.Tap(2000, Key.Up), .. Cue.Tap(3000, Key.Down)] }, """
            using System;
            using System.Threading;

            var panel = new CfLcd.Nano.Widgets.Panel(Open.Module());
            panel.KeyPressed += (_, key) =>
            {
                try { throw new InvalidOperationException(); }
                catch (InvalidOperationException) { Console.WriteLine("key " + (int)key); }
            };
            using var timer = new Timer(_ => panel.Poll(), null, 0, 20);
            Thread.Sleep(Timeout.Infinite);
            """);
        CollectionAssert.AreEqual(new[] { Key.Up, Key.Down }, EmulatedBoard.KeysIn(recording));
        Assert.DoesNotContain("Uncaught", string.Join('\n', recording.Output.Select(line => line.Text)));
    }

    [TestMethod]
    public void AStoreMayCatchItsOwnExceptionOrThrowWhileATimerSaves()
    {
        Recording recording = EmulatedBoard.Run(new Scenario("cfa635", Seconds: 3), """
            using System;
            using System.Threading;
            using CfLcd.Nano.Widgets;

            var target = new NumberItem("Target", 215, 50, 300) { Id = 1 };
            var settings = new StoredSettings(new Card(), target);
            using var timer = new Timer(_ => { target.Value++; Console.WriteLine("saved " + settings.Save()); }, null, 100, 400);
            Thread.Sleep(Timeout.Infinite);

            class Card : ISettingsStore
            {
                private int _writes;
                public int Copies => 2;
                public int Capacity => 64;
                public byte[] Read(int copy) { try { throw new InvalidOperationException(); } catch (Exception) { return new byte[0]; } }
                public bool Write(int copy, byte[] data) => ++_writes == 1 ? throw new InvalidOperationException() : Read(copy) != null;
            }
            """);
        Assert.StartsWith("saved False|saved True|saved True", string.Join('|', recording.Output.Select(line => line.Text).Where(text => text.StartsWith("saved", StringComparison.Ordinal))));
    }

    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa635")]
    public void AJogEndsWithin300MsOfAPulledCableARestartOrAStall(string model)
    {
        int[] doubts = [4000, 9000, 14_000];
        Cue[] script =
        [
            .. doubts.SelectMany(time => (Cue[])[new(time - 1000, Act.Press, Key.Up), new(time + 3000, Act.Release, Key.Up)]),
            new(4000, Act.Unplug), new(6000, Act.Plug), new(9000, Act.Restart),
        ];
        Recording recording = EmulatedBoard.Run(new Scenario(model, Seconds: 18) { Script = [.. script.OrderBy(cue => cue.Milliseconds)] }, """
            using System;
            using System.Threading;
            using CfLcd.Nano.Widgets;

            var jog = new HoldItem("Jog");
            var panel = new Panel(Open.Module()) { Menu = new Menu("Menu", jog) };
            panel.Open(jog);
            int holds = 0;
            new Thread(() =>
            {
                for (bool was = false; ; Thread.Sleep(10))
                {
                    if (was != jog.IsHeld) { was = !was; holds += was ? 1 : 0; Console.WriteLine(was ? "jog on" : "jog off"); }
                }
            }).Start();
            while (holds < 3) { panel.PollFor(100); }
            panel.PollFor(800);
            Console.WriteLine("stall");
            Thread.Sleep(1000);
            while (true) { panel.PollFor(100); }
            """);
        Line[] changes = [.. recording.Output.Where(line => line.Text.StartsWith("jog", StringComparison.Ordinal))];
        Assert.AreEqual("on off on off on off", string.Join(' ', changes.Select(line => line.Text[4..])));
        double[] causes = [doubts[0], doubts[1], recording.Output.Single(line => line.Text == "stall").Milliseconds];
        double[] delays = [.. causes.Select((time, index) => changes[(2 * index) + 1].Milliseconds - time)];
        Console.WriteLine($"{model}: {string.Join(", ", delays.Select(delay => $"{delay:0} ms"))}");
        Assert.IsTrue(delays.All(delay => delay is > 0 and < 300));
    }

    [GeneratedRegex("var lcd = .*")]
    private static partial Regex Constructor();
}
