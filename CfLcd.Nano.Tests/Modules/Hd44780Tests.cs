using System;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>A bus byte is a nibble, then 8 for the light, 4 for E, 2 for R/W and 1 for RS.</summary>
    [TestClass]
    public class Hd44780Tests
    {
        [TestMethod]
        public void OpeningResynchronisesAndNeverClears()
        {
            Rig rig = new("hd44780-16x2");
            rig.Flush();
            const string Expected = "FB 08 3C 38 08 3C 38 3C 38 2C 28 2C 28 8C 88 0C 08 CC C8 0C 08 6C 68 0C 08 2C 28";
            Assert.AreEqual(Expected, rig.TakeSent().Substring(0, Expected.Length));
            rig.ExpectNoViolations();
        }

        [TestMethod]
        [DataRow("hd44780-16x2", 1, "CC C8 0C 08")]
        [DataRow("hd44780-16x4", 2, "9C 98 0C 08")]
        [DataRow("hd44780-16x4", 3, "DC D8 0C 08")]
        [DataRow("hd44780-20x4", 2, "9C 98 4C 48")]
        [DataRow("hd44780-20x4", 3, "DC D8 4C 48")]
        [DataRow("hd44780-40x2", 1, "CC C8 0C 08")]
        public void ARowStartsAtItsAddress(string name, int row, string address)
        {
            Rig rig = Rig.Open(name);
            rig.Screen.Write(0, row, "Hi");
            rig.ExpectFlush("08 " + address + " 09 4D 49 8D 89 6D 69 9D 99");
        }

        [TestMethod]
        public void EverySizeFillsARowInOneTransfer()
        {
            Rig.ForEach(Hd44780Models.Sizes, rig =>
            {
                int transfers = 0;
                rig.Cable.HostWrote += _ => transfers++;
                string[] rows = new string[rig.Module.Rows];
                for (int row = 0; row < rows.Length; row++)
                {
                    rows[row] = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGH".Substring(row, rig.Module.Columns);
                    rig.Screen.WriteRow(row, rows[row]);
                }

                rig.Flush();
                rig.ExpectRows(rows);
                Assert.AreEqual(rows.Length, transfers, rig.Name);
            });
        }

        [TestMethod]
        public void TheBacklightIsOnOrOffAndRidesOnEveryByte()
        {
            Rig rig = Rig.Open("hd44780-16x2");
            rig.Lcd.Backlight = 0;
            rig.ExpectFlush("00");
            rig.Screen.Write(0, 0, "A");
            rig.ExpectFlush("00 84 80 04 00 01 45 41 15 11");
            Assert.AreEqual(0, rig.Module.Backlight);
            rig.Lcd.Backlight = 1;
            rig.ExpectFlush("08");
            Assert.AreEqual(100, rig.Module.Backlight);
        }

        [TestMethod]
        public void WhatItLacksSendsNothing()
        {
            Rig rig = Rig.Open("hd44780-16x2");
            rig.Lcd.Contrast = 80;
            rig.ExpectFlush(string.Empty);
            rig.ExpectLacks(rig.Lcd.SaveBootState());
            rig.ExpectLacks(rig.Lcd.ReadUserFlash(new byte[16]));
        }

        [TestMethod]
        public void TheRomIsJapaneseUnlessAnotherIsGiven()
        {
            Rig rig = Rig.Open("hd44780-16x2");
            rig.Screen.Write(0, 0, "°Ω");
            Assert.AreEqual(0xDF, rig.Screen.GetCode(0, 0));
            Assert.AreEqual(0xF4, rig.Screen.GetCode(1, 0));

            Screen european = new Hd44780(rig.Module.I2cLink, 16, 2, rig.Clock, CharacterRom.Ascii).Screen;
            european.Write(0, 0, "~");
            Assert.AreEqual(0x7E, european.GetCode(0, 0));
        }

        [TestMethod]
        public void AHealthyDisplayNeverFlickers()
        {
            for (int hasCursor = 0; hasCursor < 2; hasCursor++)
            {
                CursorStyle style = hasCursor == 1 ? CursorStyle.Block : CursorStyle.None;
                Rig.ForEach(Hd44780Models.Wirings, checks: true, test: rig =>
                {
                    rig.Screen.Write(0, 1, "Still");
                    rig.Screen.SetCursorPosition(9, 1);
                    rig.Screen.CursorStyle = style;
                    rig.Flush();
                    int flickers = ((SimulatedHd44780)rig.Module).Flickers;
                    for (int poll = 0; poll < 250; poll++)
                    {
                        rig.Run(20);
                        rig.ExpectRows(string.Empty, "Still");
                        Assert.AreEqual((int)style, (int)rig.Module.CursorStyle, rig.Name);
                        Assert.IsTrue(style == CursorStyle.None || rig.Module.CursorColumn == 9, rig.Name);
                    }

                    Assert.AreEqual(flickers, ((SimulatedHd44780)rig.Module).Flickers, rig.Name);
                });
            }
        }

        [TestMethod]
        public void AnyStrayNibbleIsHealed()
        {
            Rig.ForEach(Hd44780Models.Wirings, checks: true, test: rig =>
            {
                rig.RecordsWrites = false;
                for (int nibble = 0; nibble < 16; nibble++)
                {
                    ((SimulatedHd44780)rig.Module).InjectNibble(nibble);
                    rig.Screen.WriteRow(nibble % 2, "Nibble " + nibble);
                    rig.Screen.WriteRow(1 - (nibble % 2), "Other");
                    rig.Lcd.PollFor(5100);
                    Assert.IsTrue(rig.Module.Shows(nibble % 2, "Nibble " + nibble) && rig.Module.Shows(1 - (nibble % 2), "Other"), rig.Name + "\n" + rig.Module.Text);
                }

                rig.ExpectEvents(string.Empty);
            });
        }

        [TestMethod]
        public void ASlipThatIsReadBackRepaintsEverythingAtOnce()
        {
            Rig rig = Rig.Open("hd44780-16x2", checks: true);
            for (int nibble = 0; nibble < 16; nibble++)
            {
                rig.Flush();
                rig.Module.SetCode(15, 1, 'X');
                ((SimulatedHd44780)rig.Module).InjectNibble(nibble);
                rig.Lcd.PollFor(1200);
                rig.ExpectRows();
            }
        }

        [TestMethod]
        public void APowerCutIsFoundByTheNextCheck()
        {
            Rig.ForEach(Hd44780Models.Wirings, checks: true, test: rig =>
            {
                rig.Screen.Write(0, 0, "Back");
                rig.Lcd.Backlight = 0;
                rig.Flush();
                rig.Module.PowerCycle();
                rig.Run(1200);
                rig.ExpectRows("Back");
                Assert.AreEqual(0, rig.Module.Backlight, rig.Name);
            });
        }

        [TestMethod]
        public void APowerCutThatAWriteCoversUpIsHealedToo()
        {
            Rig.ForEach(Hd44780Models.Wirings, checks: true, test: rig =>
            {
                rig.Screen.DrawGlyph(0, 1, 0x3F3F, '?');
                rig.Flush();
                rig.Module.PowerCycle();
                rig.Clock.Advance(60);
                rig.Screen.Write(0, 0, "Covered");
                rig.Flush();
                rig.Run(rig.Name == "hd44780-16x2" ? 1200 : 5100);
                rig.ExpectRows("Covered", "▂");
            });
        }

        [TestMethod]
        public void ItOpensAtTheMomentOfPowerUpWithNoHelpFromTheCheck()
        {
            foreach (string name in Hd44780Models.Wirings.Split(' '))
            {
                Rig rig = new(name, new VirtualClock(tick: 10, isSteady: false));
                rig.Lcd.CheckInterval = 0;
                rig.Module.PowerCycle();
                rig.Screen.Write(0, 1, "First");
                rig.Flush();
                rig.ExpectRows(string.Empty, "First");
            }
        }

        [TestMethod]
        public void AnotherAddressIsReportedAsANack()
        {
            Rig rig = new("hd44780-16x2");
            rig.Module.I2cAddress = 0x3F;
            Expect.Status(LcdStatus.Nack, rig.Lcd.Flush());
        }

        [TestMethod]
        [DataRow(16, 1)]
        [DataRow(40, 4)]
        [DataRow(2, 16)]
        [DataRow(20, 3)]
        public void AnotherSizeIsRefused(int columns, int rows)
        {
            VirtualClock clock = new();
            II2cLink link = new SimulatedHd44780(clock, 16, 2).I2cLink;
            Expect.OutOfRange(() => _ = new Hd44780(link, columns, rows, clock));
            Expect.OutOfRange(() => _ = new SimulatedHd44780(clock, columns, rows));
        }

        [TestMethod]
        public void ANullLinkIsRefused() => Assert.ThrowsException(typeof(ArgumentNullException), () => _ = new Hd44780((II2cLink)null, 16, 2));

        [TestMethod]
        public void OpeningWithTheLightOffNeverLightsIt()
        {
            Rig rig = new("hd44780-16x2");
            int pins = 0;
            rig.Cable.HostWrote += bytes =>
            {
                foreach (byte each in bytes)
                {
                    pins |= each;
                }
            };
            rig.Lcd.Backlight = 0;
            rig.Screen.WriteRow(0, "Dark");
            rig.Flush();
            rig.ExpectRows("Dark");

            // P3 is the light.
            Assert.AreEqual(0, pins & 0x08);
        }
    }
}
