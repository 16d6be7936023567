namespace CfLcd.Cli;

/// <summary>What a command may use of the process around it.</summary>
internal sealed record Host(Stream Input, TextWriter Output, TextWriter Error, bool IsTerminal, CancellationToken Stop)
{
    /// <summary>Cancelled when nobody reads standard output any more.</summary>
    public CancellationToken OutputClosed { get; init; }

    public Func<string, string?> Environment { get; init; } = _ => null;

    /// <summary>An environment variable, or null if it is unset or empty.</summary>
    public string? Variable(string name) => Environment(name) is { Length: > 0 } value ? value : null;

    public bool IsAscii => AsciiWriter.IsNeeded(Environment);
}
