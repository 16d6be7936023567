using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class WearingDisplayTests
    {
        [TestMethod]
        public void AStillPageStaysRightAndWearsNothing()
        {
            WearingDisplay display = new();
            CustomModule lcd = new(display, new VirtualClock()) { Backlight = 40 };
            display.SetColour(3);
            lcd.Screen.WriteRow(0, "Tank");
            lcd.Screen.WriteRow(1, "Full");
            Expect.Ok(lcd.Flush());
            lcd.Screen.DrawGlyph(5, 1, 0x1F, '#');
            Expect.Ok(lcd.Flush());
            for (int sample = 0; sample < 100; sample++)
            {
                Assert.AreEqual("Tank|Full *", display.Text);
                lcd.PollFor(130);
            }

            Assert.AreEqual(3, display.EepromWrites);
        }

        [TestMethod]
        public void ItsOwnSettingGetsATurnEvenIfAskedForBeforeOpeningOrDuringAnOutage()
        {
            WearingDisplay display = new();
            display.SetColour(1);
            CustomModule lcd = new(display, new VirtualClock());
            Expect.Ok(lcd.Flush());
            Assert.AreEqual(1, display.Colour);

            display.IsPlugged = false;
            display.SetColour(2);
            lcd.PollFor(1000);
            Expect.Status(LcdStatus.Nack, lcd.Status);
            display.IsPlugged = true;
            lcd.PollFor(1000);
            Assert.AreEqual("2 2", display.Colour + " " + display.EepromWrites);
        }
    }
}
