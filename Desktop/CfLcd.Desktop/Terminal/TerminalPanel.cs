using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Threading;

namespace CfLcd.Nano.Simulator;

/// <summary>A live view of the glass on the terminal's alternate screen. Disposing it, from any thread, puts the terminal back.</summary>
internal sealed class TerminalPanel : IDisposable
{
    private const string KeypadHelp = "Q quits. Arrows, Enter and Escape are the keypad.";
    private const int BlinkMs = 500;

    // Another program, such as dotnet watch, may write over the view.
    private const int RepaintMs = 1000;

    private readonly Lock _lock = new();
    private readonly WindowSize _window = new();
    private readonly TextWriter _output;
    private readonly string _title;
    private readonly SimulatedModule _module;
    private readonly Controls _controls;
    private readonly CancellationToken _stop;
    private string _shown = "";
    private long _repaintAt;
    private volatile bool _isDisposed;

    public TerminalPanel(TextWriter output, string title, SimulatedModule module, Controls controls, CancellationToken stop)
    {
        _output = output;
        _title = title;
        _module = module;
        _controls = controls;
        _stop = stop;

        // The alternate screen, no cursor, and no wrapping.
        _output.Write("\e[?1049h\e[?25l\e[?7l");
    }

    public IKeyboard? Keyboard { get; init; } = new ConsoleKeyboard();

    /// <summary>Shown in place of the help.</summary>
    public string? Notice { get; init; }

    /// <summary>Gives at most so many lines, to show under the help.</summary>
    public Func<int, IEnumerable<string>> Footer { get; init; } = _ => [];

    /// <summary>Passes on the keys typed and redraws. Returns false once Q is typed.</summary>
    public bool Update()
    {
        // A terminal that has hung up always has a key.
        while (!_stop.IsCancellationRequested && !_isDisposed && Keyboard?.Read() is ConsoleKey typed)
        {
            if (typed == ConsoleKey.Q)
            {
                return false;
            }

            _controls.Take(typed);
        }

        Draw();
        return true;
    }

    public void Draw()
    {
        (int width, int height) = _window.Read();
        long now = Environment.TickCount64;
        List<string> lines = Compose(width, height, isBlinkOn: now / BlinkMs % 2 == 0);

        // Each line is erased first and placed by its number, so that one which fills the window neither wraps nor scrolls.
        string view = string.Concat(Enumerable.Range(0, height).Select(row => $"\e[{row + 1}H\e[K{Style.Cut(lines.ElementAtOrDefault(row) ?? "", width)}"));
        lock (_lock)
        {
            if (!_isDisposed && (view != _shown || now >= _repaintAt))
            {
                _shown = view;
                _repaintAt = now + RepaintMs;
                _output.Write(view);
            }
        }
    }

    public void Dispose()
    {
        lock (_lock)
        {
            if (!_isDisposed)
            {
                _isDisposed = true;
                _window.Dispose();
                _output.Write("\e[?7h\e[?25h\e[?1049l");
            }
        }
    }

    // As the window shrinks, lines go from the bottom up, then the title, and only then any of the glass.
    private List<string> Compose(int width, int height, bool isBlinkOn)
    {
        bool isOn = !_controls.IsPowerOff;
        string[] glass = GlassView.Live(_module, width, height, showsDots: _output is not AsciiWriter, isOn, isBlinkOn);
        if (glass.Length >= height)
        {
            return [.. glass];
        }

        string status = string.Join(". ", LedView.Describe(_module, isOn).Concat(_controls.State));
        string help = $"{KeypadHelp} {_controls.Help}";
        List<string> lines = [$"{_title}, backlight {(isOn ? _module.Backlight : 0)}%", .. glass];
        if (status.Length > 0 || height - lines.Count > 1)
        {
            lines.Add(status);
        }

        lines.AddRange(Notice != null ? [Notice] : help.Length <= width ? [help] : [KeypadHelp, _controls.Help]);
        lines.AddRange(Footer(Math.Max(height - lines.Count, 0)));
        return lines;
    }
}
