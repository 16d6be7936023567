using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Records routine traffic, then plays it to a module once for each byte, with that byte left out.</summary>
[TestClass]
public class LostByteProperties
{
    // Enough for the longest command that a lost byte could start.
    private const int BytesAfterTheLoss = 24;
    private static readonly byte[] Spaces = [.. Enumerable.Repeat((byte)' ', 80)];

    // The LK202's commands that store or switch, from its manual and its siblings'.
    private static readonly byte[] HarmfulCodes = Hex.Parse("33 34 39 40 56 57 91 93 98 A4 C1 C2 C3 CB D5 FE");

    [TestMethod]
    [DataRow("cfa632")]
    [DataRow("lk202")]
    [DataRow("vk202")]
    public void NoLevelCanBecomeASave(string model) => CheckEveryLoss(model, rig =>
    {
        for (int percent = 0; percent <= 100; percent++)
        {
            rig.Lcd.Backlight = percent;
            SendBeforeALowCode(rig);
            rig.Lcd.Contrast = percent;
            SendBeforeALowCode(rig);
        }

        for (int level = 0; level <= 255 && rig.Lcd is Lk202 lcd; level++)
        {
            lcd.SetKeyDebounce(level);
            lcd.SetRawContrast(level);
            rig.Flush();
        }
    });

    [TestMethod]
    [DataRow("cfa632")]
    [DataRow("cfa634")]
    [DataRow("lk202")]
    public void NoTextOrCursorCanBecomeASave(string model) => CheckEveryLoss(model, rig =>
    {
        int columns = rig.Screen.Columns;
        for (int code = 0; code <= 255; code++)
        {
            rig.Screen.SetCode(code % columns, code / columns % rig.Screen.Rows, code);
            SendBeforeALowCode(rig);
            rig.Screen.SetCursorPosition(code % columns, code / columns % rig.Screen.Rows);
        }
    });

    [TestMethod]
    [DataRow("cfa634")]
    [DataRow("lk202")]
    [DataRow("lk202-i2c")]
    public void NoGlyphOrCheckCanBecomeASave(string model) => CheckEveryLoss(model, rig =>
    {
        Random random = new(2026);
        for (int lastRow = 0; lastRow < 32; lastRow++)
        {
            // A row of 9 above a row of 0 to 5 is the CFA632's documented exception.
            byte[] rows = [.. Enumerable.Range(0, 7).Select(_ => (byte)random.Next(32)), (byte)lastRow];
            for (int row = 1; row < rows.Length && rig.Lcd is Cfa632; row++)
            {
                rows[row - 1] = rows[row - 1] == 9 && rows[row] <= 5 ? (byte)8 : rows[row - 1];
            }

            rig.Screen.DefineGlyph(lastRow % 8, rows);
            SendBeforeALowCode(rig);
        }

        for (int output = 0; output < 6 && rig.Lcd is Lk202 lcd; output++)
        {
            lcd.SetOutput(output, IsKeptOn(output));
        }

        rig.Lcd.CheckInterval = 1000;
        rig.Run(1500);
        rig.Lcd.Repaint();
        rig.Flush();
    });

    [TestMethod]
    public void NoCfa632BarOrMarqueeCanBecomeASave() => CheckEveryLoss("cfa632", rig =>
    {
        Cfa632 lcd = (Cfa632)rig.Lcd;
        foreach (var (column, width) in Enumerable.Range(0, 12).SelectMany(column => Enumerable.Range(1, 12 - column).Select(width => (column, width))))
        {
            foreach (int length in new[] { -6, 0, 5, 6, 9 }.Where(length => length <= 6 * width))
            {
                lcd.DrawHorizontalBar(column % 4, column, 0, width, length);
                rig.Flush();
            }

            lcd.RemoveBar(column % 4);
        }

        for (int period = 5; period < 32; period++)
        {
            lcd.StartMarquee(1, "A marquee that fills its hidden part", 1 + (period % 6), period);
            SendBeforeALowCode(rig);
        }
    });

    [TestMethod]
    public void NoLk202DrawingCanBecomeASave() => CheckEveryLoss("lk202", rig =>
    {
        Lk202 lcd = (Lk202)rig.Lcd;
        for (int value = 0; value <= 100; value++)
        {
            lcd.DrawHorizontalBar(0, value % 2, value);
            rig.Flush();
            lcd.DrawVerticalBar(value % 20, value % 17);
            rig.Flush();
            lcd.DrawMediumDigit(value % 20, value % 10);
            rig.Flush();
        }
    });

    [TestMethod]
    public void ColumnNineIsReachedWithoutPaintingOverABar()
    {
        Rig rig = Rig.Open("cfa632");
        rig.Screen.Write(9, 0, "A");
        rig.ExpectFlush("11 08 00 20 41");
        ((Cfa632)rig.Lcd).DrawHorizontalBar(0, 0, 0, 9, 54);
        rig.Flush();
        rig.TakeSent();
        rig.Screen.Write(9, 0, "B");
        rig.ExpectFlush("11 08 00 1B 5B 43 42");
        ((Cfa632)rig.Lcd).DrawHorizontalBar(0, 0, 0, 10, 0);
        rig.Flush();
        rig.ExpectRows();
    }

    private static bool IsKeptOn(int output) => output % 2 == 0;

    // The CFA632's cursor commands are 4 and 5, which would complete a boot screen command.
    private static void SendBeforeALowCode(Rig rig)
    {
        rig.Flush();
        rig.Screen.CursorStyle = rig.Screen.CursorStyle == CursorStyle.None ? CursorStyle.Underline : CursorStyle.None;
        rig.Flush();
    }

    private static void CheckEveryLoss(string model, Action<Rig> routine)
    {
        Rig rig = Rig.Open(model);
        List<byte[]> writes = [];
        rig.Cable.HostWrote += writes.Add;
        routine(rig);
        rig.ExpectNoViolations();
        byte[] traffic = [.. writes.SelectMany(bytes => bytes)];
        int start = 0;
        foreach (byte[] write in writes)
        {
            VirtualClock clock = new();
            SimulatedModule module = rig.Lcd is Lk202 ? new SimulatedLk202(clock) : new SimulatedCfa632(clock, model == "cfa634");
            module.SerialLink.BaudRate = module.BaudRate;
            void Play(byte[] bytes)
            {
                Expect.Ok(module.SerialLink.Write(bytes, bytes.Length));
                clock.Advance(1000);
            }

            Play(module is SimulatedLk202 ? Hex.Parse("FE 57 01 FE 57 03 FE 57 05") : Spaces);
            for (int lost = start; lost < start + write.Length; lost++)
            {
                byte[] heard = [.. traffic[start..lost], .. traffic[(lost + 1)..Math.Min(traffic.Length, lost + BytesAfterTheLoss)]];
                Play([.. heard, .. module is SimulatedLk202 ? Spaces : Spaces[..10]]);
                bool isHarmed = module.FlashWrites != 0;
                if (module is SimulatedLk202 lk202)
                {
                    // The simulator ignores a command with bad data, which a real module might obey.
                    isHarmed |= lost > start && traffic[lost - 1] == 0xFE && lost + 1 < traffic.Length && traffic[lost + 1] != 0xFE && HarmfulCodes.Contains(traffic[lost + 1]);
                    isHarmed |= Enumerable.Range(0, 6).Any(output => lk202.GetOutput(output) != IsKeptOn(output));
                }

                if (isHarmed)
                {
                    Assert.Fail($"{model} lost byte {lost - start} of {Hex.Of(write)}, and heard {Hex.Of(heard)}");
                }
            }

            start += write.Length;
        }
    }
}
