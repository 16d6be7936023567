using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using CfLcd.Nano;
using CfLcd.Nano.Tests;
using CfLcd.Nano.Widgets;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The font's sheet of dots, and the table and picture that are made from it.</summary>
[TestClass]
public class FontTests
{
    private const int Height = 8;
    private const int Pitch = 6;

    private static readonly (char Character, int[] Rows)[] Sheet = [.. ReadSheet()];

    [TestMethod]
    public void TheTableInFlashIsTheSheet()
    {
        static string Escaped(char character) => character == '\\' ? @"\\" : $"{character}";
        IEnumerable<string> characters = Sheet.Chunk(64).Select(line => $"            \"{string.Concat(line.Select(shape => Escaped(shape.Character)))}\"");
        var blocks = Sheet.OrderBy(shape => shape.Character).GroupBy(shape => $"{shape.Character & ~0x7F:X4}").ToList();
        IEnumerable<string> methods = blocks.Select(block => $$"""
                    private static long From{{block.Key}}(char character) => character switch
                    {
            {{string.Join('\n', block.Select(shape => $"            '{Escaped(shape.Character)}' => 0x{string.Concat(shape.Rows.Select(row => $"{row:X2}"))},"))}}
                        _ => 0,
                    };
            """);
        Generated.AssertCurrent("CfLcd.Nano.Widgets/Font/Shapes.cs", $$"""
            namespace CfLcd.Nano.Widgets
            {
                /// <summary>Made from shapes.txt by the tests. Edit that file, not this one. The simulator compiles it too, to name a borrowed glyph.</summary>
                internal static class Shapes
                {
                    public const string Characters =
            {{string.Join(" +\n", characters)}};

                    /// <summary>A character's bitmap, a byte to a row from the top; 0 if it has none. Code stays in flash, where an array would not.</summary>
                    /// <remarks>It goes by blocks of 128, since nanoCLR's jump tables hold 255 cases at most.</remarks>
                    public static long Find(char character) => (character & ~0x7F) switch
                    {
            {{string.Join('\n', blocks.Select(block => $"            0x{block.Key} => From{block.Key}(character),"))}}
                        _ => 0,
                    };

            {{string.Join("\n\n", methods)}}
                }
            }

            """);
    }

    [TestMethod]
    public void ThePictureIsTheSheet()
    {
        const int Across = 28;
        StringBuilder dots = new();
        StringBuilder labels = new();
        foreach ((int index, (char character, int[] rows)) in Sheet.Index())
        {
            (int left, int top) = (10 + (index % Across * 32), 10 + (index / Across * 58));
            labels.Append(FormattableString.Invariant($"<text x=\"{left + 10}\" y=\"{top + 46}\">{character}</text>"));
            foreach (int dot in Enumerable.Range(0, 5 * Height).Where(dot => (rows[dot / 5] & (16 >> (dot % 5))) != 0))
            {
                dots.Append(FormattableString.Invariant($"M{left + (dot % 5 * 4)} {top + (dot / 5 * 4)}h3.5v3.5h-3.5z"));
            }
        }

        int height = 14 + ((Sheet.Length + Across - 1) / Across * 58);
        Generated.AssertCurrent("docs/font.svg", FormattableString.Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="904" height="{height}">
            <rect width="904" height="{height}" rx="10" fill="#1f3fc4"/>
            <path fill="#f2f6ff" d="{dots}"/>
            <g fill="#ffd75e" font-family="sans-serif" font-size="12" text-anchor="middle">{labels}</g>
            </svg>

            """));
    }

    [TestMethod]
    public void TheSimulatorReadsEachShapeBackAsItsCharacter()
    {
        Rig rig = Rig.Open("cfa533");

        // A line along the top is a bar first, and bars are named by their width in dots.
        foreach ((char character, _) in Sheet.Where(shape => !"¯▍▌▊".Contains(shape.Character)))
        {
            rig.Screen.DrawGlyph(0, 0, ExtraCharacters.Find(character), '?');
            rig.Flush();
            Assert.AreEqual(character, rig.Module.GetRow(0)[0]);
        }
    }

    private static IEnumerable<(char, int[])> ReadSheet()
    {
        IEnumerable<string> lines = File.ReadLines(Repository.PathOf("CfLcd.Nano.Widgets/Font/shapes.txt")).Where(line => line.Length > 0 && line[0] != ';');
        foreach (string[] band in lines.Chunk(1 + Height))
        {
            for (int left = 0; left < band[0].Length; left += Pitch)
            {
                yield return (band[0][left], [.. band[1..].Select(row => Convert.ToInt32(row.Substring(left, 5).Replace('.', '0').Replace('#', '1'), 2))]);
            }
        }
    }
}
