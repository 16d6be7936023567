using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Keys that were on their way as the view changed.</summary>
internal static class UnseenKeys
{
    [Episode(SetsOwnPace = true)]
    public static void EnterForAnAlarmThatCodeRemoves(Rig rig)
    {
        int resets = 0;
        PanelMessage alarm = new("Leak");
        Panel panel = rig.OpenMenu(new ActionItem("Reset", _ => resets++, "Reset all?"));
        rig.TypeEvery(600, Key.Enter, Key.Down);
        panel.ShowMessage(alarm);
        rig.Run(2000);
        panel.RemoveMessage(alarm);
        rig.PressAfter(300, Key.Enter);
        rig.Run(1500);
        rig.Notes.Cost("questions answered unseen", resets);
    }

    [Episode(SetsOwnPace = true)]
    public static void EnterForANoticeThatExpires(Rig rig)
    {
        int runs = 0;
        Panel panel = rig.OpenMenu(new ActionItem("Dose", _ => runs++));
        panel.ShowMessage(new PanelMessage("Done", 1000));
        rig.PressAfter(1300, Key.Enter);
        rig.Run(2500);
        rig.Notes.Cost("actions run unseen", runs);
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void EnterJustAfterAnAlarmCoversThePage(Rig rig)
    {
        Panel panel = rig.StartPanel();
        panel.ShowMessage(new PanelMessage("Leak"));
        rig.PressAfter(300, Key.Enter);
        rig.Run(1500);
        rig.Notes.Same("alarm still showing", rig.Shows("Leak"));
    }

    [Episode(RunsWithNoise = false)]
    public static void AListIsRebuiltUnderTheSameLabels(Rig rig)
    {
        MenuItem[] rows = [new("Pump 1"), new("Pump 2")];
        Panel panel = rig.OpenMenu(rows);
        rig.Type(Key.Down);
        Array.ForEach(rows, row => panel.Menu!.Remove(row));
        Array.ForEach(rows, row => panel.Menu!.Add(new MenuItem(row.Label)));
        rig.Run(1000);
        rig.Notes.Same("selection kept", rig.Shows(">Pump 2"));
    }
}
