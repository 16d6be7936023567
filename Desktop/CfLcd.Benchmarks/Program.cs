using CfLcd.Benchmarks;
using CfLcd.Emulator;

Console.OutputEncoding = System.Text.Encoding.UTF8;
if (args is not ([] or ["board"] or ["simulator"]))
{
    Console.Error.WriteLine("Give no argument for every table, or one of: board, simulator.");
    return 2;
}

if (args is not ["simulator"])
{
    if (Tools.WhyUnavailable is string reason)
    {
        Console.WriteLine($"The emulated board was not measured. {reason}");
    }
    else
    {
        BoardTables.Print(Environment.GetEnvironmentVariable("CFLCD_LIBRARIES"));
    }
}

if (args is not ["board"])
{
    SimulatorTables.Print();
}

return 0;
