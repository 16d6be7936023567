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

    [Episode(Model.Cfa533Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void FirstReadingsInASlowLoop(Rig rig)
    {
        List<(int Index, double Celsius)> readings = Listen(rig, out _);
        int start = rig.Time.NowMs;
        while (!readings.Exists(reading => reading.Index == 1) && rig.Time.NowMs - start < 60_000)
        {
            rig.Time.Sleep(1000);
            rig.Lcd.Poll();
        }

        rig.Notes.Delay("until the outdoor sensor is heard", rig.Time.NowMs - start);
    }

    [Episode(Model.Cfa533Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void EightSensorsBesideSlowWork(Rig rig)
    {
        for (byte serial = 3; serial <= 8; serial++)
        {
            rig.Module.Attach(new OneWireDevice([0x28, serial, 0, 0, 0, 0, 0, 0]));
        }

        List<(int Index, double Celsius)> readings = Listen(rig, out _);
        rig.Run(10_000);
        readings.Clear();
        for (int turn = 1; turn <= 700; turn++)
        {
            rig.Lcd.Screen.WriteNumber(0, 0, turn, width: 8);
            rig.Lcd.Poll();
            rig.Time.Sleep(turn % 35 == 0 ? 1600 : 100);
        }

        rig.Notes.Cost("percent of readings lost", 100 - (readings.Count / 8));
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
