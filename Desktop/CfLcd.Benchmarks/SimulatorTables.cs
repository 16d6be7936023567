using CfLcd.Cli.Targets;

namespace CfLcd.Benchmarks;

/// <summary>The figures that need no emulator.</summary>
internal static class SimulatorTables
{
    public static void Print()
    {
        PrintAllocation();
        PrintKeyToGlass();
        PrintWireBytes();
        PrintI2cTime();
        PrintBackpackFrames();
        PrintBackpackIdle();
        PrintHeap();
        PrintFlash();
    }

    private static void PrintAllocation()
    {
        (List<string> allocations, int methods) = SteadyState.Check();
        Console.WriteLine($"\nAllocating instructions in {methods} steady-state methods: {allocations.Count}");
        allocations.ForEach(Console.WriteLine);
    }

    private static void PrintKeyToGlass()
    {
        Table.Begin("ms", "Loop", "Key to glass, median", "99th percentile", "First text", "Asleep");
        foreach ((Model model, Loop loop) in Model.All.SelectMany(_ => Enum.GetValues<Loop>(), (model, loop) => (model, loop)))
        {
            Latency latency = new(model, loop, keys: 1000);
            Table.Row(model.Name, loop, $"{latency.Median:0}", $"{latency.Percentile99:0}", $"{latency.FirstText:0}", $"{latency.Asleep:0.0%}");
        }
    }

    private static void PrintWireBytes()
    {
        Table.Begin("Wire bytes", "Floor", "Check off", "Worst workload / floor", "Check on", "LCDproc");
        foreach (Model model in Model.All)
        {
            Bench bench = new(model);
            var runs = Workload.Kinds.Select(bench.Load).Select(workload => new
            {
                Floor = Floor.BytesFor(bench.Lcd).Of(workload),
                Off = new Bench(model).Flush(workload).Bytes,
                On = new Bench(model).Play(workload),
                workload.RecordedFor(model.Name)?.Lcdproc,
            }).ToList();
            Table.Row(model.Name, runs.Sum(run => run.Floor), runs.Sum(run => run.Off), $"{runs.Max(run => (double)run.Off / run.Floor):0.000}",
                runs.Sum(run => run.On), runs[0].Lcdproc == null ? "" : runs.Sum(run => run.Lcdproc));
        }
    }

    private static void PrintI2cTime()
    {
        Table.Begin("I²C, ms a frame", "Floor", "1 ms tick", "10 ms tick", "Worse / floor");
        foreach (Workload workload in Workload.Kinds.Select(kind => Workload.Load(kind, 16, 2)))
        {
            double Milliseconds(long total) => total / 1000.0 / (workload.Frames.Length - 1);
            double OnTick(int tick) => Milliseconds(new Bench(Model.Named("cfa533-i2c"), new VirtualClock(tick, isSteady: false)).Flush(workload).Microseconds);
            double floor = Milliseconds(Floor.I2cTime.Of(workload));
            Table.Row(workload.Kind, $"{floor:0.00}", $"{OnTick(1):0.00}", $"{OnTick(10):0.00}", $"{Math.Max(OnTick(1), OnTick(10)) / floor:0.000}");
        }
    }

    private static void PrintBackpackFrames()
    {
        Table.Begin("HD44780, ms a frame", "Workload", "Driver", "Binding, every row", "Binding, only changes", "Driver's transfers", "Binding's, every row");
        string[] sizes = ["16x2", "20x4"];
        foreach ((string size, string kind) in sizes.SelectMany(_ => Workload.Kinds, (size, kind) => (size, kind)))
        {
            BackpackTime time = new($"hd44780-{size}", kind);
            Table.Row(size, kind, $"{time.Driver:0.00}", $"{time.EveryRow:0.00}", $"{time.OnlyChanges:0.00}", $"{time.DriverTransfers:0.0}", time.EveryRowTransfers);
        }
    }

    private static void PrintBackpackIdle()
    {
        Table.Begin("HD44780, idle bus", "R/W wired", "R/W grounded");
        foreach ((int columns, int rows) in new[] { (16, 2), (20, 4) })
        {
            Table.Row($"{columns}x{rows}", $"{BackpackTime.IdleShare(columns, rows, isWriteOnly: false):0.0%}", $"{BackpackTime.IdleShare(columns, rows, isWriteOnly: true):0.0%}");
        }
    }

    private static void PrintHeap()
    {
        Table.Begin("Heap held", "Bytes");
        Array.ForEach(Model.All, model => Table.Row(model.Name, HeapModel.BytesHeldBy(new Bench(model).Lcd)));
    }

    private static void PrintFlash()
    {
        if (!NanoClr.IsAvailable)
        {
            Console.WriteLine($"\nFlash was not measured. {NanoClr.WhyUnavailable}");
            return;
        }

        Table.Begin("Flash", "Bytes");
        using ScratchFolder folder = new();
        foreach (string image in new[] { Firmware.Driver, Firmware.Widgets, Firmware.Hd44780 }.Select(assembly => NanoClr.Convert(assembly, Firmware.Libraries, folder.Path)))
        {
            Table.Row(Path.GetFileName(image), new FileInfo(image).Length);
        }
    }
}
