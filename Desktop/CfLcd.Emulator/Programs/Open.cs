// Opens the module that a symbol names, where the bench puts it.
using System.Device.I2c;
using System.IO.Ports;
using CfLcd.Nano;

internal static class Open
{
    public static LcdModule Module() =>
#if CFA533_I2C
        new Cfa533(Device(Cfa533.DefaultI2cAddress));
#elif HD44780_16X2
        new Hd44780(Device(Hd44780.DefaultI2cAddress), 16, 2);
#elif LK202_I2C
        new Lk202(Device(Lk202.DefaultI2cAddress));
#elif CFA533
        new Cfa533(Port());
#elif CFA635
        new Cfa635(Port());
#elif CFA632
        new Cfa632(Port());
#elif LK202
        new Lk202(Port());
#endif

    public static I2cDevice Device(int address) => I2cDevice.Create(new I2cConnectionSettings(1, address, I2cBusSpeed.StandardMode));

    public static SerialPort Port()
    {
        SerialPort port = new("COM6");
#if INVERTED
        // Opening clears the inversion, so it comes second.
        port.Open();
        port.InvertSignalLevels = true;
#endif
        return port;
    }
}
