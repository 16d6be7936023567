using CfLcd.Comparison.Bench;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Steps that the episodes about stored settings share.</summary>
internal static class Stored
{
    public static NumberItem Heat() => new("Heat", 10, 0, 40) { Id = 1 };

    /// <summary>The value that a new item gets from a store, as after a restart.</summary>
    public static int Reload(ISettingsStore store, SettingItem? item = null)
    {
        item ??= Heat();
        _ = new StoredSettings(store, item);
        return item.Committed;
    }

    public static int ReloadFromFlash(Rig rig, SettingItem? item = null) => Reload(new UserFlashStore(rig.Lcd), item);

    /// <summary>Leaves a changed setting in the module's flash, as an earlier run of the program would.</summary>
    public static void SaveToFlash(Rig rig, SettingItem item, Action change)
    {
        rig.Run(1000);
        StoredSettings settings = new(new UserFlashStore(rig.Lcd), item);
        change();
        settings.Save();
    }

    /// <summary>Starts a panel whose module is still starting, so that its settings load late.</summary>
    public static StoredSettings PowerUp(Rig rig, SettingItem item)
    {
        Panel panel = rig.StartPanel(item);
        rig.Module.PowerCycle();
        return panel.Settings = new StoredSettings(new UserFlashStore(rig.Lcd), item);
    }
}
