using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Settings in the module's flash that a restart must bring back.</summary>
internal static class LostSettings
{
    [Episode(Model.Cfa533I2c | Model.Lk202Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void ASafeValueUntilTheStoreIsRead(Rig rig)
    {
        NumberItem earlier = Heat();
        Store(rig, earlier, () => earlier.Value = 25);
        NumberItem heat = Heat();
        if (PowerUp(rig, heat).State != StorageState.Ok)
        {
            heat.Value = 10;
        }

        rig.Run(8000);
        rig.Notes.Intend("wrong value after a restart", 25, Reload(rig, Heat()));
    }

    [Episode(Model.Cfa533I2c | Model.Lk202Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void AChoiceIsClampedEveryFewSeconds(Rig rig)
    {
        ChoiceItem earlier = Mode();
        Store(rig, earlier, () => earlier.Value = 1);
        ChoiceItem mode = Mode();
        PowerUp(rig, mode);
        rig.Every(5000, () => mode.Value = Math.Min(mode.Committed, 1));
        rig.Run(8000);
        rig.Notes.Intend("wrong value after a restart", 1, Reload(rig, Mode()));
    }

    [Episode(Model.Cfa533I2c, SetsOwnPace = true, RunsWithNoise = false)]
    public static void TheModulesOwnKeyEventStepsASetting(Rig rig)
    {
        NumberItem heat = Heat();
        rig.StartPanel(heat).Settings = new StoredSettings(new UserFlashStore(rig.Lcd), heat);
        rig.Lcd.KeyPressed += (_, _) => heat.Value++;
        rig.TypeEvery(2500, [.. Enumerable.Repeat(Key.Up, 14)]);
        rig.Run(60_000);
        rig.Notes.Intend("wrong value after a restart", 24, Reload(rig, Heat()));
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
        rig.Notes.Intend("wrong value after a restart", 20, Reload(rig, Heat()));
    }

    private static NumberItem Heat() => new("Heat", 10, 0, 40) { Id = 1 };

    private static ChoiceItem Mode() => new("Mode", 0, "Off", "Eco", "Boost") { Id = 1 };

    private static void Store(Rig rig, SettingItem item, Action change)
    {
        rig.Run(1000);
        StoredSettings settings = new(new UserFlashStore(rig.Lcd), item);
        change();
        settings.Save();
    }

    private static StoredSettings PowerUp(Rig rig, SettingItem item)
    {
        Panel panel = rig.StartPanel(item);
        rig.Module.PowerCycle();
        return panel.Settings = new StoredSettings(new UserFlashStore(rig.Lcd), item);
    }

    private static int Reload(Rig rig, SettingItem item)
    {
        _ = new StoredSettings(new UserFlashStore(rig.Lcd), item);
        return item.Committed;
    }
}
