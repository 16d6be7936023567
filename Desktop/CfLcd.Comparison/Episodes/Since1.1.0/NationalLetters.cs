using CfLcd.Comparison.Bench;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Comparison.Episodes;

/// <summary>Programs that never poll, and replace one set of borrowed letters with another.</summary>
internal static class NationalLetters
{
    [Episode(SetsOwnPace = true, RunsWithNoise = false)]
    public static void BeforeAFlush(Rig rig)
    {
        ReplaceLetters(rig);
        rig.Lcd.Flush();
        NoteGlass(rig);
    }

    [Episode(Model.Cfa533I2c | Model.PacketUart, SetsOwnPace = true, RunsWithNoise = false)]
    public static void BeforeANewLightAndAnOutput(Rig rig)
    {
        ReplaceLetters(rig);
        rig.Lcd.Backlight = 50;
        ((PacketModule)rig.Lcd).WriteGpio(1, 100);
        NoteGlass(rig);
    }

    private static void ReplaceLetters(Rig rig)
    {
        rig.Lcd.Screen.GlyphSource = ExtraCharacters.Find;
        rig.Lcd.Screen.WriteRow(0, "Zażółć gęślą");
        rig.Lcd.Flush();
        rig.Lcd.Screen.WriteRow(0, "ЖДИТЕ ЗАГРУЗКУ");
    }

    private static void NoteGlass(Rig rig)
    {
        rig.Time.Sleep(500);
        rig.Notes.Cost("letters not shown", "ЖДИЗУ".Count(letter => !rig.Glass.Contains(letter)), rig.Glass);
    }
}
