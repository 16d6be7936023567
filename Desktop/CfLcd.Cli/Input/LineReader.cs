using System.Text;

namespace CfLcd.Cli.Input;

/// <summary>Reads the lines of a file or of standard input in bounded memory, however they were saved.</summary>
internal sealed class LineReader(Stream stream, string name, Encoding encoding) : IDisposable
{
    private const int LongestLine = 4096;

    // A noncharacter, so that undecodable bytes can be traced to their line.
    private const char Undecodable = '\uFFFF';
    private const char DosEndOfFile = '\x1A';

    private readonly StreamReader _reader = new(stream, encoding, detectEncodingFromByteOrderMarks: true);
    private readonly StringBuilder _line = new();
    private bool _wasCarriageReturn;

    public string Name => name;

    /// <summary>The number of the line last read, from 1.</summary>
    public long LineNumber { get; private set; }

    /// <summary>Opens a file, or for <c>-</c> standard input.</summary>
    public static LineReader Open(string path, string encodingName, Host host)
    {
        Encoding encoding = EncodingNamed(encodingName);
        try
        {
            return path == "-"
                ? new LineReader(host.Input, "standard input", encoding)
                : new LineReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite), path, encoding);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CliException.BadInput(
                Directory.Exists(path) ? $"{path} is a folder, not a file." : File.Exists(path) ? $"You are not allowed to read {path}." : $"The file '{path}' does not exist.");
        }
    }

    /// <summary>Finds an encoding by name or code page. A byte-order mark overrides it.</summary>
    public static Encoding EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        DecoderReplacementFallback marker = new(Undecodable.ToString());
        try
        {
            return int.TryParse(name, out int codePage)
                ? Encoding.GetEncoding(codePage, EncoderFallback.ReplacementFallback, marker)
                : Encoding.GetEncoding(name, EncoderFallback.ReplacementFallback, marker);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw CliException.BadInput($"There is no encoding '{name}'; try windows-1252, ibm437, shift_jis or utf-16.");
        }
    }

    /// <summary>Returns the next line, or null after the last.</summary>
    public string? Read()
    {
        _line.Clear();
        LineNumber++;
        while (true)
        {
            int next = _reader.Read();
            bool endsLastLine = next == '\n' && _wasCarriageReturn;
            _wasCarriageReturn = next == '\r';
            switch (next)
            {
                case -1:
                    return _line.Length > 0 ? _line.ToString() : null;
                case '\r' or '\n' when !endsLastLine:
                    return _line.ToString();
                case '\0':
                    throw CliException.BadInput($"Line {LineNumber} of {name} holds a NUL byte, so it is binary or UTF-16 with no byte-order mark; for that, pass --encoding utf-16.");
                case Undecodable:
                    throw CliException.BadInput($"Line {LineNumber} of {name} is not valid {_reader.CurrentEncoding.WebName}; if it uses a legacy code page, name it, as in --encoding windows-1252.");
                case not ('\n' or '\uFEFF' or DosEndOfFile) when _line.Length < LongestLine:
                    _line.Append((char)next);
                    break;
            }
        }
    }

    public void Dispose() => _reader.Dispose();
}
