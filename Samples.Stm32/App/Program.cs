using System.Device.I2c;
using CfLcd.Nano;
using Samples.Thermostat;

namespace Samples.Stm32
{
    /// <summary>Runs the thermostat on a CFA533 on I²C bus 1: SCL PB8 and SDA PB9 on the F769I-DISCOVERY.</summary>
    public static class Program
    {
        public static void Main()
        {
            // For a serial module: new Cfa635(new SerialPort("COM6")).
            using LcdModule lcd = new Cfa533(I2cDevice.Create(new I2cConnectionSettings(1, Cfa533.DefaultI2cAddress, I2cBusSpeed.StandardMode)));
            new ThermostatPanel(lcd).Run();
        }
    }
}
