using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

internal static class Storing
{
    [Episode]
    public static void AnEditIsSaved(Rig rig)
    {
        MemoryStore store = new();
        NumberItem heat = Heat();
        rig.OpenMenu(heat).Settings = new StoredSettings(store, heat);
        rig.Type(Key.Enter, Key.Up, Key.Up);
        rig.Notes.Cost("writes before Enter", store.Writes);
        rig.PressAfter(0, Key.Enter);
        rig.Notes.Delay("until it is saved", rig.RunUntil(() => store.Writes > 0));
        rig.Run(1500);
        rig.Notes.Cost("writes", store.Writes);
        rig.Notes.Intend("wrong value after a restart", 12, Reload(store));
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void AnOccasionalChangeByCodeIsSaved(Rig rig)
    {
        MemoryStore store = new();
        NumberItem heat = Heat();
        rig.StartPanel(heat).Settings = new StoredSettings(store, heat);
        for (int change = 1; change <= 2; change++)
        {
            rig.Run(15_000);
            int writes = store.Writes;
            heat.Value += 5;
            rig.Notes.Delay($"until change {change} is saved", rig.RunUntil(() => store.Writes > writes));
        }

        rig.Notes.Intend("wrong value after a restart", 20, Reload(store));
    }

    [Episode(Model.WithUserFlash)]
    public static void InTheModulesFlashWhileTheLoopClamps(Rig rig)
    {
        NumberItem heat = Heat();
        rig.OpenMenu(heat).Settings = new StoredSettings(new UserFlashStore(rig.Lcd), heat);
        rig.EachTurn = () => heat.Value = Math.Max(heat.Value, 5);
        rig.Run(1500);
        rig.Type(Key.Enter, Key.Up, Key.Up, Key.Enter);
        rig.Run(3000);
        rig.Notes.Cost("flash writes", rig.Module.FlashWrites);
        rig.Notes.Intend("wrong value after a restart", 12, Reload(new UserFlashStore(rig.Lcd)));
    }

    [Episode(RunsWithNoise = false)]
    public static void TheProgramRestartsAsSoonAsAnEditIsAccepted(Rig rig)
    {
        MemoryStore store = new();
        NumberItem heat = Heat();
        rig.OpenMenu(heat).Settings = new StoredSettings(store, heat);
        int? afterRestart = null;
        rig.EachTurn = () => afterRestart ??= heat.Committed == 11 ? Reload(store) : null;
        rig.Type(Key.Enter, Key.Up, Key.Enter);
        rig.Run(500);
        rig.Notes.Intend("wrong value after a restart", 11, afterRestart ?? 0);
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void ACounterInAStoreThatDoesNotWear(Rig rig)
    {
        MemoryStore store = new();
        NumberItem heat = Heat();
        rig.StartPanel(heat).Settings = new StoredSettings(store, heat);
        for (int count = 0; count < 20; count++)
        {
            heat.Value++;
            rig.Run(1500);
        }

        rig.Notes.Intend("wrong value after a restart", 30, Reload(store));
    }

    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void AStoreComesLateWhileTheLoopClamps(Rig rig)
    {
        MemoryStore store = new();
        NumberItem earlier = Heat();
        StoredSettings earlierSettings = new(store, earlier);
        earlier.Value = 25;
        earlierSettings.Save();

        store.IsMissing = true;
        NumberItem heat = Heat();
        rig.StartPanel(heat).Settings = new StoredSettings(store, heat);
        rig.EachTurn = () => heat.Value = Math.Max(heat.Value, 5);
        rig.Run(20_000);
        store.IsMissing = false;
        rig.Run(1500);
        rig.Notes.Intend("wrong value", 25, heat.Committed);
        rig.Notes.Intend("wrong value after a restart", 25, Reload(store));
    }

    private static NumberItem Heat() => new("Heat", 10, 0, 40) { Id = 1 };

    private static int Reload(ISettingsStore store)
    {
        NumberItem heat = Heat();
        _ = new StoredSettings(store, heat);
        return heat.Value;
    }

    private sealed class MemoryStore : ISettingsStore
    {
        private readonly byte[][] _copies = [[], []];

        public int Copies => _copies.Length;

        public int Capacity => 64;

        public int Writes { get; private set; }

        public bool IsMissing { get; set; }

        public byte[]? Read(int copy) => IsMissing ? null : _copies[copy];

        public bool Write(int copy, byte[] data)
        {
            _copies[copy] = [.. data];
            Writes++;
            return true;
        }
    }
}
