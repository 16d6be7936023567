namespace CfLcd.Comparison.Bench;

internal enum Kind
{
    /// <summary>Any change is worse. It is compared only where there is no noise.</summary>
    Same,

    /// <summary>Lower is better.</summary>
    Cost,
}

internal enum LinkState
{
    Sound,
    Noisy,

    /// <summary>With the faults that the episode makes.</summary>
    Faulty,
}

internal sealed record Conditions(string Model, LinkState Link, string Typist, string Loop);

/// <summary>One thing that a program or its user saw, over every run of an episode under the same conditions.</summary>
internal sealed record Observation(string Episode, Conditions Conditions, string Name, Kind Kind, string Text, int[] Costs, int Tolerance);
