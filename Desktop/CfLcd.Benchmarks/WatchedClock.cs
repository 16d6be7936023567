namespace CfLcd.Benchmarks;

/// <summary>A virtual ESP32's clock: a 10 ms tick, and a wall clock that can be set. The world goes on while the driver sleeps on it.</summary>
internal sealed class WatchedClock(Action watch) : IClock
{
    private const int TickUs = 10_000;

    public VirtualClock World { get; } = new(tick: TickUs / 1000, isSteady: false);

    /// <summary>Microseconds spent in real sleeps. A yield keeps the processor awake.</summary>
    public long Asleep { get; private set; }

    public long Microseconds => World.Microseconds;

    public bool IsSteady => false;

    public void Sleep(int milliseconds)
    {
        long start = World.Elapsed;
        long end = milliseconds == 0 ? start + 100 : ((start / TickUs) + ((milliseconds + 9) / 10)) * TickUs;
        while (World.Elapsed < end)
        {
            watch();
            World.Pass(Math.Min(250, end - World.Elapsed));
        }

        Asleep += milliseconds == 0 ? 0 : end - start;
    }
}
