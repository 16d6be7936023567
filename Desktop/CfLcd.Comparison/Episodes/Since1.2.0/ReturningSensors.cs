using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;

namespace CfLcd.Comparison.Episodes;

/// <summary>A module restarts without its first sensor, and then with it. Each sensor's temperature is its index.</summary>
/// <remarks>1.2.0 gave wrong readings while the sensor was missing, so only those raised a second or more after its return count.</remarks>
internal static class ReturningSensors
{
    private const int Sensors = 3;
    private const int AllSensors = (1 << Sensors) - 1;

    [Episode(Model.PacketUart, Trials = 20, SetsOwnPace = true, MakesFaults = true)]
    public static void TwoRestartsInASlowLoop(Rig rig)
    {
        OneWireDevice first = Start(rig);
        Run(rig, periodMs: 250, forMs: 5000);
        first.IsPlugged = false;
        rig.Module.PowerCycle();
        BringBack(rig, first, afterMs: 1000 + (rig.Trial * 530), periodMs: 250);
    }

    [Episode(Model.PacketUart, Trials = 20, SetsOwnPace = true, MakesFaults = true)]
    public static void ReportingIsSetAgainEveryFewSeconds(Rig rig)
    {
        OneWireDevice first = Start(rig);
        rig.Every(5000, () => ((PacketModule)rig.Lcd).SetTemperatureReporting(AllSensors));
        Run(rig, periodMs: 1000, forMs: 5000);
        first.IsPlugged = false;
        rig.Module.PowerCycle();
        BringBack(rig, first, afterMs: 40_000 + (rig.Trial * 263), periodMs: 1000);
    }

    private static void BringBack(Rig rig, OneWireDevice sensor, int afterMs, int periodMs)
    {
        rig.Time.After(afterMs, () =>
        {
            sensor.IsPlugged = true;
            rig.Module.PowerCycle();
        });

        int wrong = 0;
        int countsFrom = rig.Time.NowMs + afterMs + 1000;
        ((PacketModule)rig.Lcd).TemperatureReported += (_, index, celsius) => wrong += celsius != index && rig.Time.NowMs >= countsFrom ? 1 : 0;
        Run(rig, periodMs, forMs: afterMs + 50_000);
        rig.Notes.Cost("readings under another sensor's index", wrong);
    }

    private static OneWireDevice Start(Rig rig)
    {
        if (rig.Module is SimulatedCfa635 module)
        {
            module.HasScab = true;
        }

        OneWireDevice[] sensors = [.. Enumerable.Range(0, Sensors).Select(index => new OneWireDevice([0x28, (byte)(index + 1), 0, 0, 0, 0, 0, 0]) { Celsius = index })];
        Array.ForEach(sensors, rig.Module.Attach);
        rig.Lcd.Screen.WriteRow(0, "Temps");
        ((PacketModule)rig.Lcd).SetTemperatureReporting(AllSensors);
        return sensors[0];
    }

    private static void Run(Rig rig, int periodMs, int forMs)
    {
        for (int end = rig.Time.NowMs + forMs; rig.Time.NowMs < end;)
        {
            rig.EachTurn?.Invoke();
            rig.Lcd.Screen.WriteNumber(8, 0, rig.Time.NowMs / 1000, width: 6);
            rig.Lcd.Poll();
            rig.Time.Sleep(periodMs);
        }
    }
}
