namespace CfLcd.Nano.Simulator
{
    /// <summary>The commands of the CFA533 and CFA635 datasheets. Two numbers mean one thing on a serial link and another on I²C.</summary>
    internal enum PacketOpcode
    {
        Ping = 0,
        GetVersion = 1,
        WriteUserFlash = 2,
        ReadUserFlash = 3,
        StoreBootState = 4,
        ControlPower = 5,
        Clear = 6,
        SetLine1 = 7,
        SetLine2 = 8,
        SetGlyph = 9,
        ReadLcdMemory = 10,
        SetCursorPosition = 11,
        SetCursorStyle = 12,
        SetContrast = 13,
        SetBacklight = 14,
        ReadTemperature = 15,
        ReadOneWireId = 18,
        SetTemperatureReporting = 19,
        TransactOneWire = 20,
        SetLiveDisplay = 21,
        WriteController = 22,
        SetKeyReporting = 23,
        EnableKeyReadyFlag = SetKeyReporting,
        ReadKeypad = 24,
        SetAtx = 28,
        SetWatchdog = 29,
        ReadStatus = 30,
        SendData = 31,
        SetBaudRate = 33,
        SetI2cAddress = SetBaudRate,
        SetGpio = 34,
        ReadGpio = 35,
    }
}
