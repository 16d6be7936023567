using CfLcd.Emulator;

namespace CfLcd.Benchmarks;

/// <summary>The figures from the emulated board.</summary>
internal static class BoardTables
{
    /// <param name="builtLibraries">A folder with another release's libraries, or null for this checkout's.</param>
    public static void Print(string? builtLibraries)
    {
        using Deployment deployment = new(builtLibraries);
        string[] models = ["cfa533-i2c", "cfa635"];
        var results = models.Select(model => new Board(deployment, model)).AsParallel().AsOrdered()
            .Select(board => new
            {
                Bare = board.IdleCostOf("BareLoop"),
                Idle = board.IdleCostOf("NewPage"),
                Panel = board.IdleCostOf("StillPage"),
                Thermostat = board.ThermostatIdleCost(),
                PageMs = board.NewPageMs(),
                MenuMs = board.MenuMs(),
            }).ToList();
        Table.Begin(["On the emulated board", .. models]);
        Table.Row(["Idle instructions a second", .. results.Select(result => $"{result.Idle.Instructions / 1e6:0.00} M")]);
        Table.Row(["With a Panel on a still page", .. results.Select(result => $"{result.Panel.Instructions / 1e6:0.00} M")]);
        Table.Row(["The sample thermostat's", .. results.Select(result => $"{result.Thermostat.Instructions / 1e6:0.00} M")]);
        Table.Row(["The bare loop's", .. results.Select(result => $"{result.Bare.Instructions / 1e6:0.00} M")]);
        Table.Row(["Key to a whole new page, median ms", .. results.Select(result => $"{result.PageMs:0}")]);
        Table.Row(["Key to a moved menu, median ms", .. results.Select(result => $"{result.MenuMs:0}")]);
        Table.Row(["Idle garbage, bytes a second", .. results.Select(result => Garbage(result.Idle))]);
        Table.Row(["With the Panel", .. results.Select(result => Garbage(result.Panel))]);
        Table.Row(["The bare loop's", .. results.Select(result => Garbage(result.Bare))]);

        Table.Begin(["ms a frame: driver / plain", .. Workload.Kinds, "Mean"]);
        (string Model, int Columns, int Rows)[] sizes = [("cfa533-i2c", 16, 2), ("cfa533", 16, 2), ("cfa635", 20, 4)];
        foreach ((string model, (double[] driver, double[] plain)) in sizes.AsParallel().AsOrdered()
            .Select(size => (size.Model, new Board(deployment, size.Model).FrameMs(size.Columns, size.Rows))))
        {
            Table.Row([model, .. driver.Append(driver.Average()).Zip(plain.Append(plain.Average()), (ours, theirs) => $"{ours:0} / {theirs:0}")]);
        }
    }

    private static string Garbage(IdleCost cost) =>
        cost.I2cTransfers == 0 ? $"{cost.GarbageBytes:0}" : $"{cost.GarbageBytes:N0} ({cost.GarbageBytes / cost.I2cTransfers:0} a transfer)";
}
