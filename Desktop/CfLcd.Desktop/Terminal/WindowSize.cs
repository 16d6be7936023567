using System;
using System.Runtime.InteropServices;

namespace CfLcd.Nano.Simulator;

/// <summary>The terminal's size. Console notices a resize only while standard input is that terminal, so otherwise stty is asked.</summary>
internal sealed class WindowSize : IDisposable
{
    private readonly PosixSignalRegistration? _resizing;
    private volatile bool _isStale = true;
    private (int Width, int Height) _size;

    public WindowSize()
    {
        if (Console.IsInputRedirected && !OperatingSystem.IsWindows())
        {
            _resizing = PosixSignalRegistration.Create(PosixSignal.SIGWINCH, _ => _isStale = true);
        }
    }

    public (int Width, int Height) Read()
    {
        if (_resizing == null)
        {
            _size = (Console.WindowWidth, Console.WindowHeight);
        }
        else if (_isStale)
        {
            _isStale = false;
            _size = Stty.Run("size").Split(' ') is [string rows, string columns] && int.TryParse(columns, out int width) && int.TryParse(rows, out int height)
                ? (width, height)
                : default;
        }

        // A terminal that does not know its size says 0.
        return _size.Width > 0 && _size.Height > 0 ? _size : (80, 24);
    }

    public void Dispose() => _resizing?.Dispose();
}
