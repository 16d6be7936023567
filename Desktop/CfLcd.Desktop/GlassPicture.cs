using System;
using System.Globalization;
using System.Text;

namespace CfLcd.Nano.Simulator;

/// <summary>Draws a simulated module's glass dot by dot.</summary>
public static class GlassPicture
{
    private const int Pitch = 5;
    private const int Margin = 4;

    /// <summary>Returns the glass as an SVG document, with any underline cursor. The font is a likeness of the modules', and a character outside it is a box.</summary>
    /// <param name="module">The module.</param>
    public static string ToSvg(SimulatedModule module)
    {
        ArgumentNullException.ThrowIfNull(module);

        // Cells of 5 dots have a gap between them; cells of 6 touch.
        StringBuilder lit = new();
        StringBuilder unlit = new();
        for (int cell = 0; cell < module.Columns * module.Rows; cell++)
        {
            (int row, int column) = Math.DivRem(cell, module.Columns);
            byte[] dots = module.GetDots(column, row);
            if (column == module.CursorColumn && row == module.CursorRow && module.CursorStyle is CursorStyle.Underline or CursorStyle.BlinkingUnderline)
            {
                dots[^1] = byte.MaxValue;
            }

            for (int dot = 0; dot < 8 * module.GlyphWidth; dot++)
            {
                (int y, int x) = Math.DivRem(dot, module.GlyphWidth);
                bool isLit = ((dots[y] >> (module.GlyphWidth - 1 - x)) & 1) != 0;
                (isLit ? lit : unlit).Append(CultureInfo.InvariantCulture, $"M{(Margin + (column * 6) + x) * Pitch} {(Margin + (row * 9) + y) * Pitch}h4v4h-4z");
            }
        }

        int width = ((module.Columns * 6) + (2 * Margin)) * Pitch;
        int height = ((module.Rows * 9) - 1 + (2 * Margin)) * Pitch;
        return string.Create(CultureInfo.InvariantCulture, $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
            <rect width="{width}" height="{height}" rx="10" fill="#1f3fc4"/>
            <path fill="#2a4cd3" d="{unlit}"/>
            <path fill="#f2f6ff" d="{lit}"/>
            </svg>

            """);
    }
}
