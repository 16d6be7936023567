namespace CfLcd.Nano.Widgets
{
    /// <summary>Dims the backlight when the panel is left alone, and knows the level to go back to.</summary>
    internal sealed class Dimmer
    {
        // How often to check whether the application has raised a dimmed backlight.
        private const int WatchUs = 1_000_000;

        private readonly LcdModule _lcd;
        private readonly WidgetSeam _driver;
        private bool _hasDimmed;
        private int _litLevel;
        private long _litAt;

        // The backlight's state just after dimming, to detect what the application has changed since.
        private int _dimmedLevel;
        private int _setsWhenDimmed;
        private int _changesWhenDimmed;

        // How often the backlight had been set when a message lit one that the application had turned off; otherwise -1.
        private int _setsWhenLitFromOff = -1;

        public Dimmer(LcdModule lcd, WidgetSeam driver)
        {
            _lcd = lcd;
            _driver = driver;
        }

        public int AfterMs { get; set; }

        public int Level { get; set; } = 10;

        private bool WasSetByApplication => _driver.BacklightSets != _setsWhenDimmed;

        private bool WasSwitchedOff => _lcd.Backlight == 0 && WasSetByApplication;

        private bool WasBlinked => _lcd.Backlight == _dimmedLevel && _driver.BacklightChanges != _changesWhenDimmed;

        private bool HasChosenLevel => WasSetByApplication && !WasSwitchedOff && !WasBlinked;

        /// <summary>Brings the light back and starts the time again. Returns whether it was dim.</summary>
        public bool Wake(long now)
        {
            _litAt = now;
            _setsWhenLitFromOff = -1;
            return Restore();
        }

        /// <summary>As <see cref="Wake"/>, but a light that the application had turned off goes off again at <see cref="NoteNoMessage"/>.</summary>
        public void WakeForMessage(long now)
        {
            bool wasOff = _hasDimmed && WasSwitchedOff;
            _litAt = now;
            Restore();
            if (wasOff)
            {
                _setsWhenLitFromOff = _driver.BacklightSets;
            }
        }

        /// <summary>Turns the light off again if only a message had lit it.</summary>
        public void NoteNoMessage()
        {
            if (_driver.BacklightSets == _setsWhenLitFromOff)
            {
                // Dim first, so that the 0 is recorded as a level that the application set.
                Dim();
                _lcd.Backlight = 0;
            }
        }

        /// <summary>Brings the light back until the next <see cref="DimIfIdle"/>, unless the application has turned it off.</summary>
        public void Lift()
        {
            if (!WasSwitchedOff)
            {
                Restore();
            }
        }

        /// <summary>Gives the light back to the application: lit, unless the application has turned it off.</summary>
        public void Release()
        {
            NoteNoMessage();
            Lift();
            _hasDimmed = false;
        }

        /// <summary>Dims if that is due. Returns when to be called again.</summary>
        public long DimIfIdle(long now)
        {
            if (_hasDimmed && ((AfterMs == 0 && !WasSwitchedOff) || _lcd.Backlight > Level))
            {
                Wake(now);
            }

            long dimAt = AfterMs == 0 ? WidgetSeam.Never : _litAt + (AfterMs * 1000L);
            if (now >= dimAt && !_hasDimmed)
            {
                Dim();
            }

            return now < dimAt ? dimAt : now + WatchUs;
        }

        private void Dim()
        {
            _hasDimmed = true;
            _litLevel = _lcd.Backlight;
            _dimmedLevel = Level < _litLevel ? Level : _litLevel;
            _lcd.Backlight = _dimmedLevel;
            _setsWhenDimmed = _driver.BacklightSets;
            _changesWhenDimmed = _driver.BacklightChanges;
        }

        private bool Restore()
        {
            bool wasDim = _hasDimmed && _lcd.Backlight <= Level;
            if (wasDim && !HasChosenLevel)
            {
                _lcd.Backlight = _litLevel;
            }

            _hasDimmed = false;
            return wasDim;
        }
    }
}
