using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;
using static CfLcd.Comparison.Episodes.Stored;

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
        rig.Notes.Intend("wrong value after a restart", 12, ReloadFromFlash(rig));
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

    [Episode(Model.Cfa533I2c | Model.Lk202Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void PoweringUpWhileTheLoopClampsTheCommittedValue(Rig rig)
    {
        NumberItem earlier = Heat();
        SaveToFlash(rig, earlier, () => earlier.Value = 25);
        NumberItem heat = Heat();
        PowerUp(rig, heat);
        rig.EachTurn = () => heat.Value = Math.Min(heat.Committed, 35);
        rig.Run(5000);
        rig.Notes.Intend("wrong value", 25, heat.Committed);
        rig.Notes.Intend("wrong value after a restart", 25, ReloadFromFlash(rig));
    }

    [Episode(Model.Cfa533I2c, SetsOwnPace = true, RunsWithNoise = false)]
    public static void AKeyOnThePageStepsASetting(Rig rig)
    {
        NumberItem heat = Heat();
        Panel panel = rig.StartPanel(heat);
        panel.Settings = new StoredSettings(new UserFlashStore(rig.Lcd), heat);
        panel.KeyPressed += (_, _) => heat.Value++;
        rig.TypeEvery(2500, [.. Enumerable.Repeat(Key.Up, 12)]);
        rig.Run(60_000);
        rig.Notes.Intend("wrong value after a restart", 22, ReloadFromFlash(rig));
    }

    [Episode(Model.Cfa635 | Model.Lk202Uart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void EditsInTheModulesFlashNeverWait(Rig rig)
    {
        NumberItem heat = Heat();
        rig.OpenMenu(heat).Settings = new StoredSettings(new UserFlashStore(rig.Lcd), heat);
        for (int edit = 0; edit < 12; edit++)
        {
            rig.Type(Key.Enter, Key.Up, Key.Enter);
            rig.Run(1000);
        }

        rig.Notes.Cost("flash writes", rig.Module.FlashWrites);
        rig.Notes.Intend("wrong value after a restart", 22, ReloadFromFlash(rig));
    }

    [Episode(Model.PacketUart, SetsOwnPace = true, MakesFaults = true)]
    public static void TheLoopSavesWhileTheModuleIsUnplugged(Rig rig)
    {
        NumberItem heat = Heat();
        rig.StartPanel(heat);
        StoredSettings settings = new(new UserFlashStore(rig.Lcd), heat);
        rig.Module.Cable.IsPlugged = false;
        rig.Run(5000);
        heat.Value++;
        int blocked = 0;
        rig.EachTurn = () => blocked += TimeOf(rig, () => settings.Save());
        rig.Run(10_000);
        rig.Notes.Delay("all calls of Save", blocked);
    }

    [Episode(Model.PacketUart, SetsOwnPace = true, MakesFaults = true)]
    public static void PollSavesToAnotherStoreJustAfterUnplugging(Rig rig)
    {
        NumberItem heat = Heat();
        Panel panel = rig.StartPanel(heat);
        panel.Settings = new StoredSettings(new MemoryStore(), heat);
        rig.Run(1000);
        rig.Module.Cable.IsPlugged = false;
        panel.ShowMessage(new PanelMessage("Door open"));
        panel.Poll();
        heat.Value++;
        rig.Notes.Delay("Poll", TimeOf(rig, panel.Poll));
    }

    [Episode(Model.Lk202I2c, SetsOwnPace = true, RunsWithNoise = false)]
    public static void TheStateOfFlashThatIsOnlyRead(Rig rig)
    {
        rig.Run(1000);
        rig.Notes.Same("state", new StoredSettings(new UserFlashStore(rig.Lcd), Heat()).State);
    }

    [Episode(Model.Hd44780, SetsOwnPace = true, RunsWithNoise = false)]
    public static void TheBytesOfEveryKindOfSetting(Rig rig)
    {
        MemoryStore store = new();
        TextItem name = new("Name", "", 8) { Id = 2 };
        StoredSettings settings = new(
            store,
            Heat(),
            name,
            new DateItem("Date", 2024, 2, 29) { Id = 3 },
            new AddressItem("Address", "192.168.1.7") { Id = 4 },
            new TimeItem("Time", 6, 30) { Id = 5 },
            new ToggleItem("Pump", true) { Id = 300 });
        name.Value = "Żółw";
        settings.Save();
        rig.Notes.Same("saved", Convert.ToHexString(store.Read(0)!));
        settings.Reset();
        rig.Notes.Same("name after a reset", name.Value);
        rig.Notes.Cost("writes", store.Writes);
    }

    private static int TimeOf(Rig rig, Action call)
    {
        int start = rig.Time.NowMs;
        call();
        return rig.Time.NowMs - start;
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
