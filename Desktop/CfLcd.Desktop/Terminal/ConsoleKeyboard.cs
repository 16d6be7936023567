using System;

namespace CfLcd.Nano.Simulator;

/// <summary>Keys from standard input, which is a terminal.</summary>
internal sealed class ConsoleKeyboard : IKeyboard
{
    /// <summary>The key for a character. = counts as +, so that it needs no Shift.</summary>
    public static ConsoleKey KeyFor(char typed) => typed switch
    {
        '+' or '=' => ConsoleKey.Add,
        '-' => ConsoleKey.Subtract,
        ' ' => ConsoleKey.Spacebar,
        '\r' or '\n' => ConsoleKey.Enter,
        '\b' or '\x7F' => ConsoleKey.Backspace,
        '\e' => ConsoleKey.Escape,
        _ => char.IsAsciiLetter(typed) ? (ConsoleKey)char.ToUpperInvariant(typed) : ConsoleKey.None,
    };

    public ConsoleKey? Read()
    {
        if (!Console.KeyAvailable)
        {
            return null;
        }

        ConsoleKeyInfo typed = Console.ReadKey(intercept: true);
        return typed.KeyChar is '+' or '=' or '-' ? KeyFor(typed.KeyChar) : typed.Key;
    }
}
