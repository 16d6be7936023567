using CfLcd.Emulator;

namespace CfLcd.Benchmarks;

/// <summary>What one second costs the processor while nothing happens.</summary>
internal sealed record IdleCost(double Instructions, double GarbageBytes, double I2cTransfers);

/// <summary>Measures whole programs on the emulated STM32F769, so the interpreter's time and the transfers both count.</summary>
internal sealed class Board(Deployment deployment, string model)
{
    // The firmware has started, and the first text is up.
    private const int SettledMs = 3000;

    // Two passes of the check.
    private const int IdleSeconds = 8;

    // A polled key waits anything up to 50 ms, so it takes this many to know the median within about 2 ms.
    private const int Keys = 144;
    private const int LongestAnswerMs = 300;
    private const int FramesOfEach = 20;

    /// <param name="program">A name in the emulator's Programs folder.</param>
    public IdleCost IdleCostOf(string program) => MeasureIdleCost(Deployment.Program(program, model));

    /// <summary>With no key pressed. Its simulated room still warms, so a number changes now and then.</summary>
    public IdleCost ThermostatIdleCost() => MeasureIdleCost(Deployment.Thermostat());

    /// <summary>Times keys that change every cell, in the README's loop.</summary>
    public double NewPageMs()
    {
        double[] presses = PressTimes(after: SettledMs);
        Cue[] script = [.. presses.SelectMany(time => Cue.Tap(time, Key.Up))];
        return MedianAnswer(Run(new Scenario(model, SecondsFor(presses)) { Script = script }, Deployment.Program("NewPage", model)), presses);
    }

    /// <summary>Times keys that go three rows down the thermostat's menu and back. That scrolls two rows, and not four.</summary>
    public double MenuMs()
    {
        double[] presses = PressTimes(after: SettledMs + 500);
        Cue[] script = [.. Cue.Tap(SettledMs, Key.Enter), .. presses.SelectMany((time, index) => Cue.Tap(time, index % 6 < 3 ? Key.Down : Key.Up))];
        return MedianAnswer(Run(new Scenario(model, SecondsFor(presses)) { Script = script }, Deployment.Thermostat()), presses);
    }

    /// <summary>The milliseconds a frame of each workload, from its first string to its last acknowledgement.</summary>
    public (double[] Driver, double[] Plain) FrameMs(int columns, int rows)
    {
        // Every row is its own string object, as if the application had just formatted it.
        IEnumerable<string> texts = Workload.Kinds.Select(kind => string.Join("\\n", Workload.Load(kind, columns, rows).Frames.Take(FramesOfEach).SelectMany(frame => frame)));
        string workloads = $"static class Workloads {{ public static string[][] Rows() => new[] {{ {string.Join(", ", texts.Select(text => $"\"{text}\".Split('\\n')"))} }}; }}";
        Recording recording = Run(new Scenario(model, Seconds: 10), Deployment.Program("Frames", model), Deployment.Program("PlainDriver", model), workloads);
        return (Printed(recording, "driver "), Printed(recording, "plain "));
    }

    private static double[] Printed(Recording recording, string name)
    {
        double[] times = [.. recording.Output.Where(line => line.Text.StartsWith(name, StringComparison.Ordinal)).Select(line => double.Parse(line.Text[name.Length..], provider: null) / 1000)];
        return times.Length == Workload.Kinds.Length ? times : throw new InvalidOperationException($"The frames did not finish:\n{string.Join('\n', recording.Output)}");
    }

    // At uneven times, so that they fall all over the key poll's interval.
    private static double[] PressTimes(int after)
    {
        Random random = new(1);
        return [.. Enumerable.Range(0, Keys).Select(index => after + (index * 410.0) + (random.NextDouble() * 100))];
    }

    private static int SecondsFor(double[] presses) => (int)((presses[^1] + LongestAnswerMs) / 1000) + 1;

    private static double MedianAnswer(Recording recording, double[] presses) => presses
        .Select(press => (recording.Glass.LastOrDefault(glass => glass.Milliseconds > press && glass.Milliseconds < press + LongestAnswerMs)
            ?? throw new InvalidOperationException($"The key at {press:0} ms changed nothing.")).Milliseconds - press)
        .Order().ElementAt(Keys / 2);

    private IdleCost MeasureIdleCost(params string[] sources)
    {
        Scenario scenario = new(model, Seconds: (SettledMs / 1000) + IdleSeconds + 1)
        {
            Script = [new(SettledMs, Act.Count), new(SettledMs + (IdleSeconds * 1000), Act.Count)],
            CountsGarbage = true,
        };
        List<Count> counts = Run(scenario, sources).Counts;
        double EachSecond(Func<Count, long> total) => (double)(total(counts[1]) - total(counts[0])) / IdleSeconds;
        return new(EachSecond(count => count.Instructions), EachSecond(count => count.AllocatedBytes), EachSecond(count => count.I2cTransfers));
    }

    private Recording Run(Scenario scenario, params string[] sources)
    {
        Recording recording = Emulation.Run(deployment.With([Deployment.OpenerOf(model), .. sources]), scenario);
        return recording.Violations.Length == 0 ? recording : throw new InvalidOperationException(recording.Violations);
    }
}
