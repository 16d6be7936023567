using System;
using System.Diagnostics.CodeAnalysis;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;
using System.Threading;

namespace CfLcd.Nano.Simulator;

/// <summary>The preview in a terminal. It puts the terminal back however the process ends, short of being killed.</summary>
internal sealed class LivePreview : IPreview
{
    private const int FrameMs = 20;

    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly Lock _lock = new();
    private readonly PosixSignalRegistration[] _signals;
    private readonly ConsoleCapture _capture;
    private readonly TerminalPanel _panel;
    private readonly IKeyboard? _keyboard;
    private volatile bool _isDisposed;

    private LivePreview(TextWriter output, Model model, SimulatedModule module, LcdModule lcd, IKeyboard? keyboard)
    {
        _keyboard = keyboard;
        lock (_lock)
        {
            // No signal is cancelled, so each still ends the process in its usual way.
            _signals = [.. Signals.Select(signal => PosixSignalRegistration.Create(signal, _ => Dispose()))];
            AppDomain.CurrentDomain.UnhandledException += OnEnding;
            AppDomain.CurrentDomain.ProcessExit += OnEnding;
            _capture = new ConsoleCapture();
            _panel = new TerminalPanel(output, $"{model.Name} on the simulator", module, new Controls(module, lcd, model.HasKeys), CancellationToken.None)
            {
                Keyboard = keyboard,
                Notice = keyboard == null ? "dotnet watch takes the keys. Start it with < /dev/null to type here." : null,
                Footer = _capture.LastLines,
            };
        }

        // The first frame is slow, and would hold up the driver if the code had started.
        _panel.Draw();
        new Thread(Show) { IsBackground = true, Name = "Preview" }.Start();
    }

    /// <summary>Returns null if there is no terminal.</summary>
    public static LivePreview? TryStart(TextWriter output, Model model, SimulatedModule module, LcdModule lcd)
    {
        if (Console.IsOutputRedirected)
        {
            return null;
        }

        // dotnet watch shares its standard input with us, and reads every key from it. If that is redirected, the terminal's keys are free.
        bool isWatched = Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1";
        if (!Console.IsInputRedirected)
        {
            return new LivePreview(output, model, module, lcd, isWatched ? null : new ConsoleKeyboard());
        }

        return isWatched && TtyKeyboard.TryOpen() is TtyKeyboard keyboard ? new LivePreview(output, model, module, lcd, keyboard) : null;
    }

    [DoesNotReturn]
    public void Finish()
    {
        _capture.Note("The code has returned.");
        while (true)
        {
            Thread.Sleep(Timeout.Infinite);
        }
    }

    public void Dispose()
    {
        lock (_lock)
        {
            if (_isDisposed)
            {
                return;
            }

            _isDisposed = true;
            _panel.Dispose();
            (_keyboard as IDisposable)?.Dispose();
            _capture.Dispose();
            AppDomain.CurrentDomain.UnhandledException -= OnEnding;
            AppDomain.CurrentDomain.ProcessExit -= OnEnding;
            Array.ForEach(_signals, signal => signal.Dispose());
        }
    }

    private void OnEnding(object? sender, EventArgs ending) => Dispose();

    private void Show()
    {
        while (!_isDisposed)
        {
            if (!_panel.Update())
            {
                Dispose();
                Environment.Exit(0);
            }

            Thread.Sleep(FrameMs);
        }
    }
}
