using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;
using static CfLcd.Comparison.Episodes.Stored;

namespace CfLcd.Comparison.Episodes;

/// <summary>Settings in the module's flash that a restart must bring back.</summary>
internal static class LostSettings
{
    [Episode(Model.Cfa533I2c | Model.Lk202Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void ASafeValueUntilTheStoreIsRead(Rig rig)
    {
        NumberItem earlier = Heat();
        SaveToFlash(rig, earlier, () => earlier.Value = 25);
        NumberItem heat = Heat();
        if (PowerUp(rig, heat).State != StorageState.Ok)
        {
            heat.Value = 10;
        }

        rig.Run(8000);
        rig.Notes.Intend("wrong value after a restart", 25, ReloadFromFlash(rig));
    }

    [Episode(Model.Cfa533I2c | Model.Lk202Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void AChoiceIsClampedEveryFewSeconds(Rig rig)
    {
        ChoiceItem earlier = Mode();
        SaveToFlash(rig, earlier, () => earlier.Value = 1);
        ChoiceItem mode = Mode();
        PowerUp(rig, mode);
        rig.Every(5000, () => mode.Value = Math.Min(mode.Committed, 1));
        rig.Run(8000);
        rig.Notes.Intend("wrong value after a restart", 1, ReloadFromFlash(rig, Mode()));
    }

    [Episode(Model.Cfa533I2c, SetsOwnPace = true, RunsWithNoise = false)]
    public static void TheModulesOwnKeyEventStepsASetting(Rig rig)
    {
        NumberItem heat = Heat();
        rig.StartPanel(heat).Settings = new StoredSettings(new UserFlashStore(rig.Lcd), heat);
        rig.Lcd.KeyPressed += (_, _) => heat.Value++;
        rig.TypeEvery(2500, [.. Enumerable.Repeat(Key.Up, 14)]);
        rig.Run(60_000);
        rig.Notes.Intend("wrong value after a restart", 24, ReloadFromFlash(rig));
    }

    [Episode(Model.WithUserFlash, SetsOwnPace = true, MakesFaults = true)]
    public static void OneChangeDuringALongOutage(Rig rig)
    {
        NumberItem heat = Heat();
        rig.StartPanel(heat).Settings = new StoredSettings(new UserFlashStore(rig.Lcd), heat);
        rig.Module.Cable.IsPlugged = false;
        heat.Value = 20;
        rig.Run(300_000);
        rig.Module.Cable.IsPlugged = true;
        rig.Run(65_000);
        rig.Notes.Intend("wrong value after a restart", 20, ReloadFromFlash(rig));
    }

    private static ChoiceItem Mode() => new("Mode", 0, "Off", "Eco", "Boost") { Id = 1 };
}
