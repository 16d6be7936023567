using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

internal static class Lists
{
    [Episode]
    public static void TheSelectedRowKeepsBeingReplaced(Rig rig)
    {
        int runs = 0;
        MenuItem row = new ActionItem("Join", _ => runs++);
        Panel panel = rig.OpenMenu(row);
        rig.Every(400, () =>
        {
            panel.Menu!.Remove(row);
            row = new ActionItem("Join", _ => runs++);
            panel.Menu.Insert(0, row);
        });
        rig.Run(1000);
        rig.Type(Key.Enter);
        rig.Notes.Intend("action not run once", 1, runs);
        rig.Type(Key.Cancel);
        rig.Notes.Intend("Cancel ignored", false, panel.IsMenuOpen);
    }

    [Episode]
    public static void TheSelectedRowKeepsBecomingAnother(Rig rig)
    {
        MenuItem row = new("Scan 0");
        Panel panel = rig.OpenMenu(row);
        rig.Every(400, () =>
        {
            panel.Menu!.Remove(row);
            row = new MenuItem($"Scan {rig.Time.NowMs}");
            panel.Menu.Add(row);
        });
        rig.Run(1000);
        rig.Type(Key.Cancel);
        rig.Notes.Intend("Cancel ignored", false, panel.IsMenuOpen);
    }

    [Episode]
    public static void EnterOnItsWayAsTheRowVanishes(Rig rig)
    {
        int erasures = 0;
        MenuItem row = new ActionItem("Join", _ => { });
        Panel panel = rig.OpenMenu(row, new ActionItem("Erase", _ => erasures++));
        panel.Menu!.Remove(row);
        rig.PressAfter(300, Key.Enter);
        rig.Run(2500);
        rig.Notes.Cost("actions run unseen", erasures);
        erasures = 0;
        rig.Type(Key.Enter);
        rig.Notes.Intend("later Enter not run once", 1, erasures);
    }

    [Episode]
    public static void ARowIsAddedAboveTheSelection(Rig rig)
    {
        string chosen = "nothing";
        void Choose(MenuItem item) => chosen = item.Label;
        Panel panel = rig.OpenMenu(new ActionItem("Attic", Choose), new ActionItem("Cellar", Choose));
        rig.Type(Key.Down);
        panel.Menu!.Insert(0, new ActionItem("Annex", Choose));
        rig.Run(700);
        rig.Type(Key.Enter);
        rig.Notes.Intend("wrong row chosen", "Cellar", chosen);
    }
}
