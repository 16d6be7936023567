using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Nano.Widgets;

namespace CfLcd.Nano.Simulator;

/// <summary>What each typed key does to a module: its keypad, an encoder, its cable and its power.</summary>
/// <param name="module">The simulated module, or the twin of a real one.</param>
/// <param name="lcd">Its driver, if that is in this process.</param>
/// <param name="hasKeys">False if the module has no keypad.</param>
/// <param name="isReal">True if the module is a twin, whose keys, cable and power reach nothing.</param>
internal sealed class Controls(SimulatedModule module, LcdModule? lcd, bool hasKeys, bool isReal = false)
{
    private bool _isHolding;
    private bool _isUnplugged;
    private Key _held;

    public bool IsPowerOff { get; private set; }

    /// <summary>The help for all but the keypad.</summary>
    public string Help => "Space holds" + (lcd != null ? ", + and - turn" : "") + (isReal ? "." : ", C cable, P power.");

    /// <summary>A phrase for each control that is not at rest.</summary>
    public IEnumerable<string> State => new[]
    {
        IsPowerOff ? "Power off" : null,
        _isUnplugged ? "Cable out" : null,
        !_isHolding ? null : _held == Key.None ? "Type a key to hold" : $"Holding {_held} until Space",
    }.OfType<string>();

    private IEnumerable<Panel> AttachedPanels => lcd?.KeyPressedHandlers?.GetInvocationList().Select(handler => handler.Target).OfType<Panel>() ?? [];

    public void Take(ConsoleKey typed)
    {
        switch (typed)
        {
            case ConsoleKey.Spacebar:
                ToggleHolding();
                break;
            case ConsoleKey.Add:
                ForEachPanel(panel => panel.Turn(1));
                break;
            case ConsoleKey.Subtract:
                ForEachPanel(panel => panel.Turn(-1));
                break;
            case ConsoleKey.C when !isReal:
                _isUnplugged = !_isUnplugged;
                UpdateCable();
                break;
            case ConsoleKey.P when !isReal:
                TogglePower();
                break;
            default:
                Push(KeyFor(typed));
                break;
        }
    }

    private static Key KeyFor(ConsoleKey typed) => typed switch
    {
        ConsoleKey.UpArrow => Key.Up,
        ConsoleKey.DownArrow => Key.Down,
        ConsoleKey.LeftArrow => Key.Left,
        ConsoleKey.RightArrow => Key.Right,
        ConsoleKey.Enter => Key.Enter,
        ConsoleKey.Escape or ConsoleKey.Backspace => Key.Cancel,
        _ => Key.None,
    };

    // A terminal sends no key-up, so keys typed after Space stay down until the next Space.
    private void ToggleHolding()
    {
        foreach (Key key in Enum.GetValues<Key>().Where(key => int.IsPow2((int)key) && _held.HasFlag(key)))
        {
            Move(key, isDown: false);
        }

        _held = Key.None;
        _isHolding = !_isHolding;
    }

    private void Push(Key key)
    {
        if (key == Key.None || _held.HasFlag(key))
        {
            return;
        }

        Move(key, isDown: true);
        if (_isHolding)
        {
            _held |= key;
        }
        else
        {
            Move(key, isDown: false);
        }
    }

    // With no keypad to press, the keys stand for the application's own buttons.
    private void Move(Key key, bool isDown)
    {
        switch (isOnModule: hasKeys && !isReal, isDown)
        {
            case (true, true):
                module.Press(key);
                break;
            case (true, false):
                module.Release(key);
                break;
            case (false, true):
                ForEachPanel(panel => panel.Press(key));
                break;
            case (false, false):
                ForEachPanel(panel => panel.Release(key));
                break;
        }
    }

    // The simulator has no off state. To the host, a module without power is one that is unplugged and then restarts.
    private void TogglePower()
    {
        IsPowerOff = !IsPowerOff;
        if (!IsPowerOff)
        {
            module.PowerCycle();
        }

        UpdateCable();
    }

    private void UpdateCable() => module.Cable.IsPlugged = !_isUnplugged && !IsPowerOff;

    private void ForEachPanel(Action<Panel> action) => AttachedPanels.ToList().ForEach(action);
}
