using System.Device.I2c;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.VirtualBoard;
using nanoFramework.TestFramework;

namespace CfLcd.Board.Tests
{
    [TestClass]
    public class BackpackTests
    {
        [TestMethod]
        public void AnHd44780OpensOnADeviceAndReleasesIt()
        {
            VirtualClock clock = new();
            SimulatedHd44780 module = new(clock, 20, 4);
            Board.Connect(module, null);
            using (Hd44780 lcd = new(I2cDevice.Create(new I2cConnectionSettings(1, Hd44780.DefaultI2cAddress, I2cBusSpeed.StandardMode)), 20, 4, clock))
            {
                lcd.Screen.WriteRow(3, "21.5°C");
                lcd.PollFor(2000);
            }

            Assert.IsTrue(module.Shows(3, "21.5°C"));
            Assert.AreEqual(string.Empty, module.Violations);
            Assert.AreEqual(0, I2cBus.OpenDevices);
            Board.ExpectNoMisuse();
        }
    }
}
