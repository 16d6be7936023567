using CfLcd.Cli.Targets;

namespace CfLcd.Benchmarks;

/// <summary>Plays workloads to a simulated module on the virtual clock, so every figure is exact and repeatable.</summary>
internal sealed class Bench
{
    private const int FrameMicroseconds = 125_000;

    public Bench(Model model, VirtualClock? clock = null)
    {
        Clock = clock ?? new VirtualClock();
        Module = model.Simulate(Clock);
        Lcd = model.OpenOn(Module, Clock);
    }

    public VirtualClock Clock { get; }

    public SimulatedModule Module { get; }

    public LcdModule Lcd { get; }

    private long Bytes => Module.Cable.BytesFromHost + Module.Cable.BytesFromModule;

    public Workload Load(string kind) => Workload.Load(kind, Module.Columns, Module.Rows);

    /// <summary>The bytes both ways, and the time, that flushing every frame after the first takes.</summary>
    public (long Bytes, long Microseconds) Flush(Workload workload)
    {
        Lcd.CheckInterval = 0;
        Show(workload.Frames[0]);
        long bytes = Bytes;
        long time = 0;
        foreach (string[] frame in workload.Frames.Skip(1))
        {
            // A prime number of milliseconds, so that frames start all over the scheduler's tick.
            Clock.Advance(127);
            long start = Clock.Elapsed;
            Show(frame);
            time += Clock.Elapsed - start;
        }

        return (Bytes - bytes, time);
    }

    /// <summary>The bytes both ways at 8 frames a second, with the background check and key polls running between frames.</summary>
    public long Play(Workload workload)
    {
        Show(workload.Frames[0]);
        long bytes = Bytes;
        long due = Clock.Elapsed;
        foreach (string[] frame in workload.Frames.Skip(1))
        {
            for (due += FrameMicroseconds; Clock.Elapsed < due; Clock.Sleep(1))
            {
                Lcd.Poll();
            }

            Show(frame);
        }

        return Bytes - bytes;
    }

    private void Show(string[] frame)
    {
        Workload.Draw(Lcd.Screen, frame);
        LcdStatus status = Lcd.Flush();
        string expected = string.Join('\n', frame.Select(row => row.PadRight(Module.Columns)));
        if (status != LcdStatus.Ok || Module.Text != expected || Module.Violations.Length > 0)
        {
            throw new InvalidOperationException($"{status}. The glass shows\n{Module.Text}\nin place of\n{expected}\n{Module.Violations}");
        }
    }
}
