using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

internal static class Handlers
{
    [Episode(SetsOwnPace = true)]
    public static void ASlowActionPressedSteadily(Rig rig)
    {
        int runs = 0;
        rig.OpenMenu(new ActionItem("Dose", _ =>
        {
            runs++;
            rig.Time.Sleep(400);
        }));
        rig.TypeEvery(700, [.. Enumerable.Repeat(Key.Enter, 6)]);
        rig.Notes.Cost("presses of six that ran nothing", Math.Max(0, 6 - runs));
        rig.Notes.Cost("extra runs", Math.Max(0, runs - 6));
    }

    [Episode]
    public static void AnImpatientSecondPress(Rig rig)
    {
        int runs = 0;
        rig.OpenMenu(new ActionItem("Dose", _ =>
        {
            runs++;
            rig.Time.Sleep(1500);
        }));
        rig.TypeEvery(800, Key.Enter, Key.Enter);
        rig.Run(2500);
        rig.Notes.Intend("not run once", 1, runs);
    }

    [Episode]
    public static void AnActionThatThrows(Rig rig)
    {
        int runs = 0;
        int caught = 0;
        rig.OpenMenu(new ActionItem("Send", _ => throw new TimeoutException()), new ActionItem("Stop", _ => runs++));
        try
        {
            rig.Type(Key.Enter);
        }
        catch (TimeoutException)
        {
            caught++;
        }

        rig.Run(700);
        rig.Type(Key.Down, Key.Enter);
        rig.Notes.Intend("exception not passed on", 1, caught);
        rig.Notes.Intend("next action not run once", 1, runs);
    }

    [Episode]
    public static void AnsweringAQuestion(Rig rig)
    {
        int runs = 0;
        rig.OpenMenu(new ActionItem("Reset", _ => runs++, "Reset all?"));
        rig.Type(Key.Enter, Key.Enter);
        rig.Notes.Cost("runs after No", runs);
        rig.Type(Key.Enter, Key.Up, Key.Enter);
        rig.Notes.Intend("not run once after Yes", 1, runs);
    }
}
