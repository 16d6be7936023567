namespace CfLcd.Comparison.Bench;

[Flags]
internal enum Model
{
    Cfa533I2c = 1,
    Cfa533Uart = 2,
    Cfa635 = 4,
    Cfa632 = 8,
    Hd44780 = 16,
    Lk202Uart = 32,
    Lk202I2c = 64,

    PacketUart = Cfa533Uart | Cfa635,
    UartWithKeys = PacketUart | Lk202Uart,
    WithUserFlash = Cfa533I2c | Cfa635 | Lk202Uart,
    WithKeys = WithUserFlash | Lk202I2c,
    EveryFamily = WithKeys | Cfa632 | Hd44780,
}
