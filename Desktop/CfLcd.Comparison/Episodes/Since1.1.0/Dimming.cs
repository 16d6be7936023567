using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

internal static class Dimming
{
    private const int Bright = 80;

    [Episode]
    public static void AKeyOnlyWakes(Rig rig)
    {
        Panel panel = LetDim(rig);
        rig.Notes.Same("dim light", rig.Module.Backlight);
        rig.Type(Key.Enter);
        rig.Notes.Same("woken light", rig.Module.Backlight);
        rig.Notes.Intend("waking key opens the menu", false, panel.IsMenuOpen);
    }

    [Episode]
    public static void TurnedOffThenAKey(Rig rig)
    {
        LetDim(rig);
        SetLight(rig, 0);
        rig.Type(Key.Down);
        ExpectLight(rig, Bright);
    }

    [Episode]
    public static void TurnedOffThenAnAlarm(Rig rig)
    {
        Panel panel = LetDim(rig);
        SetLight(rig, 0);
        panel.ShowMessage(new PanelMessage("Alarm"));
        rig.Run(700);
        ExpectLight(rig, Bright);
    }

    [Episode]
    public static void BlinkedWhileDim(Rig rig)
    {
        LetDim(rig);
        int before = rig.Lcd.Backlight;
        SetLight(rig, 0);
        SetLight(rig, before);
        rig.Type(Key.Down);
        ExpectLight(rig, Bright);
    }

    [Episode(Trials = 2)]
    public static void ALevelChosenWhileDim(Rig rig)
    {
        int chosen = rig.Trial % 2 == 0 ? 5 : 50;
        LetDim(rig);
        SetLight(rig, chosen);
        rig.Type(Key.Down);
        ExpectLight(rig, chosen);
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void TurnedOffThenDetachedForASleep(Rig rig)
    {
        Panel panel = LetDim(rig);
        rig.Lcd.Backlight = 0;
        panel.Detach();
        rig.Lcd.Flush();
        rig.Time.Sleep(500);
        rig.Notes.Intend("light left on", 0, rig.Module.Backlight);
    }

    private static Panel LetDim(Rig rig)
    {
        rig.Lcd.Backlight = Bright;
        Panel panel = rig.StartPanel(new MenuItem("About"));
        panel.DimAfter = 2000;
        rig.Run(2500);
        return panel;
    }

    private static void SetLight(Rig rig, int level)
    {
        rig.Lcd.Backlight = level;
        rig.Run(500);
    }

    private static void ExpectLight(Rig rig, int level)
    {
        rig.Notes.Intend("wrong level", level, rig.Lcd.Backlight);
        rig.Notes.Intend("glass left dark", true, rig.Module.Backlight > 0);
    }
}
