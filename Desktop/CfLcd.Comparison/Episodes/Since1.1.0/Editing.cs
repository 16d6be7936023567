using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

internal static class Editing
{
    [Episode]
    public static void KeepingAndCancelling(Rig rig)
    {
        NumberItem heat = new("Heat", 10, 0, 40);
        List<string> events = [];
        heat.Changed += _ => events.Add($"changed {heat.Value}");
        heat.Accepted += _ => events.Add($"accepted {heat.Value}");
        KeepThenCancel(rig, heat);
        rig.Notes.Same("events", string.Join(", ", events));
        rig.Notes.Same("glass", rig.Glass);
    }

    [Episode]
    public static void ClampingInTheLoop(Rig rig)
    {
        NumberItem heat = new("Heat", 10, 0, 40);
        rig.EachTurn = () => heat.Value = Math.Max(heat.Value, 5);
        KeepThenCancel(rig, heat);
    }

    [Episode]
    public static void ClampingInAHandler(Rig rig)
    {
        NumberItem heat = new("Heat", 10, 0, 40);
        heat.Changed += _ => heat.Value = Math.Min(heat.Value, 13);
        KeepThenCancel(rig, heat);
    }

    [Episode]
    public static void CopyingThroughAVariable(Rig rig)
    {
        int setPoint = 10;
        NumberItem heat = new("Heat", setPoint, 0, 40);
        heat.Changed += _ => setPoint = heat.Value;
        rig.EachTurn = () => heat.Value = setPoint;
        KeepThenCancel(rig, heat);
    }

    [Episode]
    public static void CopyingToAnotherItem(Rig rig)
    {
        NumberItem heat = new("Heat", 10, 0, 40);
        NumberItem night = new("Night", 10, 0, 40);
        heat.Accepted += _ => night.Value = heat.Value;
        KeepThenCancel(rig, heat, night);
        rig.Notes.Intend("wrong copy", 12, night.Value);
    }

    [Episode]
    public static void BesideAValueThatKeepsChanging(Rig rig) =>
        KeepThenCancel(rig, new NumberItem("Heat", 10, 0, 40), new ValueItem("Uptime", () => rig.Time.NowMs));

    [Episode]
    public static void GivingAPin(Rig rig)
    {
        int rejections = 0;
        PinItem guard = new("Service", "10", new Menu("Service", new MenuItem("Secret")));
        guard.Rejected += _ => rejections++;
        rig.OpenMenu(guard);
        rig.Type(Key.Enter, Key.Up, Key.Enter, Key.Enter);
        rig.Notes.Intend("right PIN does not open", true, rig.Shows("Secret"));
        rig.Type(Key.Cancel, Key.Enter, Key.Enter, Key.Enter);
        rig.Notes.Intend("wrong PIN opens", false, rig.Shows("Secret"));
        rig.Notes.Intend("wrong count of rejections", 1, rejections);
    }

    [Episode]
    public static void WalkingAwayFromAnEdit(Rig rig)
    {
        NumberItem heat = new("Heat", 10, 0, 40);
        Panel panel = rig.OpenMenu(heat);
        panel.MenuTimeout = 2000;
        rig.Type(Key.Enter, Key.Up);
        rig.Notes.Delay("until the page is back", rig.RunUntil(() => rig.Shows("Home")));
        rig.Notes.Intend("edit not undone", 10, heat.Value);
    }

    private static void KeepThenCancel(Rig rig, NumberItem item, params MenuItem[] others)
    {
        int start = item.Value;
        int accepted = 0;
        item.Accepted += _ => accepted++;
        rig.OpenMenu([item, .. others]);
        rig.Type(Key.Enter, Key.Up, Key.Up, Key.Enter);
        rig.Notes.Intend("Accepted not raised once", 1, accepted);
        rig.Type(Key.Enter, Key.Up, Key.Cancel);
        rig.Notes.Intend("Cancel does not restore", start + 2, item.Value);
    }
}
