using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Bench;

internal enum Loop
{
    PollFor,
    PollAndSleep,
}

/// <summary>What an episode works with: a module on the board, the program's loop, and a user.</summary>
internal sealed class Rig
{
    // Long enough for the glass to follow, and for a user to take in a new view.
    private const int SettleMs = 700;
    private const int GlanceMs = 10;

    private readonly bool _hasKeypad;
    private readonly Typist _typist;
    private readonly Loop _loop;
    private Panel? _panel;

    public Rig(Model model, Typist typist, Loop loop, int trial)
    {
        _hasKeypad = model is not (Model.Cfa632 or Model.Hd44780);
        _typist = typist;
        _loop = loop;
        Trial = trial;
        Module = Board.Simulate(model, Time.Clock);
        Lcd = new Board(Module, Time).Open(model);
    }

    public Timeline Time { get; } = new();

    public Notes Notes { get; } = new();

    public SimulatedModule Module { get; }

    public LcdModule Lcd { get; }

    public int Trial { get; }

    /// <summary>The program's own work, done at each turn of its loop.</summary>
    public Action? EachTurn { get; set; }

    public string Glass => Module.Text.Replace('\n', '|');

    public bool Shows(string text) => Module.Text.Contains(text, StringComparison.Ordinal);

    /// <summary>Starts a panel that shows "Home", with these items as its menu.</summary>
    public Panel StartPanel(params MenuItem[] items)
    {
        _panel = new Panel(Lcd, new Label(0, 0, 8, "Home")) { Menu = items.Length == 0 ? null : new Menu("Menu", items) };
        Run(SettleMs);
        return _panel;
    }

    /// <summary>Starts a panel, and has the user open its menu.</summary>
    public Panel OpenMenu(params MenuItem[] items)
    {
        Panel panel = StartPanel(items);
        Type(Key.Enter);
        return panel;
    }

    /// <summary>Adds work that the program's loop does at an interval.</summary>
    public void Every(int milliseconds, Action work)
    {
        int dueAt = Time.NowMs;
        EachTurn += () =>
        {
            if (Time.NowMs >= dueAt)
            {
                dueAt += milliseconds;
                work();
            }
        };
    }

    /// <summary>Plans a press and its release. A module with no keypad has the program's own buttons.</summary>
    public void PressAfter(int milliseconds, Key key, int? holdMs = null)
    {
        Time.After(milliseconds, _hasKeypad ? () => Module.Press(key) : () => _panel!.Press(key));
        Time.After(milliseconds + (holdMs ?? _typist.HoldMs), _hasKeypad ? () => Module.Release(key) : () => _panel!.Release(key));
    }

    /// <summary>Runs the program while the user presses keys and then looks at the result.</summary>
    public void Type(params Key[] keys) => TypeEvery(_typist.GapMs, keys);

    public void TypeEvery(int gapMs, params Key[] keys)
    {
        for (int i = 0; i < keys.Length; i++)
        {
            PressAfter(i * gapMs, keys[i]);
        }

        Run(((keys.Length - 1) * gapMs) + SettleMs);
    }

    public void Run(int milliseconds)
    {
        for (int end = Time.NowMs + milliseconds; Time.NowMs < end;)
        {
            Turn();
        }
    }

    /// <summary>Runs the program until something is seen. Returns how long that took, or the limit.</summary>
    public int RunUntil(Func<bool> isSeen, int limitMs = 5000)
    {
        int start = Time.NowMs;
        int? took = null;
        void Glance()
        {
            if (Time.NowMs - start >= limitMs || isSeen())
            {
                took = Math.Min(Time.NowMs - start, limitMs);
            }
            else
            {
                Time.After(GlanceMs, Glance);
            }
        }

        Glance();
        while (took == null)
        {
            Turn();
        }

        return took.Value;
    }

    private void Turn()
    {
        EachTurn?.Invoke();
        if (_loop == Loop.PollFor)
        {
            (_panel != null ? _panel.PollFor : (Action<int>)Lcd.PollFor)(50);
        }
        else
        {
            (_panel != null ? _panel.Poll : (Action)Lcd.Poll)();
            Time.Sleep(20);
        }
    }
}
