using System;

namespace CfLcd.Nano
{
    /// <summary>Bytes of command 30's reply, a bit for each offset.</summary>
    [Flags]
    internal enum StatusBytes
    {
        None = 0,
        FanReports = 1 << 0,
        TemperatureReports = 0b1111 << 1,
        KeyReports = 0b11 << 5,
        AtxAndWatchdog = 0b11 << 7,

        /// <summary>Fine contrast, keypad backlight and ATX sense. Other models have three fans' glitch delays here.</summary>
        Cfa533Settings = 0b111 << 9,

        LastGlitchDelay = 1 << 12,
    }
}
