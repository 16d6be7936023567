using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Programs with a jog, an alarm history and a service menu.</summary>
internal static class MachineParts
{
    [Episode(Model.Cfa533I2c | Model.PacketUart, MakesFaults = true)]
    public static void AJogWhoseCableIsPulled(Rig rig)
    {
        HoldItem jog = new("Jog");
        rig.OpenMenu(jog);
        rig.Type(Key.Enter);
        rig.PressAfter(0, Key.Up, holdMs: 20_000);
        rig.Notes.Delay("until it runs", rig.RunUntil(() => jog.IsHeld));
        rig.Run(2000);
        rig.Notes.Intend("stopped while held", true, jog.IsHeld);
        rig.Module.Cable.IsPlugged = false;
        rig.Notes.Delay("until it stops", rig.RunUntil(() => !jog.IsHeld));
        rig.Module.Cable.IsPlugged = true;
        rig.Run(3000);
        rig.Notes.Intend("started with no new press", false, jog.IsHeld);
    }

    [Episode]
    public static void AHistoryGrowsAtTheTop(Rig rig)
    {
        int alarms = 20;
        int chosen = 0;
        rig.OpenMenu(new ListItem("History", () => alarms, (index, line) => line.AddNumber(alarms - index), index => chosen = alarms - index) { AddedAtTop = () => alarms });
        rig.Type(Key.Enter, Key.Down, Key.Down);
        rig.Every(900, () => alarms++);
        rig.Run(3000);
        rig.Type(Key.Enter);
        rig.Notes.Intend("wrong alarm chosen", 18, chosen);
    }

    [Episode]
    public static void AServiceMenuStaysUnlocked(Rig rig)
    {
        List<string> events = [];
        Menu service = new("Service", new MenuItem("Hours"));
        service.Opened += _ => events.Add("opened");
        service.Closed += _ => events.Add("closed");
        PinItem pin = new("Service", "1", service) { UnlockTime = 10_000 };
        pin.LockChanged += _ => events.Add(pin.IsUnlocked ? "unlocked" : "locked");
        rig.OpenMenu(pin);
        rig.Type(Key.Enter, Key.Up, Key.Enter, Key.Cancel, Key.Enter);
        rig.Notes.Intend("asked for the PIN again", true, rig.Shows("Hours"));
        rig.Run(12_000);
        rig.Notes.Intend("left unlocked", false, pin.IsUnlocked);
        rig.Notes.Same("events", string.Join(' ', events));
    }
}
