using CfLcd.Comparison.Bench;

namespace CfLcd.Comparison;

/// <summary>An observation that has become worse.</summary>
/// <param name="Before">The release's.</param>
/// <param name="After">The candidate's, or null if its episode never got so far.</param>
internal sealed record Regression(Observation Before, Observation? After)
{
    // Any change of timing deals the noise afresh, so on a noisy link a cost must rise by more than chance allows.
    private const int StandardErrors = 4;

    public static IEnumerable<Regression> Find(Observation[] before, Observation[] after)
    {
        var candidates = after.ToDictionary(Key);
        var episodes = after.Select(seen => seen.Episode).ToHashSet();
        return before.Where(old => episodes.Contains(old.Episode))
            .Select(old => new Regression(old, candidates.GetValueOrDefault(Key(old))))
            .Where(pair => pair.After == null || IsWorse(pair.Before, pair.After));
    }

    private static (string, Conditions, string) Key(Observation seen) => (seen.Episode, seen.Conditions, seen.Name);

    private static bool IsWorse(Observation before, Observation after)
    {
        if (before.Kind == Kind.Same)
        {
            return before.Text != after.Text;
        }

        double chance = before.Conditions.Link == LinkState.Noisy ? StandardErrors * Math.Sqrt(VarianceOfMean(before.Costs) + VarianceOfMean(after.Costs)) : 0;
        return after.Costs.Average() > before.Costs.Average() + before.Tolerance + chance;
    }

    private static double VarianceOfMean(int[] costs)
    {
        double mean = costs.Average();
        return costs.Length < 2 ? 0 : costs.Sum(cost => (cost - mean) * (cost - mean)) / (costs.Length - 1) / costs.Length;
    }
}
