namespace CfLcd.Cli.Input;

/// <summary>Reads frames: a line per row, and a line of <c>---</c> between frames.</summary>
internal sealed class FrameReader(LineReader lines, int columns, int rows)
{
    /// <summary>The first line that did not fit the screen, or 0.</summary>
    public long FirstClippedLine { get; private set; }

    /// <summary>Returns the next frame's rows, or null after the last.</summary>
    public List<string>? Read()
    {
        List<string>? frame = null;
        while (lines.Read() is string line)
        {
            frame ??= [];
            if (line.AsSpan().TrimEnd() is "---")
            {
                break;
            }

            if (FirstClippedLine == 0 && Screen.Measure(line.TrimEnd()) > (frame.Count < rows ? columns : 0))
            {
                FirstClippedLine = lines.LineNumber;
            }

            if (frame.Count < rows)
            {
                frame.Add(line);
            }
        }

        return frame;
    }
}
