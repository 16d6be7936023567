namespace CfLcd.Emulator;

/// <summary>One run: which module is on COM6 or I²C bus 1, for how long, and what happens to it.</summary>
/// <param name="Model">A name that cflcd's --model takes.</param>
/// <param name="Seconds">Emulated time, from reset.</param>
public sealed record Scenario(string Model, int Seconds)
{
    /// <summary>Our estimate for a real F769 with its heap in uncached SDRAM. One instruction a cycle would be 216.</summary>
    public const int LikelyMips = 54;

    public int Mips { get; init; } = LikelyMips;

    public IReadOnlyList<Cue> Script { get; init; } = [];

    /// <summary>How far a serial packet module's 2 ms of thought may vary either way, in microseconds.</summary>
    public int JitterUs { get; init; }

    /// <summary>Whether the serial line's levels are inverted. Nothing crosses it unless the UART's setting matches.</summary>
    public bool IsInverted { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>Whether <see cref="Count.AllocatedBytes"/> is kept, which slows the emulator.</summary>
    public bool CountsGarbage { get; init; }
}
