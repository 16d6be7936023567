using System.Reflection;
using System.Text.Json;

namespace CfLcd.Comparison.Bench;

/// <summary>Runs the episodes of its own assembly under every condition.</summary>
internal static class Runner
{
    private const int NoisePercent = 1;
    private const int NoisyRuns = 8;

    private static readonly Typist[] Typists = [Typist.Quick, Typist.Slow];

    public static IEnumerable<string> EpisodeNames => Episodes.Select(NameOf);

    private static IEnumerable<MethodInfo> Episodes =>
        typeof(Runner).Assembly.GetTypes().SelectMany(type => type.GetMethods()).Where(method => method.IsDefined(typeof(EpisodeAttribute))).OrderBy(NameOf, StringComparer.Ordinal);

    /// <summary>Returns text, since the caller's load context shares no type with this one.</summary>
    public static string RunToJson(string filter) =>
        JsonSerializer.Serialize(Episodes.Where(method => NameOf(method).Contains(filter, StringComparison.OrdinalIgnoreCase)).SelectMany(Observe));

    private static string NameOf(MethodInfo method) => $"{method.DeclaringType!.Name}.{method.Name}";

    private static IEnumerable<Observation> Observe(MethodInfo method)
    {
        EpisodeAttribute plan = method.GetCustomAttribute<EpisodeAttribute>()!;
        Action<Rig> episode = method.CreateDelegate<Action<Rig>>();
        var ways = (from typist in Typists.Take(plan.SetsOwnPace ? 1 : Typists.Length) from loop in Enum.GetValues<Loop>() select (typist, loop)).ToArray();
        List<Observation> seen = [];
        foreach (Model model in Enum.GetValues<Model>().Where(model => int.IsPow2((int)model) && plan.Models.HasFlag(model)))
        {
            foreach (var (typist, loop) in ways)
            {
                var notes = Enumerable.Range(0, plan.Trials).SelectMany(trial => Play(episode, new Rig(model, typist, loop, trial)));
                seen.AddRange(Gather(NameOf(method), new Conditions($"{model}", plan.MakesFaults ? LinkState.Faulty : LinkState.Sound, typist.Name, $"{loop}"), notes));
            }

            if (plan.RunsWithNoise && !plan.MakesFaults)
            {
                // The typists and loops take turns, to make one sample that is large enough to judge.
                var notes = Enumerable.Range(0, NoisyRuns).SelectMany(trial =>
                {
                    var (typist, loop) = ways[trial % ways.Length];
                    Rig rig = new(model, typist, loop, trial);
                    rig.Module.Cable.SetNoise(NoisePercent, seed: 7919 * (trial + 1));
                    return Play(episode, rig);
                });
                seen.AddRange(Gather(NameOf(method), new Conditions($"{model}", LinkState.Noisy, "either", "either"), notes.Where(note => note.Kind == Kind.Cost)));
            }
        }

        return seen;
    }

    private static List<Note> Play(Action<Rig> episode, Rig rig)
    {
        string? crash = null;
        try
        {
            episode(rig);
        }
        catch (Exception fault)
        {
            crash = $"{fault.GetType().Name}: {fault.Message}";
        }

        rig.Notes.Cost("crashes", crash == null ? 0 : 1, crash ?? "");
        return rig.Notes.All;
    }

    private static IEnumerable<Observation> Gather(string episode, Conditions conditions, IEnumerable<Note> notes) =>
        from note in notes
        group note by note.Name into runs
        let worst = runs.MaxBy(note => note.Cost)
        let text = worst.Kind == Kind.Same ? string.Join("; ", runs.Select(note => note.Text)) : worst.Text
        select new Observation(episode, conditions, runs.Key, worst.Kind, text, [.. runs.Select(note => note.Cost)], worst.Tolerance);
}
