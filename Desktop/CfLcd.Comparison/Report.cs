using CfLcd.Comparison.Bench;

namespace CfLcd.Comparison;

/// <summary>Judges a candidate against one release, and prints what is worse.</summary>
internal static class Report
{
    /// <summary>Returns whether the candidate passes.</summary>
    public static bool Print(Subject release, Observation[] before, Subject candidate, Observation[] after)
    {
        var episodes = before.Select(seen => seen.Episode).Intersect(after.Select(seen => seen.Episode)).ToHashSet();
        Regression[] found = [.. Regression.Find(before, after)];
        DeliberateDifference[] deliberate = [.. DeliberateDifference.All.Where(entry => Subject.Named(entry.Release).Commit == release.Commit)];
        Regression[] worse = [.. found.Where(regression => !deliberate.Any(entry => entry.Covers(regression)))];

        // An entry is judged unless its episode exists and was left out of this run.
        DeliberateDifference[] unused = [.. deliberate.Where(entry => !found.Any(entry.Covers) && (episodes.Contains(entry.Episode) || !Runner.EpisodeNames.Contains(entry.Episode)))];

        Console.WriteLine($"Comparing {candidate.Name} with {release.Name}: {episodes.Count} episodes, {before.Count(seen => episodes.Contains(seen.Episode))} observations, {worse.Length} worse, {found.Length - worse.Length} deliberate.");
        foreach (var observation in worse.GroupBy(regression => $"{regression.Before.Episode}: {regression.Before.Name}"))
        {
            Console.WriteLine($"  {observation.Key}");
            foreach (var onLink in observation.GroupBy(regression => regression.Before.Conditions.Link))
            {
                Regression worst = onLink.MaxBy(regression => regression.After?.Costs.Sum() - regression.Before.Costs.Sum())!;
                Console.WriteLine($"    {Describe(worst.Before)} -> {Describe(worst.After)}   at {Describe([worst.Before.Conditions])}");
                if (onLink.Count() > 1)
                {
                    Console.WriteLine($"      and {onLink.Count() - 1} more among {Describe([.. onLink.Select(regression => regression.Before.Conditions)])}");
                }
            }
        }

        foreach (DeliberateDifference entry in unused)
        {
            Console.WriteLine($"  Listed as deliberate, but no longer differs: {entry.Episode}: {entry.Observation} ({entry.Reason})");
        }

        if (episodes.Count == 0)
        {
            Console.WriteLine("  No episode that was asked for runs on both.");
        }

        return worse.Length == 0 && unused.Length == 0;
    }

    public static void PrintAll(Observation[] observations)
    {
        foreach (Observation seen in observations.Where(seen => seen.Kind == Kind.Same || seen.Costs.Sum() > 0))
        {
            Console.WriteLine($"{seen.Episode}: {seen.Name}: {Describe(seen)}   at {Describe([seen.Conditions])}");
        }
    }

    private static string Describe(Observation? seen) => seen switch
    {
        null => "not reached",
        { Kind: Kind.Same } => $"\"{seen.Text}\"",
        _ => seen.Costs.Sum() + (seen.Costs.Length > 1 ? $" in {seen.Costs.Length} runs" : "") + (seen.Text == "" ? "" : $" ({seen.Text})"),
    };

    private static string Describe(Conditions[] group)
    {
        string List(Func<Conditions, string> part) => string.Join('/', group.Select(part).Distinct());
        return $"{List(at => at.Model)}, {List(at => $"{at.Link}".ToLowerInvariant())} link, {List(at => at.Typist)} typist, {List(at => at.Loop)} loop";
    }
}
