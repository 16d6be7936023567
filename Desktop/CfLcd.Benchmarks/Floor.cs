namespace CfLcd.Benchmarks;

/// <summary>The least that a link can spend on a change of screen, found by trying every choice of runs. It shares nothing with the driver.</summary>
internal sealed record Floor(int Run, int Cell, int Clear)
{
    /// <summary>An I²C byte and its acknowledge, at 100 kHz.</summary>
    public const int ByteUs = 90;

    /// <summary>The cost of a clear where that would flicker.</summary>
    public const int NeverClears = 1_000_000;

    /// <summary>In microseconds at 100 kHz: 90 a byte, with two address bytes and the datasheet's 5 ms wait for each exchange.</summary>
    public static readonly Floor I2cTime = new((12 * ByteUs) + 5000, ByteUs, (10 * ByteUs) + 5000);

    /// <summary>In bytes both ways.</summary>
    public static Floor BytesFor(LcdModule lcd) => lcd switch
    {
        PacketModule => new Floor(10, 1, 8),
        Cfa632 => new Floor(3, 1, 1),
        Hd44780 => new Floor(6, 4, NeverClears),
        _ => new Floor(4, 1, 1),
    };

    public long Of(Workload workload) => workload.Changes.Sum(change => (long)Math.Min(
        change.Before.Zip(change.After, Of).Sum(),
        Clear + change.After.Sum(row => Of(new string(' ', row.Length), row))));

    private int Of(string before, string after)
    {
        int[] cheapest = new int[after.Length + 1];
        for (int end = 1; end <= after.Length; end++)
        {
            int withRun = Enumerable.Range(0, end).Min(start => cheapest[start] + Run + (Cell * (end - start)));
            cheapest[end] = before[end - 1] == after[end - 1] ? Math.Min(cheapest[end - 1], withRun) : withRun;
        }

        return cheapest[^1];
    }
}
