namespace CfLcd.Comparison;

/// <summary>An observation that is meant to differ from a release's. An entry that matches nothing fails the comparison.</summary>
internal sealed record DeliberateDifference(string Release, string Episode, string Observation, string Reason)
{
    public static readonly DeliberateDifference[] All =
    [
    ];

    public bool Covers(Regression found) => found.Before.Episode == Episode && found.Before.Name == Observation;
}
