using CfLcd.Cli.Targets;

namespace CfLcd.Benchmarks;

/// <summary>What a frame costs an HD44780's bus at 100 kHz, beside the CharacterLcd binding. Times are in milliseconds.</summary>
internal sealed class BackpackTime
{
    // The binding sends an instruction or a character as four transfers, each of the address and one byte.
    private const int BindingTransfers = 4;
    private const int BindingUs = BindingTransfers * 2 * Floor.ByteUs;

    public BackpackTime(string model, string kind)
    {
        Bench bench = new(Model.Named(model));
        Workload workload = bench.Load(kind);
        double frames = workload.Frames.Length - 1;

        // Setting the display up is no part of any frame.
        Workload.Draw(bench.Lcd.Screen, workload.Frames[0]);
        bench.Lcd.Flush();
        int transfers = 0;
        bench.Module.Cable.HostWrote += _ => transfers++;
        Driver = bench.Flush(workload).Microseconds / 1000.0 / frames;
        DriverTransfers = transfers / frames;

        int bytesInAFrame = bench.Module.Rows * (1 + workload.Columns);
        EveryRow = bytesInAFrame * BindingUs / 1000.0;
        EveryRowTransfers = bytesInAFrame * BindingTransfers;
        OnlyChanges = new Floor(BindingUs, BindingUs, Floor.NeverClears).Of(workload) / 1000.0 / frames;
    }

    public double Driver { get; }

    public double DriverTransfers { get; }

    /// <summary>The binding, with each row positioned and written in full.</summary>
    public double EveryRow { get; }

    public int EveryRowTransfers { get; }

    /// <summary>The binding, if the application found the cheapest runs itself.</summary>
    public double OnlyChanges { get; }

    /// <summary>The share of the bus that the background check takes while the screen is still.</summary>
    public static double IdleShare(int columns, int rows, bool isWriteOnly)
    {
        VirtualClock clock = new();
        using Hd44780 lcd = new(new SimulatedHd44780(clock, columns, rows, isWriteOnly).I2cLink, columns, rows, clock);
        lcd.PollFor(4000);
        long start = clock.Elapsed;
        long busy = 0;
        for (; clock.Elapsed - start < 40_000_000; clock.Advance(1))
        {
            long before = clock.Elapsed;
            lcd.Poll();
            busy += clock.Elapsed - before;
        }

        return (double)busy / (clock.Elapsed - start);
    }
}
