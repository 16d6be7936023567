namespace CfLcd.Cli.Targets;

/// <summary>Leaves some rows as they are on the glass, with the glyphs that they show.</summary>
internal static class KeptRows
{
    private const int GlyphMemory = 0x40;
    private const int TextMemory = 0x80;

    public static void Keep(Target target, int[] rows)
    {
        LcdModule lcd = target.Lcd;
        lcd.KeepGlass();

        // Where the glass cannot be read, any slot may be in use, so none is borrowed.
        if (rows.Length > 0 && !(lcd is Cfa533 or (Cfa635 and not Cfa735) && TryKeepGlyphs((PacketModule)lcd, rows)))
        {
            lcd.Screen.GlyphSource = null;
        }
    }

    private static bool TryKeepGlyphs(PacketModule lcd, int[] rows)
    {
        // "Read 8 Bytes of LCD Memory": two rows are 0x40 apart, and four 0x20.
        int rowPitch = 0x80 / lcd.Screen.Rows;
        byte[] bytes = new byte[8];
        HashSet<int> slots = [];
        foreach (int row in rows)
        {
            for (int column = 0; column < lcd.Screen.Columns; column += bytes.Length)
            {
                if (lcd.ReadMemory(TextMemory + (row * rowPitch) + column, bytes) != LcdStatus.Ok)
                {
                    return false;
                }

                slots.UnionWith(bytes.Take(lcd.Screen.Columns - column).Where(code => code < 2 * Screen.GlyphCount).Select(code => code % Screen.GlyphCount));
            }
        }

        foreach (int slot in slots)
        {
            if (lcd.ReadMemory(GlyphMemory + (slot * bytes.Length), bytes) != LcdStatus.Ok)
            {
                return false;
            }

            lcd.Screen.DefineGlyph(slot, bytes);
        }

        return true;
    }
}
