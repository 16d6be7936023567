using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Programs that sleep or work for a long time between polls.</summary>
internal static class SlowLoops
{
    [Episode(Model.Cfa533Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void OneSensorPolledEachSecond(Rig rig)
    {
        List<int> heardAt = Listen(rig, sensors: 1);
        Run(rig, rig.Lcd.Poll, periodMs: 1000, forMs: 300_000);
        rig.Notes.Cost("percent of readings lost", Math.Max(0, 100 - (heardAt.Count / 3)));
        rig.Notes.Delay("longest silence", heardAt.Zip(heardAt.Skip(1), (earlier, later) => later - earlier).Max());
    }

    [Episode(Model.Cfa635, SetsOwnPace = true, RunsWithNoise = false)]
    public static void KeysBesideFansAndASensor(Rig rig)
    {
        ((SimulatedCfa635)rig.Module).HasScab = true;
        Listen(rig, sensors: 1);
        ((PacketModule)rig.Lcd).SetFanReporting(0b1111);
        KeyLog keys = new(rig);
        for (int press = 0; press < 50; press++)
        {
            keys.PressAfter(press * 2130, press % 2 == 0 ? Key.Up : Key.Down);
        }

        Run(rig, rig.Lcd.Poll, periodMs: 200, forMs: 115_000);
        keys.NoteLostAndInvented();
        rig.Notes.Cost("keys over half a second late", keys.Late);
    }

    [Episode(Model.Cfa533Uart, SetsOwnPace = true, MakesFaults = true)]
    public static void SensorsAfterALooseCable(Rig rig)
    {
        List<int> heardAt = Listen(rig, sensors: 4);
        rig.Module.Cable.IsPlugged = false;
        Run(rig, rig.Lcd.Poll, periodMs: 250, forMs: 8000);
        rig.Module.Cable.IsPlugged = true;
        heardAt.Clear();
        rig.Notes.Delay("until the last sensor is heard", Run(rig, rig.Lcd.Poll, periodMs: 250, forMs: 60_000, () => heardAt.Count > 0));
    }

    [Episode(Model.Cfa533Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void TextBesideSensors(Rig rig)
    {
        const int Frames = 20;
        Listen(rig, sensors: 4);
        int waited = 0;
        for (int frame = 0; frame < Frames; frame++)
        {
            string text = $"Batch {frame}";
            rig.Lcd.Screen.WriteRow(0, text);
            waited += Run(rig, rig.Lcd.Poll, periodMs: 500, forMs: 60_000, () => rig.Shows(text));
            Run(rig, rig.Lcd.Poll, periodMs: 500, forMs: 500 * (1 + (frame % 5)));
        }

        rig.Notes.Delay("mean wait for a frame", waited / Frames);
    }

    [Episode(Trials = 4, SetsOwnPace = true, RunsWithNoise = false)]
    public static void EnterOnceAnAlarmHasBeenRead(Rig rig)
    {
        Panel panel = rig.StartPanel();
        rig.Run(rig.Trial * 270);
        panel.ShowMessage(new PanelMessage("Alarm"));
        PressEnterAfterReading(rig, panel, "Alarm");
        rig.Notes.Intend("Enter ignored", true, panel.Message == null);
    }

    [Episode(Trials = 4, SetsOwnPace = true, RunsWithNoise = false)]
    public static void EnterOnceANoticeHasLeftTheMenu(Rig rig)
    {
        int runs = 0;
        Panel panel = rig.OpenMenu(new ActionItem("Dose", _ => runs++));
        panel.ShowMessage(new PanelMessage("Done", 2000));
        rig.Run(500 + (rig.Trial * 270));
        PressEnterAfterReading(rig, panel, "Dose");
        rig.Notes.Intend("not run once", 1, runs);
    }

    private static void PressEnterAfterReading(Rig rig, Panel panel, string text)
    {
        const int ReadingMs = 800;
        void Glance()
        {
            if (rig.Shows(text))
            {
                rig.PressAfter(ReadingMs, Key.Enter);
            }
            else
            {
                rig.Time.After(10, Glance);
            }
        }

        Glance();
        Run(rig, panel.Poll, periodMs: 250, forMs: 12_000);
    }

    // The list gains the time of each reading from the last sensor.
    private static List<int> Listen(Rig rig, int sensors)
    {
        for (byte serial = 1; serial <= sensors; serial++)
        {
            rig.Module.Attach(new OneWireDevice([0x28, serial, 0, 0, 0, 0, 0, 0]));
        }

        List<int> heardAt = [];
        PacketModule lcd = (PacketModule)rig.Lcd;
        lcd.SetTemperatureReporting((1 << sensors) - 1);
        rig.Run(5000);
        lcd.TemperatureReported += (_, index, _) =>
        {
            if (index == sensors - 1)
            {
                heardAt.Add(rig.Time.NowMs);
            }
        };
        return heardAt;
    }

    // Returns how long it ran.
    private static int Run(Rig rig, Action poll, int periodMs, int forMs, Func<bool>? isDone = null)
    {
        int start = rig.Time.NowMs;
        while (rig.Time.NowMs - start < forMs && isDone?.Invoke() != true)
        {
            poll();
            rig.Time.Sleep(periodMs);
        }

        return rig.Time.NowMs - start;
    }
}
