namespace CfLcd.Benchmarks;

/// <summary>A virtual ESP32's clock: a 10 ms tick, and a wall clock that can be set. The world goes on while the driver sleeps on it.</summary>
/// <param name="watch">Looks at the world, and returns how many microseconds may pass before it is called again.</param>
internal sealed class WatchedClock(Func<long> watch) : IClock
{
    public VirtualClock World { get; } = new(tick: 10, isSteady: false);

    public long Microseconds => World.Microseconds;

    public bool IsSteady => false;

    public void Sleep(int milliseconds)
    {
        long end = World.BeginSleep(milliseconds);
        while (World.Elapsed < end)
        {
            World.Pass(Math.Min(watch(), end - World.Elapsed));
        }
    }
}
