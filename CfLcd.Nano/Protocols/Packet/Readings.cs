namespace CfLcd.Nano
{
    /// <summary>Decodes the four bytes that a sensor or a fan is reported in. The first is its index.</summary>
    internal static class Readings
    {
        public const int Length = 4;

        // 27,692,308 timer ticks a minute, and two tachometer pulses a turn (CFA633 datasheet, report 0x81).
        private const double FanTicksPerMinute = 27_692_308 / 2;
        private const int NoFanReading = 0xFF;
        private const int SlowestFanCycles = 3;

        /// <summary>Sixteenths of a degree, low byte first, then 0 if the sensor's CRC was bad.</summary>
        public static bool TryReadTemperature(byte[] bytes, int start, out double celsius)
        {
            short sixteenths = (short)(bytes[start + 1] | (bytes[start + 2] << 8));
            bool isValid = bytes[start + 3] != 0;
            celsius = isValid ? sixteenths / 16.0 : 0;
            return isValid;
        }

        /// <summary>Tachometer cycles, then the timer ticks that they took, low byte first.</summary>
        public static bool TryReadFan(byte[] bytes, out double turnsPerMinute)
        {
            int cycles = bytes[1];
            int ticks = bytes[2] | (bytes[3] << 8);
            turnsPerMinute = cycles <= SlowestFanCycles || ticks == 0 ? 0 : FanTicksPerMinute * (cycles - SlowestFanCycles) / ticks;
            return cycles != NoFanReading;
        }
    }
}
