using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Code that has its own say in what the panel does.</summary>
internal static class Steering
{
    [Episode]
    public static void SettingAnotherValueDuringAnEdit(Rig rig)
    {
        NumberItem heat = new("Heat", 10, 0, 40);
        rig.OpenMenu(heat);
        rig.Type(Key.Enter, Key.Up);
        heat.Value = 30;
        rig.Notes.Intend("not committed", 30, heat.Committed);
        rig.Run(700);
        rig.Type(Key.Up, Key.Cancel);
        rig.Notes.Intend("Cancel does not restore the code's value", 30, heat.Value);
    }

    [Episode]
    public static void ValidateRefusesAValue(Rig rig)
    {
        NumberItem low = new("Low", 10, 0, 40);
        low.Validate = _ => low.Value < 12 ? null : "Too high";
        rig.OpenMenu(low);
        rig.Type(Key.Enter, Key.Up, Key.Up, Key.Enter);
        rig.Notes.Intend("refused value kept", 10, low.Committed);
        rig.Notes.Intend("reason not shown", true, rig.Shows("Too high"));
        rig.Notes.Intend("editor closed", true, low.IsEditing);
    }

    [Episode]
    public static void OpeningAnItem(Rig rig)
    {
        NumberItem heat = new("Heat", 10, 0, 40);
        Panel panel = rig.StartPanel(new MenuItem("About"), new Menu("Setup", heat));
        rig.Notes.Intend("Open fails", true, panel.Open(heat));
        rig.Run(2000);
        rig.Type(Key.Up, Key.Enter);
        rig.Notes.Intend("edit not kept", 11, heat.Committed);
        panel.GoBack();
        rig.Run(700);
        rig.Notes.Same("glass", rig.Glass);
    }

    [Episode]
    public static void AnAlarmOutranksANotice(Rig rig)
    {
        PanelMessage alarm = new("Alarm") { Priority = 1 };
        Panel panel = rig.StartPanel();
        panel.ShowMessage(new PanelMessage("Notice"));
        rig.Run(1000);
        panel.ShowMessage(alarm);
        rig.PressAfter(300, Key.Enter);
        rig.Notes.Delay("until the alarm shows", rig.RunUntil(() => rig.Shows("Alarm")));
        rig.Run(2000);
        rig.Notes.Intend("alarm ended unread", true, panel.Message == alarm);
        rig.Type(Key.Enter);
        rig.Notes.Intend("notice not back", true, rig.Shows("Notice"));
    }
}
