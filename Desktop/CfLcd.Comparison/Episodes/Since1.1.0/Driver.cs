using CfLcd.Comparison.Bench;
using CfLcd.Nano;

namespace CfLcd.Comparison.Episodes;

/// <summary>Programs with no panel.</summary>
internal static class Driver
{
    [Episode(Model.WithKeys)]
    public static void KeysWhileDrawing(Rig rig)
    {
        List<string> events = [];
        KeyLog keys = new(rig);
        rig.Lcd.KeyPressed += (_, key) => events.Add($"+{key}");
        rig.Lcd.KeyReleased += (_, key) => events.Add($"-{key}");
        rig.EachTurn = () => rig.Lcd.Screen.WriteNumber(0, 0, rig.Time.NowMs, width: 8);
        rig.Type(Key.Up, Key.Up, Key.Left, Key.Right, Key.Down, Key.Enter, Key.Cancel);
        rig.Notes.Intend("wrong keys", "Up Up Left Right Down Enter Cancel", keys.Heard);
        rig.Notes.Same("events", string.Join(' ', events));
    }

    [Episode(Model.WithKeys, SetsOwnPace = true)]
    public static void FromAKeyToTheGlass(Rig rig)
    {
        rig.Lcd.KeyPressed += (_, key) => rig.Lcd.Screen.WriteRow(0, $"Got {key}");
        rig.Run(1000);
        rig.PressAfter(0, Key.Up);
        rig.Notes.Delay("until it shows", rig.RunUntil(() => rig.Shows("Got Up")));
    }

    // The pause grows by a millisecond each time, so that some tap meets whatever the driver does when left alone.
    [Episode(Model.WithKeys, Trials = 2, SetsOwnPace = true, RunsWithNoise = false)]
    public static void TapsAfterEveryLengthOfPause(Rig rig)
    {
        KeyLog keys = new(rig);
        int at = 0;
        for (int pause = 950; pause < 1250; pause++)
        {
            at += pause;
            keys.PressAfter(at, pause % 2 == 0 ? Key.Up : Key.Down);
            if (rig.Trial == 1)
            {
                at += 200;
                keys.PressAfter(at, Key.Enter);
            }
        }

        rig.Run(at + 2000);
        keys.NoteLostAndInvented();
        rig.Notes.Cost("keys over half a second late", keys.Late);
        rig.Notes.Cost("keys out of order", keys.OutOfOrder);
    }

    [Episode(SetsOwnPace = true)]
    public static void Drawing(Rig rig)
    {
        rig.Lcd.Screen.Write(0, 0, "Boiler 21.5°C");
        rig.Lcd.Screen.WriteRow(1, "Ready", Alignment.Right);
        rig.Notes.Delay("first frame", rig.RunUntil(() => rig.Shows("Ready")));
        rig.EachTurn = () => rig.Lcd.Screen.WriteNumber(0, 1, rig.Time.NowMs, width: 6);
        rig.Run(2000);
        rig.EachTurn = () => rig.Lcd.Screen.WriteNumber(0, 1, -125, decimals: 1, width: 6);
        rig.Notes.Delay("last value", rig.RunUntil(() => rig.Shows("-12.5")));
        rig.Notes.Same("glass", rig.Glass);
        rig.Notes.Cost("flash writes", rig.Module.FlashWrites);
    }

    [Episode(Model.WithUserFlash, SetsOwnPace = true)]
    public static void UserFlash(Rig rig)
    {
        byte[] written = [.. Enumerable.Range(1, 16).Select(value => (byte)value)];
        byte[] read = new byte[written.Length];
        rig.Run(1000);
        int start = rig.Time.NowMs;
        rig.Notes.Intend("write fails", LcdStatus.Ok, rig.Lcd.WriteUserFlash(written));
        rig.Notes.Intend("read fails", LcdStatus.Ok, rig.Lcd.ReadUserFlash(read));
        rig.Notes.Delay("both calls", rig.Time.NowMs - start);
        rig.Notes.Intend("wrong data", Convert.ToHexString(written), Convert.ToHexString(read));
        rig.Notes.Cost("flash writes", rig.Module.FlashWrites);
    }

    [Episode(SetsOwnPace = true)]
    public static void Unplugging(Rig rig)
    {
        List<bool> online = [];
        rig.Lcd.ConnectionChanged += (_, status) => online.Add(status == LcdStatus.Ok);
        rig.Run(1000);
        rig.Module.Cable.IsPlugged = false;
        rig.Lcd.Screen.WriteRow(0, "Drawn blind");
        rig.Run(4000);
        rig.Module.Cable.IsPlugged = true;
        NoteRecovery(rig, "Drawn blind");
        rig.Notes.Same("connection events", string.Join(' ', online));
    }

    [Episode(SetsOwnPace = true)]
    public static void TheModuleRestarts(Rig rig)
    {
        rig.Lcd.Backlight = 40;
        rig.Lcd.Screen.WriteRow(0, "Running");
        rig.Run(1000);
        rig.Module.PowerCycle();
        NoteRecovery(rig, "Running");
        rig.Run(3000);
        rig.Notes.Same("light", rig.Module.Backlight);
    }

    [Episode(Model.Lk202Uart, SetsOwnPace = true, MakesFaults = true)]
    public static void QueriesWhileUnplugged(Rig rig)
    {
        rig.Run(2000);
        rig.Type(Key.Up);
        rig.Module.Cable.IsPlugged = false;
        for (int query = 1; query <= 2; query++)
        {
            int start = rig.Time.NowMs;
            ((Lk202)rig.Lcd).ReadVersion(out _);
            rig.Notes.Delay($"query {query}", rig.Time.NowMs - start);
            rig.Run(2000);
        }
    }

    [Episode(Model.WithKeys, SetsOwnPace = true, RunsWithNoise = false)]
    public static void PollingForNoTime(Rig rig)
    {
        KeyLog keys = new(rig);
        rig.Run(1000);
        keys.PressAfter(500, Key.Up);
        keys.PressAfter(1500, Key.Enter);
        for (int turn = 0; turn < 150; turn++)
        {
            rig.Lcd.PollFor(0);
            rig.Time.Sleep(20);
        }

        keys.NoteLostAndInvented();
    }

    // Whole seconds too many, since the time depends on where in its cycle the driver's check happens to be.
    private static void NoteRecovery(Rig rig, string text) =>
        rig.Notes.Cost("seconds beyond three to recover", Math.Max(0, (rig.RunUntil(() => rig.Shows(text), limitMs: 20_000) / 1000) - 3));
}
