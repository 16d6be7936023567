namespace CfLcd.Comparison;

/// <summary>An observation that is meant to differ from a release's. An entry that matches nothing fails the comparison.</summary>
internal sealed record DeliberateDifference(string Release, string Episode, string Observation, string Reason)
{
    private const string SlowLoop = "A slow loop cannot tell when a key was pressed, so the half second lasts a few Polls longer.";
    private const string LateLoad = "Setting the default before a late load is a choice, so that a pump which code has turned off stays off.";

    public static readonly DeliberateDifference[] All =
    [
        .. InEach(["1.1.0", "1.2.0"], "UnseenKeys.EnterJustAfterAnAlarmCoversThePage", "alarm still showing",
            "An alarm cannot be ended in its first half second, so that it is not ended unread."),
        .. InEach(["1.1.0", "1.2.0"], "UnseenKeys.AListIsRebuiltUnderTheSameLabels", "selection kept",
            "A row that is replaced by one with the same label is the same row, so it stays selected."),
        new("1.2.0", "IgnoredKeys.CodeOpensTheMenuAndTapsAfterAPoll", "not run once",
            "A row that code has brought into view cannot be acted on for half a second."),
        new("1.2.0", "SlowLoops.EnterOnceANoticeHasLeftTheMenu", "not run once", SlowLoop),
        new("1.2.0", "SlowLoops.EnterOnceAnAlarmHasBeenRead", "Enter ignored", SlowLoop),
        new("1.2.0", "LostSettings.ASafeValueUntilTheStoreIsRead", "wrong value after a restart", LateLoad),
        new("1.2.0", "LostSettings.AChoiceIsClampedEveryFewSeconds", "wrong value after a restart", LateLoad),
    ];

    public bool Covers(Regression found) => found.Before.Episode == Episode && found.Before.Name == Observation;

    private static IEnumerable<DeliberateDifference> InEach(string[] releases, string episode, string observation, string reason) =>
        releases.Select(release => new DeliberateDifference(release, episode, observation, reason));
}
