namespace CfLcd.Comparison.Bench;

internal sealed record Note(string Name, Kind Kind, string Text, int Cost = 0, int Tolerance = 0);

/// <summary>What one run of an episode has observed.</summary>
internal sealed class Notes
{
    // A key poll and a turn of the loop, either of which tuning may shift. A user cannot tell the difference.
    private const int DelayToleranceMs = 100;

    public List<Note> All { get; } = [];

    /// <summary>Something with no right answer, which must stay as it was.</summary>
    public void Same(string name, object value) => All.Add(new Note(name, Kind.Same, $"{value}"));

    public void Cost(string name, int cost, string detail = "") => All.Add(new Note(name, Kind.Cost, detail, cost));

    public void Delay(string name, int milliseconds) => All.Add(new Note($"{name}, ms", Kind.Cost, "", milliseconds, DelayToleranceMs));

    /// <summary>Costs 1 if the user did not get what was intended, so that mending a fault counts as better.</summary>
    public void Intend<T>(string name, T intended, T actual) =>
        Cost(name, Equals(intended, actual) ? 0 : 1, Equals(intended, actual) ? "" : $"{actual}, not {intended}");
}
