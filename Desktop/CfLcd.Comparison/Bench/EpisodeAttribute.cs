namespace CfLcd.Comparison.Bench;

/// <summary>Marks a static method that takes a <see cref="Rig"/> as an episode.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class EpisodeAttribute(Model models = Model.EveryFamily) : Attribute
{
    public Model Models { get; } = models;

    /// <summary>How often it runs without noise, with <see cref="Rig.Trial"/> counting up. Costs are added together.</summary>
    public int Trials { get; set; } = 1;

    /// <summary>True if it makes faults of its own, and so is given no noise.</summary>
    public bool MakesFaults { get; set; }

    /// <summary>False if it times something that noise would swamp.</summary>
    public bool RunsWithNoise { get; set; } = true;

    /// <summary>True if it sets its own pace, so that the other typist would add nothing.</summary>
    public bool SetsOwnPace { get; set; }
}
