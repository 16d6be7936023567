using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using CfLcd.Cli;
using CfLcd.Cli.Terminal;

// The first signal asks the command to stop, so that it can restore the terminal and remove its link.
using CancellationTokenSource stop = new();
Stopwatch stopping = new();
void Stop(PosixSignalContext signal)
{
    // A later one kills it, but timeout(1) sends its first twice.
    signal.Cancel = stopping.ElapsedMilliseconds < 500;
    stopping.Start();
    stop.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);

Console.OutputEncoding = new UTF8Encoding(false);
bool isTerminal = !Console.IsInputRedirected && !Console.IsOutputRedirected;
return Cli.Run(args, new Host(Console.OpenStandardInput(), Console.Out, Console.Error, isTerminal, stop.Token)
{
    OutputClosed = OutputWatch.Start(),
    Environment = Environment.GetEnvironmentVariable,
});
