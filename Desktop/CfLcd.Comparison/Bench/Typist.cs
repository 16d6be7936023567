namespace CfLcd.Comparison.Bench;

/// <summary>How long a user takes from one press to the next, and holds each key.</summary>
internal sealed record Typist(string Name, int GapMs, int HoldMs)
{
    public static readonly Typist Quick = new("quick", GapMs: 190, HoldMs: 60);
    public static readonly Typist Slow = new("slow", GapMs: 730, HoldMs: 160);
}
