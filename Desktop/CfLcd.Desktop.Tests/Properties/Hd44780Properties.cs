using System;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using CsCheck;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class Hd44780Properties
{
    private static readonly Gen<string> Models = Seeded.OneOf(Hd44780Models.Sizes.Split(' ')).Select(Seeded.OneOf("", "-grounded"), (size, wiring) => size + wiring);

    [TestMethod]
    public void AnyDrawingBreaksNoRuleAndNeverFlickers() => Models.Select(Gen.Int).Check(100, each =>
    {
        Rig rig = Rig.Open(each.Item1, checks: true);
        int flickers = ((SimulatedHd44780)rig.Module).Flickers;
        Random random = new(each.Item2);
        for (int step = 0; step < 40; step++)
        {
            Draw(rig, random);
            rig.Flush();
            ExpectAllShown(rig);
        }

        Assert.AreEqual(flickers, ((SimulatedHd44780)rig.Module).Flickers);
    });

    [TestMethod]
    public void EverythingIsRightSoonAfterAnyDisturbance() => Models.Select(Gen.Int).Check(600, each =>
    {
        Rig rig = Rig.Open(each.Item1, checks: true);
        rig.RecordsWrites = false;
        Random random = new(each.Item2);
        rig.Cable.SetNoise(random.Next(30), each.Item2);
        for (int step = random.Next(1, 30); step > 0; step--)
        {
            rig.Cable.IsPlugged = random.Next(10) != 0;
            if (random.Next(10) == 0)
            {
                rig.Module.PowerCycle();
            }
            else if (random.Next(4) == 0)
            {
                ((SimulatedHd44780)rig.Module).InjectNibble(random.Next(16));
            }

            Draw(rig, random);
        }

        rig.Cable.IsPlugged = true;
        rig.Cable.SetNoise(0);
        rig.Run(5200);
        for (int cell = 0; cell < rig.Screen.Columns * rig.Screen.Rows; cell++)
        {
            (int row, int column) = Math.DivRem(cell, rig.Screen.Columns);
            Assert.AreEqual(rig.Screen.GetCode(column, row), rig.Module.GetCode(column, row), $"{rig.Name} cell {cell}");
        }

        // A glyph that was defined during a pass may have to wait for the next.
        rig.Run(3800);
        ExpectAllShown(rig);
        Assert.AreEqual(LcdStatus.Ok, rig.Lcd.Status);
    });

    [TestMethod]
    public void NoPollHoldsTheBusForLong() => Models.Select(Gen.Int).Check(50, each =>
    {
        Rig rig = new(each.Item1);
        Random random = new(each.Item2);
        for (int poll = 0; poll < 300; poll++, rig.Clock.Advance(20))
        {
            int row = random.Next(rig.Screen.Rows);
            rig.Screen.WriteRow(row, new string((char)('A' + (poll % 26)), random.Next(41)));
            rig.Screen.CursorStyle = (CursorStyle)random.Next(2);
            if (random.Next(5) == 0)
            {
                rig.Lcd.Repaint();
            }

            long before = rig.Clock.Elapsed;
            rig.Lcd.Poll();
            Assert.IsLessThanOrEqualTo(50_000, rig.Clock.Elapsed - before, rig.Name);
        }
    });

    private static void Draw(Rig rig, Random random)
    {
        Screen screen = rig.Screen;
        screen.Write(random.Next(screen.Columns), random.Next(screen.Rows), new string(random.GetItems<char>("abc XYZ019°█", random.Next(20))));
        screen.DefineGlyph(random.Next(8), random.GetItems<byte>([0x00, 0x01, 0x0A, 0x11, 0x1F], 8));
        screen.SetCursorPosition(random.Next(screen.Columns), random.Next(screen.Rows));
        screen.CursorStyle = (CursorStyle)random.Next(4);
        rig.Lcd.Backlight = 100 * random.Next(2);
        rig.Run(random.Next(400));
    }

    private static void ExpectAllShown(Rig rig)
    {
        GlassAssert.MatchesBuffer(rig);
        Assert.AreEqual(rig.Screen.CursorStyle, rig.Module.CursorStyle, rig.Name);
        Assert.AreEqual(rig.Lcd.Backlight, rig.Module.Backlight, rig.Name);
    }
}
