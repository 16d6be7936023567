namespace CfLcd.Nano
{
    /// <summary>The packet modules' command codes ("Command Codes" in each datasheet).</summary>
    internal static class Command
    {
        public const int Ping = 0;
        public const int Version = 1;
        public const int WriteUserFlash = 2;
        public const int ReadUserFlash = 3;
        public const int SaveBootState = 4;
        public const int Power = 5;
        public const int Clear = 6;
        public const int Line1 = 7;
        public const int Line2 = 8;
        public const int Glyph = 9;
        public const int ReadMemory = 10;
        public const int CursorPosition = 11;
        public const int CursorStyle = 12;
        public const int Contrast = 13;
        public const int Backlight = 14;
        public const int ReadTemperature = 15;
        public const int FanReports = 16;
        public const int FanPower = 17;
        public const int OneWireId = 18;
        public const int TemperatureReports = 19;
        public const int OneWireTransaction = 20;
        public const int LiveDisplay = 21;
        public const int Controller = 22;
        public const int KeyReporting = 23;
        public const int ReadKeys = 24;
        public const int FanFailSafe = 25;
        public const int FanGlitchFilter = 26;
        public const int ReadFans = 27;
        public const int Atx = 28;
        public const int Watchdog = 29;
        public const int Status = 30;
        public const int Text = 31;
        public const int KeyLegends = 32;
        public const int BaudOrAddress = 33;
        public const int SetGpio = 34;
        public const int ReadGpio = 35;

        public const int KeyReport = 0x80;
        public const int FanReport = 0x81;
        public const int TemperatureReport = 0x82;
    }
}
