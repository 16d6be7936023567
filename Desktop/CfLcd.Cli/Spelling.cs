namespace CfLcd.Cli;

internal static class Spelling
{
    /// <summary>The word that a typo was most likely meant to be, or null if none is within two letters.</summary>
    public static string? Nearest(string typo, IEnumerable<string> words) =>
        words.Select(word => (Word: word, Distance: Distance(typo.ToLowerInvariant(), word))).Where(each => each.Distance <= 2)
            .OrderBy(each => each.Distance).Select(each => each.Word).FirstOrDefault();

    // Letters that one has and the other lacks, in any order, so that swapped ones cost nothing.
    private static int Distance(string first, string second) =>
        first.Concat(second).Distinct().Sum(letter => Math.Abs(first.Count(each => each == letter) - second.Count(each => each == letter)));
}
