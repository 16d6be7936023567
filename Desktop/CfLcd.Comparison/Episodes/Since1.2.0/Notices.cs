using CfLcd.Comparison.Bench;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Timed messages that nobody answers.</summary>
internal static class Notices
{
    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void ALongWarningAheadOfALesserNotice(Rig rig)
    {
        const int Patience = 40_000;
        Panel panel = rig.StartPanel();
        panel.ShowMessage(new PanelMessage("The filter is blocked, so stop the pump, close both valves and then ring the workshop on 5550123", 2000) { Priority = 1 });
        panel.ShowMessage(new PanelMessage("Saved", 1000));
        rig.Notes.Intend("its end is never shown", true, rig.RunUntil(() => rig.Shows("5550123"), Patience) < Patience);
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void WhileTheLightIsOffForTheNight(Rig rig)
    {
        rig.Lcd.Backlight = 80;
        Panel panel = rig.StartPanel();
        panel.DimAfter = 2000;
        rig.Run(3000);
        rig.Lcd.Backlight = 0;
        rig.Run(1000);
        panel.ShowMessage(new PanelMessage("Clock set", 1000));
        rig.Run(60_000);
        rig.Notes.Intend("light left on", 0, rig.Lcd.Backlight);
    }
}
