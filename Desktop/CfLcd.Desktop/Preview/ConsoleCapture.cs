using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using System.Threading;

namespace CfLcd.Nano.Simulator;

/// <summary>Keeps what the code prints, with Console or Debug, off the view. Disposing it prints the last of that for good.</summary>
internal sealed partial class ConsoleCapture : TextWriter
{
    private const int MostLines = 1000;
    private const int LongestLine = 1000;

    private readonly Lock _lock = new();
    private readonly Queue<string> _lines = new();
    private readonly StringBuilder _line = new();
    private readonly TextWriter _output = Console.Out;
    private readonly TextWriter _error = Console.Error;
    private readonly ConsoleTraceListener _debug;
    private string[] _notes = [];

    public ConsoleCapture()
    {
        Console.SetOut(this);
        if (!Console.IsErrorRedirected)
        {
            Console.SetError(this);
        }

        _debug = new ConsoleTraceListener();
        Trace.Listeners.Add(_debug);
    }

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value)
    {
        lock (_lock)
        {
            if (value is not ('\r' or '\n'))
            {
                _line.Append(value);
            }

            if (value == '\n' || _line.Length >= LongestLine)
            {
                _lines.Enqueue(_line.ToString());
                _line.Clear();
                if (_lines.Count > MostLines)
                {
                    _lines.Dequeue();
                }
            }
        }
    }

    /// <summary>Sets a last line that is only for the view.</summary>
    public void Note(string text) => _notes = [text];

    /// <summary>The newest lines, without anything that would move the cursor or change colours.</summary>
    public IEnumerable<string> LastLines(int count) => Lines().Concat(_notes).TakeLast(count).Select(line => Unprintable().Replace(line.Replace('\t', ' '), ""));

    protected override void Dispose(bool disposing)
    {
        Trace.Listeners.Remove(_debug);
        Console.SetOut(_output);
        Console.SetError(_error);
        Array.ForEach(Lines(), _output.WriteLine);
        base.Dispose(disposing);
    }

    [GeneratedRegex(@"\e\[[0-?]*[ -/]*[@-~]|\p{Cc}")]
    private static partial Regex Unprintable();

    private string[] Lines()
    {
        lock (_lock)
        {
            return _line.Length > 0 ? [.. _lines, _line.ToString()] : [.. _lines];
        }
    }
}
