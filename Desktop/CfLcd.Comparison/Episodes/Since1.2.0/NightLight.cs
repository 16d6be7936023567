using CfLcd.Comparison.Bench;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Programs that turn a dimmed light off, and later show a notice.</summary>
internal static class NightLight
{
    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void ANoticeWhileDimmingIsOffToo(Rig rig)
    {
        Panel panel = LetDim(rig);
        panel.DimAfter = 0;
        rig.Lcd.Backlight = 0;
        ShowNotice(rig, panel);
        rig.Run(60_000);
        rig.Notes.Intend("light left on", 0, rig.Lcd.Backlight);
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void ANoticeThenDetachedForASleep(Rig rig)
    {
        Panel panel = LetDim(rig);
        rig.Lcd.Backlight = 0;
        ShowNotice(rig, panel);
        panel.Detach();
        rig.Lcd.Flush();
        rig.Notes.Intend("light left on", 0, rig.Lcd.Backlight);
    }

    private static Panel LetDim(Rig rig)
    {
        rig.Lcd.Backlight = 80;
        Panel panel = rig.StartPanel();
        panel.DimAfter = 10_000;
        rig.Run(11_000);
        return panel;
    }

    private static void ShowNotice(Rig rig, Panel panel)
    {
        rig.Run(3000);
        panel.ShowMessage(new PanelMessage("Log sent", 1000));
        rig.Run(2000);
    }
}
