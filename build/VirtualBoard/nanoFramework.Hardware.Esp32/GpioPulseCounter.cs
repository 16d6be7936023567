namespace System.Device.Gpio
{
    public enum GpioPulsePolarity
    {
        Both,
        Falling,
        Rising,
    }

    public struct GpioPulseCount
    {
        public long Count { get; set; }
    }

    /// <summary>Counts two pins as the ESP32 firmware sets its hardware to. Both pins start high.</summary>
    public sealed class GpioPulseCounter
    {
        private bool _isFirstHigh = true;
        private bool _isSecondHigh = true;
        private bool _isStarted;
        private long _count;

        public GpioPulseCounter(int pinNumberA, int pinNumberB = -1)
        {
        }

        public GpioPulsePolarity Polarity { get; set; } = GpioPulsePolarity.Falling;

        public void Start() => _isStarted = true;

        public GpioPulseCount Read() => new() { Count = _count };

        /// <summary>Not on a board: moves one of the pins. A low level on the other reverses the count.</summary>
        public void Toggle(bool isFirst)
        {
            _isFirstHigh ^= isFirst;
            _isSecondHigh ^= !isFirst;
            bool countsFirst = Polarity == GpioPulsePolarity.Both || Polarity == (_isFirstHigh ? GpioPulsePolarity.Rising : GpioPulsePolarity.Falling);
            int step = isFirst ? (countsFirst ? 1 : 0) : _isSecondHigh ? 1 : -1;
            _count += !_isStarted ? 0 : (isFirst ? _isSecondHigh : _isFirstHigh) ? step : -step;
        }
    }
}
