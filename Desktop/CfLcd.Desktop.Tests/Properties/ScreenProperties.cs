using System;
using System.Linq;
using System.Text;
using CfLcd.Benchmarks;
using CfLcd.Cli.Targets;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using CfLcd.Nano.Widgets;
using CsCheck;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class ScreenProperties
{
    private static readonly Gen<string> Models = Seeded.OneOf(Rig.AllModels.Split(' '));

    // Anything at all, mixed with what is likeliest to go wrong: controls, byte 254, ROM codes, marks and halves of emoji.
    private static readonly Gen<string> AnyText = Gen.OneOf(
        Gen.Char, Gen.Char['\0', '\u00FF'], Gen.Char["  ab[$@]Ä°éþ|ガカ\u3099жй\u0301\u0308\u200D\uFE0F\u00AD\uD83C\uDFFD\uD83D\uDE00"]).Array[0, 26].Select(text => new string(text));

    private static readonly Gen<Action<Rig>> Steps = Gen.Select(Gen.Int[0, 11], Gen.Int[-3, 21], Gen.Int[-1, 4], Gen.Int[0, 255], AnyText, Step);

    [TestMethod]
    public void AnySequenceOfDrawsEndsWithTheGlassEqualToTheBuffer() => Gen.Select(Models, Steps.Array[1, 40]).Check(400, (input) =>
    {
        Rig rig = Rig.Open(input.Item1, checks: true);
        rig.Screen.GlyphSource = input.Item2.Length % 2 == 0 ? ExtraCharacters.Find : null;
        Array.ForEach(input.Item2, step => step(rig));
        rig.Flush();
        GlassAssert.MatchesBuffer(rig);
        Assert.AreEqual(0, rig.Lcd.GetCount(LinkCounter.Repairs));
    });

    [TestMethod]
    public void AnyStringChangesOnlyTheCellsItWasAimedAt() => Gen.Select(Models, Gen.Int[0, 15], Gen.Int[0, 1], Gen.Int[0, 20], AnyText).Check(1500, input =>
    {
        var (model, column, row, width, text) = input;
        Rig rig = Rig.Open(model);
        Enumerable.Range(0, 4).ToList().ForEach(each => rig.Screen.WriteRow(each, new string('*', 40)));
        rig.Flush();
        string Settings() => $"{rig.Module.Contrast} {rig.Module.Backlight} {rig.Module.CursorStyle} {rig.Module.FlashWrites} {rig.Module.Restarts}";
        string before = Settings();
        rig.Screen.Write(column, row, text, width);
        rig.Flush();
        GlassAssert.MatchesBuffer(rig);
        Assert.AreEqual(before, Settings());
        string[] rows = rig.Module.Text.Split('\n');
        rows[row] = rows[row].Remove(column, Math.Min(width, rig.Module.Columns - column));
        Assert.AreEqual("", string.Concat(rows).Replace("*", ""));
    });

    [TestMethod]
    public void WritingAStringEqualsWritingItsCellsOneByOne() => Gen.Select(Models, AnyText, AnyText, Gen.Int[-4, 20]).Check(3000, input =>
    {
        var (model, earlier, text, start) = input;
        Screen whole = new Rig(model).Screen;
        Screen single = new Rig(model).Screen;
        whole.WriteRow(0, earlier);
        single.WriteRow(0, earlier);
        int end = whole.Write(start, 0, text);
        int column = start;
        for (int index = 0; column < single.Columns && Screen.ReadCell(text, ref index) is not '\0' and char cell;)
        {
            single.Write(column, 0, cell);
            column = Math.Min(column + Screen.Measure(cell), single.Columns);
        }

        CollectionAssert.AreEqual(single.Grid.Codes, whole.Grid.Codes);
        Assert.AreEqual(column, end);
    });

    [TestMethod]
    public void EveryLatinLetterIsTheSameCellComposedOrNot()
    {
        foreach (Screen screen in "cfa533 cfa635 lk202".Split(' ').Select(model => new Rig(model).Screen))
        {
            foreach (string letter in Enumerable.Range(0xC0, 0x180).Concat(Enumerable.Range(0x1E00, 0x100)).Select(char.ConvertFromUtf32))
            {
                Assert.AreEqual(2, screen.Write(0, 0, letter + letter.Normalize(NormalizationForm.FormD)), letter);
                Assert.AreEqual(screen.GetCode(0, 0), screen.GetCode(1, 0), letter);
            }
        }
    }

    [TestMethod]
    public void EveryCoveredCharacterIsReadableWithOrWithoutASlotAndComposedOrNot()
    {
        const string Others = "ȘșȚțЁёЄєІіЇїҐґЍѝΆΈΉΊΌΎΏΐΪΫάέήίΰϊϋόύώ€℃℉№™…";
        (int First, int Last)[] ranges = [(0xAE, 0x17F), (0xA1, 0xAC), ('А', 'я'), ('Α', 'Ρ'), ('Σ', 'Ω'), ('α', 'ω')];
        string covered = Others + string.Concat(ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1)).Select(code => (char)code));
        string kana = string.Concat(Enumerable.Range('ぁ', 'ゖ' - 'ぁ' + 1).Concat(Enumerable.Range('ァ', 'ー' - 'ァ' + 1)).Select(code => (char)code));
        foreach (string model in "cfa533 cfa635 lk202".Split(' '))
        {
            foreach (GlyphSource source in new GlyphSource[] { null, ExtraCharacters.Find })
            {
                Screen screen = new Rig(model).Screen;
                screen.GlyphSource = source;
                foreach (string letter in (model == "cfa533" ? covered + kana : covered).Where(c => source != null || c != '¿').Select(char.ToString))
                {
                    screen.WriteRow(0, letter);
                    screen.WriteRow(1, letter.Normalize(NormalizationForm.FormD));
                    Assert.DoesNotContain("?", screen.GetRow(0), $"{model} {letter}");
                    Assert.IsTrue(Enumerable.Range(0, 3).All(column => screen.GetCode(column, 0) == screen.GetCode(column, 1)), $"{model} {letter}");
                }
            }
        }
    }

    [TestMethod]
    public void EveryCharacterEndsInACode()
    {
        Screen screen = new(4, 1);
        Assert.AreEqual(0, Enumerable.Range(1, char.MaxValue).Count(code => screen.Rom.NearestCode((char)code, out _) is < ' ' or > '~'));
    }

    [TestMethod]
    public void AnyFramesCostTheFloor() =>
        Gen.Select(Seeded.OneOf("cfa533", "cfa635", "cfa634", "lk202"), Gen.String[Gen.Char["      ab"], 0, 16].Array[4].Array[6]).Check(200, input =>
        {
            Bench bench = new(Model.Named(input.Item1));
            Workload workload = new("random", bench.Module.Columns, [.. input.Item2.Select(frame => frame[..bench.Module.Rows])]);
            long floor = Floor.BytesFor(bench.Lcd).Of(workload);

            // A CFA634 pays a byte more for a run at column 9.
            Assert.IsInRange(floor, input.Item1 == "cfa634" ? floor * 105 / 100 : floor, bench.Flush(workload).Bytes);
        });

    private static Action<Rig> Step(int kind, int column, int row, int number, string text) => kind switch
    {
        0 => rig => rig.Screen.Write(column, row, text),
        1 => rig => rig.Screen.Write(column, row, text, number % 24, (Alignment)(number % 3)),
        2 or 3 => rig => rig.Screen.WriteRow(row, number % 2 == 0 ? text : "again"),
        4 => rig => rig.Screen.WriteNumber(column, row, (number - 100) * 37, number % 3, number % 7),
        5 => rig => rig.Screen.SetCode(column, row, number % 254),
        6 => rig => rig.Screen.DrawGlyph(column, row, number % 12, '#'),
        7 => rig => rig.Screen.Clear(),
        8 => rig => rig.Flush(),
        9 => rig => rig.Run(number * 2),
        _ => rig => rig.Run(5),
    };
}
