using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using System.Threading;

namespace CfLcd.Nano.Simulator;

/// <summary>Keys from a Unix terminal that is not standard input, which Console cannot read. Disposing it puts the terminal's modes back.</summary>
internal sealed partial class TtyKeyboard : IKeyboard, IDisposable
{
    private readonly Lock _lock = new();
    private readonly Queue<ConsoleKey> _keys = new();
    private readonly byte[] _buffer = new byte[4096];
    private readonly FileStream _terminal = new(Stty.Device, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
    private readonly string _modes;

    private TtyKeyboard(string modes)
    {
        _modes = modes;

        // A read returns at once, with or without a key.
        Stty.Run("-icanon", "-echo", "min", "0", "time", "0");
    }

    /// <summary>Returns null if the process has no such terminal.</summary>
    public static TtyKeyboard? TryOpen() => !OperatingSystem.IsWindows() && Stty.Run("-g") is { Length: > 0 } modes ? new TtyKeyboard(modes) : null;

    /// <summary>The keys in what a terminal has sent. An escape sequence other than an arrow gives <see cref="ConsoleKey.None"/>.</summary>
    public static IEnumerable<ConsoleKey> Decode(string sent) => OneKey().Matches(sent).Select(key => key.Value switch
    {
        [char typed] => ConsoleKeyboard.KeyFor(typed),
        [.., 'A'] => ConsoleKey.UpArrow,
        [.., 'B'] => ConsoleKey.DownArrow,
        [.., 'C'] => ConsoleKey.RightArrow,
        [.., 'D'] => ConsoleKey.LeftArrow,
        "\eOM" => ConsoleKey.Enter,
        "\eOk" => ConsoleKey.Add,
        "\eOm" => ConsoleKey.Subtract,
        _ => ConsoleKey.None,
    });

    public ConsoleKey? Read()
    {
        lock (_lock)
        {
            if (_keys.Count == 0 && _terminal.CanRead)
            {
                foreach (ConsoleKey key in Decode(Encoding.Latin1.GetString(_buffer, 0, _terminal.Read(_buffer))))
                {
                    _keys.Enqueue(key);
                }
            }

            return _keys.TryDequeue(out ConsoleKey next) ? next : null;
        }
    }

    public void Dispose()
    {
        lock (_lock)
        {
            _terminal.Dispose();
            Stty.Run(_modes);
        }
    }

    [GeneratedRegex(@"\e[\[O][0-?]*[@-~]|.", RegexOptions.Singleline)]
    private static partial Regex OneKey();
}
