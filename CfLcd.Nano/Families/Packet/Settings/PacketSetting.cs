namespace CfLcd.Nano
{
    /// <summary>The packet modules' settings, in the order that they are sent. Pins go before the functions that use them.</summary>
    internal static class PacketSetting
    {
        /// <summary>One for each of command 34's outputs: the pins, then the LEDs.</summary>
        public const int FirstOutput = 0;

        public const int UnusedLiveSlots = FirstOutput + PacketModel.LastLed + 1;
        public const int FirstLiveSlot = UnusedLiveSlots + 1;
        public const int TemperatureReports = FirstLiveSlot + LiveSlot.OnCfa633;
        public const int FanPower = TemperatureReports + 1;

        /// <summary>Directly after the power, which looks for it there.</summary>
        public const int FanFailSafe = FanPower + 1;

        public const int FanGlitchFilter = FanFailSafe + 1;
        public const int FanReports = FanGlitchFilter + 1;
        public const int Atx = FanReports + 1;
        public const int KeyReporting = Atx + 1;
        public const int KeyLegends = KeyReporting + 1;
        public const int Contrast = KeyLegends + 1;
        public const int Backlight = Contrast + 1;
    }
}
