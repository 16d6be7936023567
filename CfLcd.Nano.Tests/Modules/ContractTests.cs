using System;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>What an application can count on from every model and link.</summary>
    [TestClass]
    public class ContractTests
    {
        [TestMethod]
        public void OpeningReplacesTheBootScreenAndWritesNoFlash()
        {
            foreach (string name in Rig.AllDisplays.Split(' '))
            {
                Rig rig = new(name);
                rig.Screen.Write(0, 0, "Hi");
                rig.Run(5000);
                rig.ExpectRows("Hi");
                rig.ExpectEvents("online");
                Assert.AreEqual(0, rig.Module.FlashWrites, name);
                Assert.AreEqual((int)CursorStyle.None, (int)rig.Module.CursorStyle, name);
                rig.ExpectNoViolations();
            }
        }

        [TestMethod]
        public void FillsEveryCellWithoutScrolling()
        {
            Rig.ForEach(Rig.AllDisplays, rig =>
            {
                string[] rows = { "Aabcdefghijklmnopqrs", "Babcdefghijklmnopqrs", "Cabcdefghijklmnopqrs", "Dabcdefghijklmnopqrs" };
                for (int row = 0; row < rows.Length; row++)
                {
                    rows[row] += rows[row];
                    rig.Screen.WriteRow(row, rows[row]);
                    rows[row] = rows[row].Substring(0, rig.Module.Columns);
                }

                rig.Flush();
                rig.ExpectRows(rows);
                rig.Screen.Clear();
                rig.Flush();
                rig.ExpectRows();
            });
        }

        [TestMethod]
        public void TextNeverBecomesACommand()
        {
            Rig.ForEach(Rig.AllDisplays, rig =>
            {
                rig.Screen.Write(0, 0, "\fþX\u001A\u001A\u000F\u0001\u0080|\b");
                rig.Flush();
                rig.ExpectRows("?pX?????|?");
                Assert.AreEqual(0, rig.Module.Restarts, rig.Name);
            });
        }

        [TestMethod]
        public void EveryRawCodeReachesItsCell()
        {
            Rig.ForEach(Rig.AllDisplays, rig =>
            {
                for (int first = 16; first < 256; first += 16)
                {
                    for (int column = 0; column < 16; column++)
                    {
                        rig.Screen.SetCode(column, 1, first + column);
                    }

                    rig.Flush();
                    for (int column = 0; column < 16; column++)
                    {
                        bool isCommandByte = first + column == 254 && rig.Lcd is Lk202;
                        Assert.AreEqual(isCommandByte ? '?' : first + column, rig.Module.GetCode(column, 1), rig.Name);
                    }
                }
            });
        }

        [TestMethod]
        public void ShowsAllEightGlyphs()
        {
            Rig.ForEach(Rig.AllDisplays, rig =>
            {
                for (int slot = 0; slot < 8; slot++)
                {
                    rig.Screen.DefineGlyph(slot, Hex.Parse("1F 11 0A 04 0A 11 1F 0" + slot));
                    rig.Screen.SetCode(slot, 0, slot);
                }

                rig.Flush();
                for (int slot = 0; slot < 8; slot++)
                {
                    Assert.AreEqual("1F 11 0A 04 0A 11 1F 0" + slot, Hex.Of(rig.Module.GetDots(slot, 0)), rig.Name);
                }
            });
        }

        [TestMethod]
        public void TheCursorStaysPutWhileTextIsDrawn()
        {
            Rig.ForEach(Rig.AllDisplays, rig =>
            {
                rig.Screen.CursorStyle = CursorStyle.Underline;
                rig.Screen.SetCursorPosition(5, 1);
                rig.Screen.Write(0, 0, "0123456789abcdef");
                rig.Screen.Write(0, 1, "0123456789abcdef");
                rig.Flush();
                rig.Screen.Clear();
                rig.Screen.Write(9, 0, "x");
                rig.Flush();
                Assert.AreEqual("5,1", rig.Module.CursorColumn + "," + rig.Module.CursorRow, rig.Name);
                Assert.AreEqual((int)CursorStyle.Underline, (int)rig.Module.CursorStyle, rig.Name);
            });
        }

        [TestMethod]
        public void EveryCursorStyleShowsACursor()
        {
            Rig.ForEach(Rig.AllDisplays, rig =>
            {
                for (int style = (int)CursorStyle.BlinkingUnderline; style >= 0; style--)
                {
                    rig.Screen.CursorStyle = (CursorStyle)style;
                    rig.Flush();
                    Assert.IsTrue(style == 0 == (rig.Module.CursorStyle == CursorStyle.None), rig.Name);
                }
            });
        }

        [TestMethod]
        public void SetsBacklightAndContrast()
        {
            Rig.ForEach(Rig.AllModels, rig =>
            {
                int factory = rig.Module.Contrast;
                for (int percent = 0; percent <= 100; percent += 25)
                {
                    rig.Lcd.Backlight = rig.Lcd.Contrast = percent;
                    rig.Flush();
                    Assert.AreEqual(percent, rig.Module.Backlight, rig.Name);
                    int change = rig.Module.Contrast - factory;
                    Assert.IsTrue(rig.Name[0] == 'v' || percent == 50 ? change == 0 : change * (percent - 50) > 0, rig.Name);
                }
            });
        }

        [TestMethod]
        public void DeliversEachKeyInOrder()
        {
            Rig.ForEach(Rig.KeypadModels, rig =>
            {
                foreach (Key key in new[] { Key.Up, Key.Down, Key.Left, Key.Right, Key.Enter, Key.Cancel })
                {
                    rig.Module.Tap(key);
                    rig.Run(150);
                }

                rig.ExpectEvents("+Up -Up +Down -Down " + (rig.Lcd is Cfa631 ? string.Empty : "+Left -Left +Right -Right ") + "+Enter -Enter +Cancel -Cancel");
                rig.Module.Press(Key.Down);
                rig.Run(600);
                rig.ExpectEvents("+Down");
                Assert.AreEqual((int)Key.Down, (int)rig.Lcd.HeldKeys, rig.Name);
                rig.Module.Release(Key.Down);
                rig.Run(150);
                rig.ExpectEvents("-Down");
            });
        }

        [TestMethod]
        public void AKeyHandlerMayDrawAndFlush()
        {
            Rig.ForEach(Rig.KeypadModels, rig =>
            {
                rig.Lcd.KeyPressed += (lcd, key) =>
                {
                    lcd.Screen.Write(0, 0, Rig.NameOf(key));
                    lcd.Flush();
                    lcd.Poll();
                };
                rig.Module.Tap(Key.Enter);
                rig.Run(200);
                rig.ExpectRows("Enter");
                rig.ExpectEvents("+Enter -Enter");
            });
        }

        [TestMethod]
        public void AHandlerThatThrowsLosesNoLaterEvent()
        {
            Rig.ForEach(Rig.KeypadModels, rig =>
            {
                rig.Lcd.KeyPressed += (_, _) => throw new InvalidOperationException();
                rig.Module.Tap(Key.Up);
                Assert.ThrowsException(typeof(InvalidOperationException), () => rig.Run(200));
                rig.Screen.Write(0, 0, "alive");
                rig.Run(200);
                rig.ExpectEvents("+Up -Up");
                rig.ExpectRows("alive");
            });
        }

        [TestMethod]
        public void EverythingComesBackWithinFiveSecondsOfAPowerCycle()
        {
            Rig.ForEach(Rig.AllDisplays, checks: true, test: rig =>
            {
                rig.Screen.Write(0, 0, "Static");
                rig.Screen.DrawGlyph(0, 1, 0x3F3F, '?');
                rig.Screen.CursorStyle = CursorStyle.Underline;
                rig.Screen.SetCursorPosition(3, 1);
                rig.Lcd.Backlight = 25;
                rig.Run(1700);
                rig.Module.PowerCycle();
                rig.Run(5000);
                rig.ExpectRows("Static", "▂");
                Assert.AreEqual((rig.Lcd is Hd44780 ? 100 : 25) + " 3 2", rig.Module.Backlight + " " + rig.Module.CursorColumn + " " + (int)rig.Module.CursorStyle, rig.Name);
                Assert.AreEqual(0, rig.Module.FlashWrites, rig.Name);
            });
        }

        [TestMethod]
        public void OneWrongCellIsPutRightWithinFiveSeconds()
        {
            Rig.ForEach(Rig.AllDisplays, checks: true, test: rig =>
            {
                rig.Module.SetCode(rig.Module.Columns - 1, rig.Module.Rows - 1, 'X');
                rig.Run(5000);
                rig.ExpectRows();
            });
        }

        [TestMethod]
        public void WhatIsDrawnWhileUnpluggedAppearsAfterwards()
        {
            Rig.ForEach(Rig.AllDisplays, checks: true, test: rig =>
            {
                rig.Cable.IsPlugged = false;
                rig.Screen.Write(0, 0, "Meanwhile");
                rig.Run(1500);
                rig.Cable.IsPlugged = true;
                rig.Run(5000);
                rig.ExpectRows("Meanwhile");
            });
        }

        // The retry that docs/settings.md asks for.
        [TestMethod]
        public void UserFlashCanBeReadSoonAfterPowerUp()
        {
            foreach (string model in "cfa533-i2c cfa635 lk202".Split(' '))
            {
                Rig rig = new(model);
                rig.Module.PowerCycle();
                byte[] stored = new byte[LcdModule.UserFlashLength];
                int tries = 0;
                for (; tries < 40 && rig.Lcd.ReadUserFlash(stored) != LcdStatus.Ok; tries++)
                {
                    rig.Lcd.PollFor(100);
                }

                Assert.IsTrue(tries < 10 && (tries > 0 || model == "cfa635"), model + " took " + tries);
            }
        }

        [TestMethod]
        public void TheSavedBootStateShowsAtPowerUp()
        {
            Rig.ForEach(Rig.AllModels, rig =>
            {
                // A 40x4 has no such call, as OrbitalSizeTests shows.
                if (rig.Name is "lk404" or "vk404")
                {
                    return;
                }

                rig.Screen.Write(0, 0, "Starting");
                rig.Screen.DrawGlyph(0, 1, 0x3F3F, '?');
                rig.Lcd.Backlight = 50;
                Expect.Ok(rig.Lcd.SaveBootState(), rig.Name);
                rig.Screen.WriteRow(0, "Running");
                rig.Lcd.Backlight = 100;
                rig.Flush();
                rig.Module.PowerCycle();
                rig.Clock.Advance(600);
                rig.ExpectRows("Starting", "▂");
                Assert.AreEqual(50, rig.Module.Backlight, rig.Name);
            });
        }

        [TestMethod]
        public void ADisposedModuleSendsNothing()
        {
            Rig.ForEach(Rig.AllDisplays, checks: true, test: rig =>
            {
                rig.Lcd.Dispose();
                rig.Lcd.Dispose();
                rig.Screen.Write(0, 0, "late");
                rig.Run(500);
                Assert.ThrowsException(typeof(ObjectDisposedException), () => rig.Lcd.Flush());
                rig.ExpectSent(string.Empty);
            });
        }
    }
}
