using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Keys that were meant for what they would act on.</summary>
internal static class IgnoredKeys
{
    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void AnAlarmIsReplacedAtEachReading(Rig rig)
    {
        Panel panel = rig.StartPanel();
        PanelMessage alarm = new("Hot");
        bool isAcknowledged = false;
        int degrees = 90;
        rig.Every(500, () =>
        {
            if (!isAcknowledged)
            {
                panel.RemoveMessage(alarm);
                alarm = new PanelMessage($"Hot: {degrees++}");
                alarm.Ended += (_, key) => isAcknowledged |= key != Key.None;
                panel.ShowMessage(alarm);
            }
        });
        rig.Run(3000);
        rig.TypeEvery(830, [.. Enumerable.Repeat(Key.Enter, 20)]);
        rig.Notes.Intend("alarm outlasts twenty presses", true, isAcknowledged);
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void EnterDuringASlowPreview(Rig rig)
    {
        NumberItem valve = new("Valve", 10, 0, 40);
        valve.Changed += _ => rig.Time.Sleep(400);
        rig.OpenMenu(valve);
        rig.Type(Key.Enter);
        rig.TypeEvery(350, Key.Up, Key.Enter);
        rig.Run(2000);
        rig.Notes.Intend("edit not kept", 11, valve.Committed);
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void CodeOpensTheMenuAndTapsAfterAPoll(Rig rig)
    {
        int runs = 0;
        Panel panel = rig.StartPanel(new ActionItem("Start", _ => runs++));
        panel.IsMenuOpen = true;
        panel.PollFor(300);
        panel.Tap(Key.Enter);
        rig.Notes.Intend("not run once", 1, runs);
    }
}
