using System.CommandLine;
using CfLcd.Comparison;
using CfLcd.Comparison.Bench;

Option<string> candidateOption = new("--candidate") { Description = "A commit to judge in place of the working tree." };
Option<string> againstOption = new("--against") { Description = "A release or commit to compare with, in place of every release." };
Option<string> episodeOption = new("--episode") { Description = "Runs only the episodes whose names hold this." };
Option<bool> showOption = new("--show") { Description = "Also prints each of the candidate's observations that is not zero." };
RootCommand command = new("Runs the same episodes on two versions, and fails if anything has become worse.") { candidateOption, againstOption, episodeOption, showOption };
command.SetAction(line => Compare(line.GetValue(candidateOption), line.GetValue(againstOption), line.GetValue(episodeOption) ?? "", line.GetValue(showOption)));
Console.OutputEncoding = System.Text.Encoding.UTF8;
return command.Parse(args).Invoke();

static int Compare(string? candidateName, string? against, string filter, bool showsAll)
{
    if (Git.WhyNoHistory() is string reason)
    {
        Console.WriteLine($"The comparison is skipped, since {reason}.");
        return 0;
    }

    Subject candidate = candidateName == null ? Subject.WorkingTree : Subject.Named(candidateName);
    Subject[] releases = against != null ? [Subject.Named(against)] : [.. Release.All.Select(release => Subject.Named(release.Name))];
    Subject[] subjects = [.. releases.Append(candidate).Distinct()];
    if (subjects.FirstOrDefault(subject => subject.Commit != null && !Git.HasCommit(subject.Commit)) is { } unknown)
    {
        Console.Error.WriteLine($"There is no release or commit {unknown.Name} in this history.");
        return 2;
    }

    if (!Runner.EpisodeNames.Any(name => name.Contains(filter, StringComparison.OrdinalIgnoreCase)))
    {
        Console.Error.WriteLine($"No episode's name holds \"{filter}\". They are: {string.Join(", ", Runner.EpisodeNames)}.");
        return 2;
    }

    var runs = subjects.ToDictionary(subject => subject, subject => Task.Run(() => subject.Observe(filter)));
    if (showsAll)
    {
        Report.PrintAll(runs[candidate].Result);
    }

    int failures = releases.Count(release => !Report.Print(release, runs[release].Result, candidate, runs[candidate].Result));
    return failures == 0 ? 0 : 1;
}
