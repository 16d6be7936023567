using CfLcd.Nano;
using CfLcd.VirtualBoard;
using nanoFramework.TestFramework;

namespace CfLcd.Board.Tests
{
    /// <summary>An ESP32's port, which hands bytes over late and discards what it has yet to send when it is closed.</summary>
    [TestClass]
    public class Esp32PortTests
    {
        [TestMethod]
        [DataRow(false)]
        [DataRow(true)]
        public void AnLk202At1200BaudLosesNoTapAndTakesNoKeyForAReply(bool isPolled)
        {
            Desk desk = new("lk202", Chip.Esp32, baudRate: 1200);
            Lk202 lcd = (Lk202)desk.Lcd;
            lcd.PollsKeys = isPolled;
            lcd.PollFor(2000);
            string expected = string.Empty;
            for (int tap = 0; tap < 12; tap++)
            {
                desk.Tap(Key.Up, 100, 500 + (tap * 37));
                desk.Tap(Key.Down, tap * 10, 0);
                Assert.AreEqual((int)LcdStatus.Ok, (int)lcd.ReadModuleType(out int type));
                Assert.AreEqual(0x08, type);
                Assert.AreEqual((int)LcdStatus.Ok, (int)lcd.ReadUserFlash(new byte[16]));
                lcd.PollFor(1000);
                expected += "Up Down ";
            }

            Assert.AreEqual(expected, desk.Keys);
            Assert.AreEqual(0, desk.Reopenings);
        }

        [TestMethod]
        [DataRow("cfa533")]
        [DataRow("cfa632")]
        [DataRow("lk202")]
        public void DisposingWaitsForWhatIsOnItsWay(string model)
        {
            Desk desk = new(model, Chip.Esp32);
            desk.Lcd.CheckInterval = 0;
            desk.Lcd.PollFor(100);
            desk.Lcd.Screen.WriteRow(0, "Going to sleep");
            desk.Lcd.Poll();
            desk.Lcd.Dispose();
            Board.ExpectNoMisuse();
            Assert.IsTrue(desk.Module.Shows(0, "Going to sleep"), desk.Module.Text);
        }

        [TestMethod]
        public void DisposingAnIdleModuleTakesNoTime()
        {
            Desk desk = new("cfa533", Chip.Esp32);
            desk.Lcd.Flush();
            long start = desk.Clock.Elapsed;
            desk.Lcd.Dispose();
            Assert.AreEqual(start, desk.Clock.Elapsed);
        }
    }
}
