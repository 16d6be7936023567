namespace CfLcd.Nano.Widgets
{
    /// <summary>Dims the backlight when the panel is left alone, and knows the level to go back to.</summary>
    internal sealed class Dimmer
    {
        private const int Awake = -1;

        // How soon it notices that the application has turned a dimmed light up.
        private const int WatchUs = 1_000_000;

        private readonly LcdModule _lcd;
        private readonly WidgetSeam _driver;
        private int _levelBefore = Awake;
        private int _dimmedRevision;
        private long _litAt;

        public Dimmer(LcdModule lcd, WidgetSeam driver)
        {
            _lcd = lcd;
            _driver = driver;
        }

        public int AfterMs { get; set; }

        public int Level { get; set; } = 10;

        /// <summary>Brings the light back and starts the time again. Returns whether it was dim.</summary>
        public bool Wake(long now)
        {
            _litAt = now;
            return Lift();
        }

        /// <summary>Brings the light back, unless the application has set it meanwhile. Returns whether it was dim.</summary>
        public bool Lift()
        {
            bool wasDim = _levelBefore != Awake && _lcd.Backlight <= Level;
            if (wasDim && _driver.BacklightRevision == _dimmedRevision)
            {
                _lcd.Backlight = _levelBefore;
            }

            _levelBefore = Awake;
            return wasDim;
        }

        /// <summary>Dims if that is due. Returns when to be called again.</summary>
        public long DimIfIdle(long now)
        {
            if (_levelBefore != Awake && (AfterMs == 0 || _lcd.Backlight > Level))
            {
                Wake(now);
            }

            long dimAt = AfterMs == 0 ? WidgetSeam.Never : _litAt + (AfterMs * 1000L);
            if (now >= dimAt && _levelBefore == Awake)
            {
                _levelBefore = _lcd.Backlight;
                _lcd.Backlight = Level < _levelBefore ? Level : _levelBefore;
                _dimmedRevision = _driver.BacklightRevision;
            }

            return now < dimAt ? dimAt : now + WatchUs;
        }
    }
}
