using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;
using static CfLcd.Comparison.Episodes.Stored;

namespace CfLcd.Comparison.Episodes;

/// <summary>A setting in the module's flash that code steps for each of the user's keys.</summary>
internal static class SteppedSettings
{
    [Episode(Model.Cfa533I2c | Model.Cfa635, SetsOwnPace = true, RunsWithNoise = false)]
    public static void ASlowLoopActsOnTheKeyAtItsNextTurn(Rig rig)
    {
        NumberItem heat = Heat();
        Panel panel = Start(rig, heat);
        int steps = 0;
        panel.KeyPressed += (_, _) => steps++;
        rig.EachTurn = () =>
        {
            rig.Time.Sleep(500);
            heat.Value += steps;
            steps = 0;
        };
        StepAndRestart(rig, heat);
    }

    [Episode(Model.Cfa533I2c | Model.Cfa635, SetsOwnPace = true, RunsWithNoise = false)]
    public static void TheUserCorrectsWhatCodeHasJustSet(Rig rig)
    {
        NumberItem heat = Heat();
        Start(rig, heat);
        rig.Lcd.KeyPressed += (_, _) => heat.Value++;
        heat.Value = 12;
        rig.Run(30_000);
        StepAndRestart(rig, heat);
    }

    private static Panel Start(Rig rig, NumberItem heat)
    {
        Panel panel = rig.StartPanel(heat);
        panel.Settings = new StoredSettings(new UserFlashStore(rig.Lcd), heat);
        return panel;
    }

    private static void StepAndRestart(Rig rig, NumberItem heat)
    {
        rig.TypeEvery(4100, [.. Enumerable.Repeat(Key.Up, 14)]);
        rig.Run(120_000);
        rig.Notes.Intend("wrong value after a restart", heat.Committed, ReloadFromFlash(rig));
    }
}
