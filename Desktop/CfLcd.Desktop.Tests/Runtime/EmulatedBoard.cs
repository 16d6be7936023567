using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Emulator;
using CfLcd.Nano;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Runs programs on the STM32 firmware, or skips the test if the bench is not set up.</summary>
internal static class EmulatedBoard
{
    private static readonly Lazy<Deployment> Libraries = new(() =>
    {
        Deployment deployment = new(Environment.GetEnvironmentVariable("CFLCD_LIBRARIES"));
        AppDomain.CurrentDomain.ProcessExit += (_, _) => deployment.Dispose();
        return deployment;
    });

    /// <summary>Runs a program, which may call <c>Open.Module()</c> for the scenario's model.</summary>
    public static Recording Run(Scenario scenario, params IEnumerable<string> sources)
    {
        if (Tools.WhyUnavailable is string reason)
        {
            Assert.Inconclusive(reason);
        }

        return Emulation.Run(Libraries.Value.With([Deployment.OpenerOf(scenario.Model, scenario.IsInverted), .. sources]), scenario);
    }

    /// <summary>The keys that a program printed as <c>key 2</c>, in order, from a time in milliseconds.</summary>
    public static Key[] KeysIn(Recording recording, double from = 0) =>
        [.. recording.Output.Where(line => line.Milliseconds >= from && line.Text.StartsWith("key ", StringComparison.Ordinal)).Select(line => Enum.Parse<Key>(line.Text[4..]))];

    /// <summary>The longest time for which the glass did not change, in milliseconds, between two times.</summary>
    public static double LongestStill(Recording recording, double from, double to)
    {
        double[] changes = [from, .. recording.Glass.Select(line => line.Milliseconds).Where(time => time > from && time < to), to];
        return changes.Zip(changes[1..], (earlier, later) => later - earlier).Max();
    }
}
