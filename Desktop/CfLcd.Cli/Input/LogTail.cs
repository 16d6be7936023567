using System.Text;

namespace CfLcd.Cli.Input;

/// <summary>The newest lines of a log, as a terminal would show them, in bounded memory. One thread adds while another reads.</summary>
internal sealed class LogTail(int rows)
{
    // Many screens' worth, so that cutting an endless line seldom moves where it wraps.
    private const int LongestLine = 4096;

    private readonly EscapeFilter _escapes = new();
    private readonly Queue<string> _ended = new();
    private readonly StringBuilder _line = new();
    private bool _hasReturned;
    private bool _hasChanged;

    public void Add(char character)
    {
        if (!_escapes.IsText(character))
        {
            return;
        }

        lock (_line)
        {
            _hasChanged = true;
            switch (character)
            {
                case '\n':
                    EndLine();
                    break;
                case '\r':
                    _hasReturned = true;
                    break;
                case '\b':
                    _line.Length = Math.Max(0, _line.Length - 1);
                    break;
                case '\t':
                case not '\uFEFF' when !char.IsControl(character):
                    Append(character == '\t' ? ' ' : character);
                    break;
            }
        }
    }

    /// <summary>The lines, with a line feed between them; null if nothing has been added since the last call.</summary>
    public string? TakeText()
    {
        lock (_line)
        {
            bool hasChanged = _hasChanged;
            _hasChanged = false;
            return hasChanged ? string.Concat(_ended.Select(line => line + '\n')) + _line : null;
        }
    }

    private void EndLine()
    {
        _ended.Enqueue(_line.ToString());
        if (_ended.Count > rows)
        {
            _ended.Dequeue();
        }

        _line.Clear();
    }

    // After a carriage return the line starts again, as a progress counter expects.
    private void Append(char character)
    {
        _line.Remove(0, _hasReturned ? _line.Length : _line.Length == LongestLine ? LongestLine / 2 : 0).Append(character);
        _hasReturned = false;
    }
}
