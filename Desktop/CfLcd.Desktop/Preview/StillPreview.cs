using System;
using System.Diagnostics.CodeAnalysis;
using System.IO;
using System.Threading;

namespace CfLcd.Nano.Simulator;

/// <summary>The preview without a terminal. Nobody can type Q, so it prints the glass once and ends.</summary>
internal sealed class StillPreview : IPreview
{
    private const int LimitMs = 2000;

    // The last bytes may still be on a serial line.
    private const int SettleMs = 200;

    private readonly ManualResetEventSlim _ended = new();
    private volatile bool _isDisposed;

    public StillPreview(TextWriter output, SimulatedModule module) => new Thread(() =>
    {
        _ended.Wait(LimitMs);
        Thread.Sleep(SettleMs);
        if (!_isDisposed)
        {
            output.Write(GlassView.Boxed(module));
            Environment.Exit(0);
        }
    })
    { IsBackground = true }.Start();

    [DoesNotReturn]
    public void Finish()
    {
        _ended.Set();
        while (true)
        {
            Thread.Sleep(Timeout.Infinite);
        }
    }

    public void Dispose() => _isDisposed = true;
}
