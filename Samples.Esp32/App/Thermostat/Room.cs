namespace Samples.Thermostat
{
    /// <summary>Stands in for a sensor and a heater, so that the sample needs only a display.</summary>
    internal sealed class Room
    {
        private const int Outside = 12_000;

        // In thousandths of a degree Celsius.
        private int _temperature = 19_400;

        /// <summary>In tenths of a degree Celsius.</summary>
        public int Temperature => _temperature / 100;

        /// <summary>In percent.</summary>
        public int Power { get; set; }

        public void PassOneSecond() => _temperature += (Power * 2) - ((_temperature - Outside) / 128);
    }
}
