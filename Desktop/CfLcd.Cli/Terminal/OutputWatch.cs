namespace CfLcd.Cli.Terminal;

/// <summary>Notices that a pipe's reader has gone. .NET ignores both SIGPIPE and the failed write, and there may be nothing to write for hours.</summary>
internal static class OutputWatch
{
    private const int StandardOutput = 1;

    public static CancellationToken Start()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return CancellationToken.None;
        }

        CancellationTokenSource closed = new();
        new Thread(() =>
        {
            // With no event asked for, only an error or a hang-up ends the wait. A signal ends it with nothing.
            while (Libc.Poll(StandardOutput, events: 0, milliseconds: -1) == 0)
            {
            }

            closed.Cancel();
        })
        { IsBackground = true }.Start();
        return closed.Token;
    }
}
