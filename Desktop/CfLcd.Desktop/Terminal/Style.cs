using System.Text;

namespace CfLcd.Nano.Simulator;

/// <summary>Text with a terminal's colours and attributes.</summary>
internal static class Style
{
    public static string Faint(string text) => $"\e[2m{text}\e[22m";

    public static string Underlined(string text) => $"\e[4m{text}\e[24m";

    public static string Inverted(string text) => $"\e[7m{text}\e[27m";

    public static string Red(string text) => $"\e[31m{text}\e[39m";

    public static string Green(string text) => $"\e[32m{text}\e[39m";

    public static string Amber(string text) => $"\e[33m{text}\e[39m";

    /// <summary>Keeps so many visible characters, and every escape, so that each style still ends.</summary>
    public static string Cut(string line, int width)
    {
        StringBuilder kept = new();
        bool isInEscape = false;
        foreach (char character in line)
        {
            isInEscape |= character == '\e';
            if (isInEscape || width-- > 0)
            {
                kept.Append(character);
            }

            isInEscape &= character != 'm';
        }

        return kept.ToString();
    }
}
