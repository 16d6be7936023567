using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.VirtualBoard;

namespace CfLcd.Comparison.Episodes;

/// <summary>The board's receive ring, and what guarding it costs.</summary>
internal static class SerialPorts
{
    [Episode(Model.PacketUart, Trials = 40, SetsOwnPace = true, MakesFaults = true)]
    public static void DownDownEnterAfterADamagedReply(Rig rig)
    {
        KeyLog keys = new(rig);
        rig.Module.Cable.Inject(Fault.FlipReply);
        rig.Lcd.Screen.WriteRow(0, "Choose");
        int first = 40 + (rig.Trial * 7);
        keys.PressAfter(first, Key.Down);
        keys.PressAfter(first + 130, Key.Down);
        keys.PressAfter(first + 260, Key.Enter);
        rig.Run(2500);
        rig.Notes.Intend("wrong keys", "Down Down Enter", keys.Heard);
    }

    // Each trial has the tap meet a different reply.
    [Episode(Model.PacketUart, Trials = 20, SetsOwnPace = true, MakesFaults = true)]
    public static void ATapThatCausesTheRace(Rig rig)
    {
        KeyLog keys = new(rig);
        rig.Every(100, () => rig.Lcd.Screen.WriteNumber(0, 0, rig.Time.NowMs, width: 8));
        rig.Run(100 + (rig.Trial * 130));
        RingRace.AtNextRead(rig, Race.LosesCount, () => keys.PressAfter(0, Key.Left, holdMs: 80));
        rig.Run(3000);
        keys.NoteLostAndInvented();
    }

    [Episode(Model.UartWithKeys, Trials = 2, SetsOwnPace = true, MakesFaults = true)]
    public static void ASlippedRingIsCured(Rig rig)
    {
        KeyLog keys = new(rig);
        rig.Every(100, () => rig.Lcd.Screen.WriteNumber(0, 1, rig.Time.NowMs, width: 8));
        keys.PressAfter(0, Key.Up);
        RingRace.AtNextRead(rig, rig.Trial == 0 ? Race.LosesCount : Race.Rewinds, () => keys.PressAfter(0, Key.Enter));
        rig.Run(3000);
        rig.Notes.Intend("no slip was forced", true, Uart.Slips > 0);
        rig.Lcd.Screen.WriteRow(0, "Back");
        rig.PressAfter(0, Key.Left, holdMs: 400);
        rig.Run(300);
        rig.Notes.Intend("next key not heard at once", true, keys.Heard.EndsWith("Left", StringComparison.Ordinal));
        rig.Notes.Intend("glass frozen", true, rig.Shows("Back"));
    }

    [Episode(Model.UartWithKeys, SetsOwnPace = true)]
    public static void MinutesOfOrdinaryUse(Rig rig)
    {
        KeyLog keys = new(rig);
        Random dice = new(rig.Trial);
        rig.Every(250, () => rig.Lcd.Screen.WriteNumber(0, 0, rig.Time.NowMs, width: 8));
        for (int tap = 0; tap < 200; tap++)
        {
            keys.PressAfter(dice.Next(300), tap % 3 == 0 ? Key.Enter : Key.Down);
            rig.Run(500);
        }

        rig.Run(2000);
        keys.NoteLostAndInvented();
        rig.Notes.Cost("reopenings", Uart.Openings - 1);
    }

    [Episode(Model.UartWithKeys, SetsOwnPace = true, RunsWithNoise = false)]
    public static void KeysAmongQueries(Rig rig)
    {
        KeyLog keys = new(rig);
        Random dice = new(1);
        int failures = 0;
        for (int tap = 0; tap < 100; tap++)
        {
            keys.PressAfter(50 + dice.Next(100), tap % 3 == 0 ? Key.Enter : Key.Down);
            failures += rig.Lcd.ReadUserFlash(new byte[16]) == LcdStatus.Ok ? 0 : 1;
            rig.Run(1500);
        }

        keys.NoteLostAndInvented();
        rig.Notes.Cost("failed queries", failures);
        rig.Notes.Cost("reopenings", Uart.Openings - 1);
    }

    // A driver that sends nothing here suffers nothing, so the noise needs no margin.
    [Episode(Model.Lk202Uart, Trials = 4, SetsOwnPace = true, MakesFaults = true)]
    public static void IdleForHoursInNoiseWithTheCheckOff(Rig rig)
    {
        rig.Lcd.CheckInterval = 0;
        rig.Lcd.Screen.WriteRow(0, "Idle");
        KeyLog keys = new(rig);
        string drawn = rig.Glass;
        rig.Module.Cable.SetNoise(1, seed: 7919 * (rig.Trial + 1));
        while (rig.Time.NowMs < 5 * 3_600_000)
        {
            rig.Lcd.Poll();
            rig.Time.Sleep(500);
        }

        rig.Notes.Cost("keys invented", keys.Invented);
        rig.Notes.Intend("stray text", drawn, rig.Glass);
        rig.Notes.Cost("EEPROM writes", rig.Module.FlashWrites);
    }
}
