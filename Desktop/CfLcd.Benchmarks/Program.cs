using CfLcd.Benchmarks;
using CfLcd.Cli.Targets;

Console.OutputEncoding = System.Text.Encoding.UTF8;
(List<string> allocations, int methods) = SteadyState.Check();
Console.WriteLine($"Allocating instructions in {methods} steady-state methods: {allocations.Count}");
allocations.ForEach(Console.WriteLine);

Table("ms", "Loop", "Key to glass, median", "99th percentile", "First text", "Asleep");
foreach ((Model model, Loop loop) in Model.All.SelectMany(_ => Enum.GetValues<Loop>(), (model, loop) => (model, loop)))
{
    Latency latency = new(model, loop);
    Row(model.Name, loop, $"{latency.Median:0}", $"{latency.Percentile99:0}", $"{latency.FirstText:0}", $"{latency.Asleep:0.0%}");
}

Table("Wire bytes", "Floor", "Check off", "Worst workload / floor", "Check on", "LCDproc");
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
    Row(model.Name, runs.Sum(run => run.Floor), runs.Sum(run => run.Off), $"{runs.Max(run => (double)run.Off / run.Floor):0.000}",
        runs.Sum(run => run.On), runs[0].Lcdproc == null ? "" : runs.Sum(run => run.Lcdproc));
}

Table("I²C, ms a frame", "Floor", "1 ms tick", "10 ms tick", "Worse / floor", "Every row, Sleep(15)");
foreach (Workload workload in Workload.Kinds.Select(kind => Workload.Load(kind, 16, 2)))
{
    double Milliseconds(long total) => total / 1000.0 / (workload.Frames.Length - 1);
    double OnTick(int tick) => Milliseconds(new Bench(Model.Named("cfa533-i2c"), new VirtualClock(tick, isSteady: false)).Flush(workload).Microseconds);
    double floor = Milliseconds(Floor.I2cTime.Of(workload));
    Row(workload.Kind, $"{floor:0.00}", $"{OnTick(1):0.00}", $"{OnTick(10):0.00}", $"{Math.Max(OnTick(1), OnTick(10)) / floor:0.000}",
        $"{Milliseconds(PlainI2c.Microseconds(workload)):0.00}");
}

Table("HD44780, ms a frame", "Workload", "Driver", "Binding, every row", "Binding, only changes", "Driver's transfers", "Binding's, every row");
string[] sizes = ["16x2", "20x4"];
foreach ((string size, string kind) in sizes.SelectMany(_ => Workload.Kinds, (size, kind) => (size, kind)))
{
    BackpackTime time = new($"hd44780-{size}", kind);
    Row(size, kind, $"{time.Driver:0.00}", $"{time.EveryRow:0.00}", $"{time.OnlyChanges:0.00}", $"{time.DriverTransfers:0.0}", time.EveryRowTransfers);
}

Table("HD44780, idle bus", "R/W wired", "R/W grounded");
foreach ((int columns, int rows) in new[] { (16, 2), (20, 4) })
{
    Row($"{columns}x{rows}", $"{BackpackTime.IdleShare(columns, rows, isWriteOnly: false):0.0%}", $"{BackpackTime.IdleShare(columns, rows, isWriteOnly: true):0.0%}");
}

Table("Heap held", "Bytes");
Array.ForEach(Model.All, model => Row(model.Name, HeapModel.BytesHeldBy(new Bench(model).Lcd)));

if (!NanoClr.IsAvailable)
{
    Console.WriteLine($"\nInterpreter time and flash were not measured. {NanoClr.WhyUnavailable}");
    return;
}

Table("Flash", "Bytes");
using ScratchFolder folder = new();
foreach (string image in new[] { Firmware.Driver, Firmware.Widgets, Firmware.Hd44780 }.Select(assembly => NanoClr.Convert(assembly, Firmware.Libraries, folder.Path)))
{
    Row(Path.GetFileName(image), new FileInfo(image).Length);
}

Dictionary<string, double> times = Interpreter.Run();
double Mean(string what, int columns, string[] kinds) => kinds.Average(kind => times[$"{what} {columns} {kind}"]) / 1000;
Table("nanoCLR, µs a frame", "16x2 baseline", "Driver", "Times faster", "20x4 baseline", "Driver", "Times faster");
foreach (string[] kinds in Workload.Kinds.Select(kind => new[] { kind }).Append(Workload.Kinds))
{
    string[] Cells(int columns) =>
        [$"{Mean("baseline", columns, kinds):0}", $"{Mean("driver", columns, kinds):0}", $"{Mean("baseline", columns, kinds) / Mean("driver", columns, kinds):0.0}"];
    Row([kinds.Length == 1 ? kinds[0] : "all five", .. Cells(16), .. Cells(20)]);
}

Console.WriteLine($"\nTen times the frames: {Mean("tenfold", 20, Workload.Kinds) / Mean("driver", 20, Workload.Kinds):0.0} times as long");

Table("nanoCLR, µs in an idle second", "Driver", "Plain driver");
Row("Still text", $"{times["idle text"] / 1000:0}", $"{times["idle plain text"] / 1000:0}");
Row("A still page", $"{times["idle page"] / 1000:0}", $"{times["idle plain page"] / 1000:0}");
Row("An open menu", $"{times["idle menu"] / 1000:0}", $"{times["idle plain page"] / 1000:0}");

static void Table(params string[] headings)
{
    Console.WriteLine();
    Row(headings);
    Row([.. headings.Select(_ => "---")]);
}

static void Row(params object?[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
