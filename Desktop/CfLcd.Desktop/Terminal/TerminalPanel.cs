using System;
using System.IO;
using System.Linq;
using System.Threading;

namespace CfLcd.Nano.Simulator;

/// <summary>A live view of the glass on the terminal's alternate screen. Disposing it puts the terminal back.</summary>
internal sealed class TerminalPanel : IDisposable
{
    private readonly TextWriter _output;
    private readonly string _title;
    private readonly bool _showsDots;
    private readonly CancellationToken _stop;
    private string _shown = "";

    public TerminalPanel(TextWriter output, string title, CancellationToken stop)
    {
        _output = output;
        _stop = stop;
        _showsDots = output is not AsciiWriter;
        _title = title;
        _output.Write("\e[?1049h\e[?25l");
    }

    /// <summary>Passes on the keys typed and redraws. Returns false once Q is typed.</summary>
    public bool Update(SimulatedModule glass, Action<Key> tap)
    {
        // A terminal that has hung up always has a key.
        while (!_stop.IsCancellationRequested && Console.KeyAvailable)
        {
            ConsoleKey typed = Console.ReadKey(intercept: true).Key;
            if (typed == ConsoleKey.Q)
            {
                return false;
            }

            if (KeyFor(typed) is Key key)
            {
                tap(key);
            }
        }

        // A terminal that does not know its size says 0.
        (int width, int height) = Console.WindowWidth > 0 && Console.WindowHeight > 0 ? (Console.WindowWidth, Console.WindowHeight) : (80, 24);
        string[] lines = GlassView.Live(glass, $"{_title}, backlight {glass.Backlight}%", "Q quits. Arrows, Enter and Escape are the keypad.", width, height, _showsDots);

        // Each line is erased first and placed by its number, so that one which fills the window neither wraps nor scrolls.
        string view = string.Concat(Enumerable.Range(0, height).Select(row => $"\e[{row + 1}H\e[K{lines.ElementAtOrDefault(row)}"));
        if (view != _shown)
        {
            _shown = view;
            _output.Write(view);
        }

        return true;
    }

    public void Dispose() => _output.Write("\e[?25h\e[?1049l");

    private static Key? KeyFor(ConsoleKey typed) => typed switch
    {
        ConsoleKey.UpArrow => Key.Up,
        ConsoleKey.DownArrow => Key.Down,
        ConsoleKey.LeftArrow => Key.Left,
        ConsoleKey.RightArrow => Key.Right,
        ConsoleKey.Enter => Key.Enter,
        ConsoleKey.Escape or ConsoleKey.Backspace => Key.Cancel,
        _ => null,
    };
}
