namespace CfLcd.Comparison;

internal sealed record Release(string Name, string Commit)
{
    /// <summary>Oldest first. Episodes that need a release's API go in Episodes/Since and its name.</summary>
    public static readonly Release[] All =
    [
        new("1.1.0", "70a9fd5"),
        new("1.2.0", "6e203f3"),
    ];
}
