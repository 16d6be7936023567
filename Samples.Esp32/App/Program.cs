using System.Device.I2c;
using System.IO.Ports;
using CfLcd.Nano;
using nanoFramework.Hardware.Esp32;
using Samples.Thermostat;

namespace Samples.Esp32
{
    /// <summary>Runs the thermostat on a CFA533 on I²C or, if none answers, on a CFA635 on COM2.</summary>
    public static class Program
    {
        public static void Main()
        {
            // Pins come first. These four are free on both WROOM and WROVER boards.
            Configuration.SetPinFunction(21, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(22, DeviceFunction.I2C1_CLOCK);
            Configuration.SetPinFunction(33, DeviceFunction.COM2_TX);
            Configuration.SetPinFunction(32, DeviceFunction.COM2_RX);

            // A module that shares the board's supply needs half a second to start.
            System.Threading.Thread.Sleep(500);
            LcdModule lcd = new Cfa533(I2cDevice.Create(new I2cConnectionSettings(1, Cfa533.DefaultI2cAddress, I2cBusSpeed.StandardMode)));
            if (lcd.Flush() != LcdStatus.Ok)
            {
                lcd.Dispose();
                lcd = new Cfa635(new SerialPort("COM2"));
            }

            new ThermostatPanel(lcd).Run();
            lcd.Dispose();
        }
    }
}
