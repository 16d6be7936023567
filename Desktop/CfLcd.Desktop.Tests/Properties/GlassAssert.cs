using CfLcd.Nano;
using CfLcd.Nano.Tests;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

internal static class GlassAssert
{
    /// <summary>Every cell and defined glyph is as the buffer has it, and no rule was broken on the way.</summary>
    public static void MatchesBuffer(Rig rig, string context = "")
    {
        Screen screen = rig.Screen;
        for (int cell = 0; cell < screen.Columns * screen.Rows; cell++)
        {
            (int row, int column) = System.Math.DivRem(cell, screen.Columns);
            Assert.AreEqual(screen.GetCode(column, row), rig.Module.GetCode(column, row), $"{rig.Name} cell {cell} {context}");
        }

        for (int slot = 0; slot < Screen.GlyphCount; slot++)
        {
            if (((screen.Glyphs.Defined >> slot) & 1) != 0)
            {
                Assert.AreEqual(screen.Glyphs.Bitmaps[slot], GlyphBitmap.FromRows(rig.Module.GetGlyph(slot)), $"{rig.Name} glyph {slot} {context}");
            }
        }

        Assert.AreEqual("", rig.Module.Violations, $"{rig.Name} {context}");
    }
}
