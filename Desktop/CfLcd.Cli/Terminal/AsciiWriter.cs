using System.Text;

namespace CfLcd.Cli.Terminal;

/// <summary>Writes the nearest ASCII for each character, by the driver's own stand-ins.</summary>
internal sealed class AsciiWriter(TextWriter inner) : TextWriter
{
    private readonly Screen _cell = new(1, 1);

    public override Encoding Encoding => Encoding.ASCII;

    public override void Write(char value) => inner.Write(Nearest(value));

    public override void Write(string? value) => inner.Write(string.Concat((value ?? "").Select(Nearest)));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Flush() => inner.Flush();

    private char Nearest(char character)
    {
        switch (character)
        {
            case < '\x80':
                return character;
            case '─' or '═':
                return '-';
            case '│':
                return '|';
            case '┌' or '┐' or '└' or '┘':
                return '+';
            case >= '▀' and <= '▟':
                return '#';
        }

        lock (_cell)
        {
            _cell.Write(0, 0, character);
            return (char)_cell.GetCode(0, 0);
        }
    }
}
