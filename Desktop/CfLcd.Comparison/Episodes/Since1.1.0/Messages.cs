using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

internal static class Messages
{
    private const string LongNotice = "The filter is due for a change, so order one from the shop and fit it before the winter FINISH";

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void LongNoticesThenAnAlarm(Rig rig)
    {
        Panel panel = rig.StartPanel();
        rig.Every(5000, () => panel.ShowMessage(new PanelMessage(LongNotice, 1000)));
        rig.Run(20_500);
        panel.ShowMessage(new PanelMessage("Alarm"));
        rig.Notes.Delay("the alarm's wait", rig.RunUntil(() => rig.Shows("Alarm"), limitMs: 60_000));
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void ALongNoticeAlone(Rig rig)
    {
        const int Patience = 40_000;
        Panel panel = rig.StartPanel();
        panel.ShowMessage(new PanelMessage(LongNotice, 1000));
        rig.Notes.Intend("its end is never shown", true, rig.RunUntil(() => rig.Shows("FINISH"), Patience) < Patience);
        rig.Run(3000);
        rig.Notes.Intend("page not back", true, rig.Shows("Home"));
    }

    [Episode(SetsOwnPace = true)]
    public static void RepeatedAndQueued(Rig rig)
    {
        Panel panel = rig.StartPanel();
        List<string> ended = [];
        PanelMessage saved = new("Saved", 600);
        PanelMessage alarm = new("Alarm") { EndKeys = Key.Enter };
        saved.Ended += (_, key) => ended.Add($"saved {key}");
        alarm.Ended += (_, key) => ended.Add($"alarm {key}");
        panel.ShowMessage(saved);
        panel.ShowMessage(saved);
        panel.ShowMessage(alarm);
        rig.Notes.Delay("until the alarm shows", rig.RunUntil(() => rig.Shows("Alarm")));
        rig.Run(2000);
        rig.Type(Key.Down, Key.Enter);
        rig.Notes.Same("endings", string.Join(", ", ended));
        rig.Notes.Intend("page not back", true, rig.Shows("Home"));
    }

    [Episode]
    public static void DownAfterAShortMessage(Rig rig)
    {
        string chosen = "nothing";
        Panel panel = rig.OpenMenu(new ActionItem("First", item => chosen = item.Label), new ActionItem("Second", item => chosen = item.Label));
        panel.ShowMessage(new PanelMessage("Saved", 200));
        rig.PressAfter(600, Key.Down);
        rig.Run(2500);
        rig.Type(Key.Enter);
        rig.Notes.Intend("wrong row chosen", "Second", chosen);
    }

    [Episode(Trials = 3)]
    public static void AKeyAfterAMessageHasGone(Rig rig)
    {
        Panel panel = rig.StartPanel(new MenuItem("About"));
        panel.ShowMessage(new PanelMessage("Saved", 1000 + (rig.Trial * 330)));
        rig.Run(500);
        ExpectEnterToOpenTheMenu(rig, panel);
    }

    [Episode(Trials = 3)]
    public static void AKeyAfterTheMenuHasTimedOut(Rig rig)
    {
        Panel panel = rig.OpenMenu(new MenuItem("About"));
        panel.MenuTimeout = 1500 + (rig.Trial * 330);
        ExpectEnterToOpenTheMenu(rig, panel);
    }

    [Episode]
    public static void EnterOnItsWayAsAnAlarmCoversTheMenu(Rig rig)
    {
        int runs = 0;
        PanelMessage alarm = new("Alarm");
        Panel panel = rig.OpenMenu(new ActionItem("Start", _ => runs++));
        panel.ShowMessage(alarm);
        rig.PressAfter(300, Key.Enter);
        rig.Run(2500);
        rig.Notes.Intend("alarm ended unread", true, panel.Message == alarm);
        rig.Type(Key.Enter);
        rig.Notes.Intend("alarm cannot be ended", true, panel.Message == null);
        rig.Notes.Cost("actions run unseen", runs);
    }

    private static void ExpectEnterToOpenTheMenu(Rig rig, Panel panel)
    {
        rig.RunUntil(() => rig.Shows("Home"));
        rig.Run(550);
        rig.Type(Key.Enter);
        rig.Notes.Intend("Enter ignored", true, panel.IsMenuOpen);
    }

    [Episode(Model.PacketUart, SetsOwnPace = true, RunsWithNoise = false, Trials = 16)]
    public static void EnterSoonAfterEndingAnAlarmInASlowLoop(Rig rig)
    {
        Panel panel = rig.StartPanel(new MenuItem("About"));
        string page = rig.Glass;
        panel.ShowMessage(new PanelMessage("Alarm"));
        rig.Run(3000 + (rig.Trial * 270));
        rig.PressAfter(0, Key.Enter);
        bool hasSeenPage = false;
        for (int turn = 0; turn < 40; turn++)
        {
            panel.Poll();
            rig.Time.Sleep(100);
            if (!hasSeenPage && rig.Glass == page)
            {
                hasSeenPage = true;
                rig.PressAfter(250, Key.Enter);
            }
        }

        rig.Notes.Intend("Enter lost", true, panel.IsMenuOpen);
    }
}
