using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;

namespace CfLcd.Comparison.Episodes;

/// <summary>Programs that listen to a boiler's sensor and an outdoor one.</summary>
internal static class Sensors
{
    [Episode(Model.Cfa533Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void SensorsOnASoundModule(Rig rig)
    {
        List<(int Index, double Celsius)> readings = Listen(rig, out _);
        rig.Run(20_500);
        rig.Notes.Cost("readings lost", Math.Max(0, 40 - readings.Count));
    }

    [Episode(Model.Cfa533Uart, SetsOwnPace = true)]
    public static void SensorsAfterARestartWithOneMissing(Rig rig)
    {
        List<(int Index, double Celsius)> readings = Listen(rig, out OneWireDevice boiler);
        rig.Run(3000);
        boiler.IsPlugged = false;
        rig.Module.PowerCycle();
        rig.Run(10_000);
        rig.Notes.Cost("outdoor readings given as the boiler's", readings.Count(reading => reading is (0, 5)));
    }

    private static List<(int Index, double Celsius)> Listen(Rig rig, out OneWireDevice boiler)
    {
        List<(int Index, double Celsius)> readings = [];
        boiler = new([0x28, 1, 0, 0, 0, 0, 0, 0]) { Celsius = 70 };
        rig.Module.Attach(boiler);
        rig.Module.Attach(new OneWireDevice([0x28, 2, 0, 0, 0, 0, 0, 0]) { Celsius = 5 });
        Cfa533 lcd = (Cfa533)rig.Lcd;
        lcd.TemperatureReported += (_, index, celsius) => readings.Add((index, celsius));
        lcd.SetTemperatureReporting(-1);
        return readings;
    }
}
