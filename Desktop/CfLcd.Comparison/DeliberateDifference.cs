namespace CfLcd.Comparison;

/// <summary>An observation that is meant to differ from a release's. An entry that matches nothing fails the comparison.</summary>
internal sealed record DeliberateDifference(string Release, string Episode, string Observation, string Reason)
{
    public static readonly DeliberateDifference[] All =
    [
        .. InEach(["1.1.0", "1.2.0"], "UnseenKeys.EnterJustAfterAnAlarmCoversThePage", "alarm still showing",
            "An alarm cannot be ended in its first half second, so that it is not ended unread."),
        .. InEach(["1.1.0", "1.2.0"], "UnseenKeys.AListIsRebuiltUnderTheSameLabels", "selection kept",
            "A row that is replaced by one with the same label is the same row, so it stays selected."),
    ];

    public bool Covers(Regression found) => found.Before.Episode == Episode && found.Before.Name == Observation;

    private static IEnumerable<DeliberateDifference> InEach(string[] releases, string episode, string observation, string reason) =>
        releases.Select(release => new DeliberateDifference(release, episode, observation, reason));
}
