namespace CfLcd.Comparison;

/// <param name="Name">Its version number.</param>
/// <param name="Hash">Left out if the release is the commit that set its version number, since that commit cannot hold its own hash.</param>
internal sealed record Release(string Name, string? Hash = null)
{
    /// <summary>Oldest first. Episodes that need a release's API go in Episodes/Since and its name.</summary>
    public static readonly Release[] All =
    [
        new("1.1.0", "70a9fd5"),
        new("1.2.0", "6e203f3"),
        new("1.3.0"),
    ];

    /// <summary>Falls back on the name, which a tag may have, if the history lacks that version.</summary>
    public string Commit => field ??= Hash ?? Git.FindFirstWith($"\"{Name}.0\"", "build/Version.cs") ?? Name;
}
