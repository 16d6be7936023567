using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

namespace CfLcd.Nano.Simulator;

/// <summary>Renders a simulated module's glass as text.</summary>
internal static class GlassView
{
    private const int CellWidth = 6;
    private const int FaintBelowPercent = 50;

    public static string Boxed(SimulatedModule module) =>
        string.Concat(Box(Enumerable.Range(0, module.Rows).Select(module.GetRow), module.Columns).Select(line => line + Environment.NewLine));

    /// <summary>
    /// The glass for a window, with the cursor: dot by dot if there is room for that and two more lines, else a character to a cell.
    /// It is faint under a low backlight, and blank without power.
    /// </summary>
    public static string[] Live(SimulatedModule module, int width, int height, bool showsDots, bool isOn, bool isBlinkOn)
    {
        bool hasDots = showsDots && width > (module.Columns * CellWidth) + 2 && height >= (module.Rows * 5) + 3;
        bool hasBorder = width >= module.Columns + 2 && height >= module.Rows + 2;
        int inside = module.Columns * (hasDots ? CellWidth : 1);

        // The driver may be writing from another thread.
        lock (module.Lock)
        {
            IEnumerable<int> rows = Enumerable.Range(0, module.Rows);
            IEnumerable<string> lines = hasDots ? rows.SelectMany(row => DotLines(module, row, isBlinkOn)).SkipLast(1) : rows.Select(row => CellLine(module, row, isBlinkOn));
            lines = lines.Select(line => !isOn ? new string(' ', inside) : module.Backlight < FaintBelowPercent ? Style.Faint(line) : line);
            return [.. hasBorder ? Box(lines, inside) : lines.Take(height)];
        }
    }

    private static IEnumerable<string> Box(IEnumerable<string> lines, int width)
    {
        string edge = new('─', width);
        return lines.Select(line => $"│{line}│").Prepend($"┌{edge}┐").Append($"└{edge}┘");
    }

    // The steady style that a cell has at this moment of the blink.
    private static CursorStyle CursorAt(SimulatedModule module, int column, int row, bool isBlinkOn) =>
        module.CursorRow != row || module.CursorColumn != column ? CursorStyle.None : module.CursorStyle switch
        {
            CursorStyle.Underline => CursorStyle.Underline,
            CursorStyle.BlockAndUnderline => isBlinkOn ? CursorStyle.Block : CursorStyle.Underline,
            CursorStyle.BlinkingUnderline when isBlinkOn => CursorStyle.Underline,
            CursorStyle style => isBlinkOn ? style : CursorStyle.None,
        };

    private static string CellLine(SimulatedModule module, int row, bool isBlinkOn) =>
        string.Concat(module.GetRow(row).Select((cell, column) => CursorAt(module, column, row, isBlinkOn) switch
        {
            CursorStyle.None => cell.ToString(),
            CursorStyle.Underline => Style.Underlined(cell.ToString()),
            _ => Style.Inverted(cell.ToString()),
        }));

    // Half blocks give two rows of dots to a line.
    private static IEnumerable<string> DotLines(SimulatedModule module, int row, bool isBlinkOn)
    {
        StringBuilder[] lines = [new(), new(), new(), new(), new(new string(' ', module.Columns * CellWidth))];
        for (int column = 0; column < module.Columns; column++)
        {
            int[] dots = WithCursor(module.GetDots(column, row), CursorAt(module, column, row, isBlinkOn), full: (1 << module.GlyphWidth) - 1);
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

    private static int[] WithCursor(byte[] dots, CursorStyle cursor, int full) =>
    [
        .. dots.Select((bits, y) => cursor switch
        {
            CursorStyle.Block => full,
            CursorStyle.Inverting => bits ^ full,
            CursorStyle.Underline when y == dots.Length - 1 => full,
            _ => bits,
        }),
    ];
}
