using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

namespace CfLcd.Nano.Simulator;

/// <summary>Renders a simulated module's glass as text.</summary>
internal static class GlassView
{
    private const int CellWidth = 6;

    public static string Boxed(SimulatedModule module) =>
        string.Concat(Box(Enumerable.Range(0, module.Rows).Select(module.GetRow), module.Columns).Select(line => line + Environment.NewLine));

    /// <summary>
    /// The lines for a window: dot by dot if there is room, else a character to a cell, with the cursor. As the window
    /// shrinks, the help goes, then the title, then the border, and only then any of the glass.
    /// </summary>
    public static string[] Live(SimulatedModule module, string title, string help, int width, int height, bool showsDots)
    {
        IEnumerable<int> rows = Enumerable.Range(0, module.Rows);
        string[] cells = [.. rows.Select(row => WithCursor(module, row, width))];
        string[] glass =
            showsDots && width > (module.Columns * CellWidth) + 2 && height >= (module.Rows * 5) + 3
                ? [.. Box(rows.SelectMany(row => DotLines(module, row)).SkipLast(1), module.Columns * CellWidth)]
            : width >= module.Columns + 2 && height >= module.Rows + 2 ? [.. Box(cells, module.Columns)]
            : [.. cells.Take(height)];
        string Cut(string line) => line[..Math.Min(line.Length, width)];
        return (height - glass.Length) switch
        {
            <= 0 => glass,
            1 => [Cut(title), .. glass],
            _ => [Cut(title), .. glass, Cut(help)],
        };
    }

    private static IEnumerable<string> Box(IEnumerable<string> lines, int width)
    {
        string edge = new('─', width);
        return lines.Select(line => $"│{line}│").Prepend($"┌{edge}┐").Append($"└{edge}┘");
    }

    private static bool HasCursor(SimulatedModule module, int column, int row) =>
        module.CursorStyle != CursorStyle.None && module.CursorRow == row && module.CursorColumn == column;

    private static string WithCursor(SimulatedModule module, int row, int width) =>
        string.Concat(module.GetRow(row).Take(width).Select((cell, column) => HasCursor(module, column, row) ? $"\e[4m{cell}\e[24m" : cell.ToString()));

    // Half blocks give two rows of dots to a line.
    private static IEnumerable<string> DotLines(SimulatedModule module, int row)
    {
        StringBuilder[] lines = [new(), new(), new(), new(), new(new string(' ', module.Columns * CellWidth))];
        for (int column = 0; column < module.Columns; column++)
        {
            byte[] dots = module.GetDots(column, row);
            dots[7] |= (byte)(HasCursor(module, column, row) ? 0x1F : 0);
            for (int line = 0; line < 4; line++)
            {
                for (int bit = CellWidth - 1; bit >= 0; bit--)
                {
                    lines[line].Append(" ▀▄█"[((dots[2 * line] >> bit) & 1) + (2 * ((dots[(2 * line) + 1] >> bit) & 1))]);
                }
            }
        }

        return lines.Select(line => line.ToString());
    }
}
