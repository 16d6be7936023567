namespace CfLcd.Emulator;

/// <summary>Text, and when it appeared.</summary>
public sealed record Line(double Milliseconds, string Text);

/// <summary>Running totals since reset.</summary>
public sealed record Count(double Milliseconds, long Instructions, long AllocatedBytes, long I2cTransfers);

/// <summary>What a run came to. Times are milliseconds from reset.</summary>
public sealed class Recording
{
    /// <summary>The module's glass, after each change to a cell.</summary>
    public List<Line> Glass { get; init; } = [];

    /// <summary>What the firmware and the program printed.</summary>
    public List<Line> Output { get; init; } = [];

    /// <summary>One for each <see cref="Act.Count"/> in the script.</summary>
    public List<Count> Counts { get; init; } = [];

    /// <summary>When the firmware's receive ring was found out of step.</summary>
    public List<double> RingBreaks { get; init; } = [];

    /// <summary>The module's rules that the program broke, one to a line.</summary>
    public string Violations { get; set; } = "";

    public int FlashWrites { get; set; }

    public string GlassAt(double milliseconds) => Glass.LastOrDefault(line => line.Milliseconds <= milliseconds)?.Text ?? "";
}
