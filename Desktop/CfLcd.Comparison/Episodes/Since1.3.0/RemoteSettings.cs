using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Programs that change their settings by name.</summary>
internal static class RemoteSettings
{
    [Episode]
    public static void AServerRepeatsTheValueDuringAnEdit(Rig rig)
    {
        NumberItem target = new("Target", 215, 50, 300, 5, 1, "°C") { Id = 1, Name = "target" };
        SettingsTable table = new(rig.OpenMenu(target), target);
        List<string?> published = [];
        table.Changed += item => published.Add(table.GetText(item));
        rig.Every(250, () => table.TryImport(table.Export(), out _));
        rig.Type(Key.Enter, Key.Up, Key.Up, Key.Enter);
        rig.Notes.Intend("wrong values published", "22.5", string.Join(' ', published));
    }

    [Episode(Model.Cfa533I2c, SetsOwnPace = true, RunsWithNoise = false)]
    public static void RestoringBackups(Rig rig)
    {
        NumberItem low = new("Low", 10, 0, 40) { Id = 1, Name = "low" };
        NumberItem high = new("High", 20, 0, 40) { Id = 2, Name = "high" };
        low.Validate = high.Validate = _ => low.Value < high.Value ? null : "Low must be under High";
        ChoiceItem mode = new("Mode", 0, "Eco", "Boost") { Id = 3, Name = "mode" };
        TextItem site = new("Site", "Mill Lane", 12) { Id = 4, Name = "site" };
        Panel panel = rig.StartPanel(low, high, mode, site);
        SettingsTable table = new(panel, panel.Menu!);
        rig.Notes.Intend("two limits not moved together", true, table.TryImport("\uFEFFLow = 30\r\nhigh=35 # summer\r\nmode=boost", out _));
        rig.Notes.Intend("crossed limits taken", false, table.TryImport("mode=Eco\nlow=36", out _));
        rig.Notes.Same("export", table.Export());
    }
}
