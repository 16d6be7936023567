using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace Samples.Thermostat
{
    /// <summary>A thermostat's front panel. It runs on any module, and knows nothing of the board.</summary>
    internal sealed class ThermostatPanel
    {
        private const int Boost = 1;
        private const int Off = 2;
        private const int TooHot = 280;
        private const int CoolAgain = 270;
        private const int SecondsADay = 24 * 60 * 60;

        private readonly Room _room = new();
        private readonly Settings _settings = new();
        private readonly TimeItem _clock = new("Clock", 12, 0);
        private readonly PanelMessage _overheated = new("Room too hot!\nHeater stopped") { Blinks = true };
        private readonly LcdModule _lcd;
        private readonly Panel _panel;
        private readonly bool _usesFlash;
        private long _lastSecond;
        private int _secondOfDay = 12 * 60 * 60;
        private bool _isOverheated;
        private bool _isLoaded;
        private bool _isUnsaved;

        public ThermostatPanel(LcdModule lcd, bool usesFlash = true)
        {
            _usesFlash = usesFlash;
            _lcd = lcd;
            _lastSecond = lcd.Clock.Microseconds;
            _panel = new Panel(lcd, StatusPage(lcd.Screen.Columns, lcd.Screen.Rows)) { Menu = SettingsMenu(), MenuTimeout = 30_000, DimAfter = 60_000 };
            _clock.Accepted += _ => _secondOfDay = ((_clock.Hour * 60) + _clock.Minute) * 60;
            lcd.ConnectionChanged += (_, status) => Synchronise();
            _settings.Backlight.Changed += _ => lcd.Backlight = _settings.Backlight.Value;
            foreach (EditorItem item in new EditorItem[] { _settings.Target, _settings.Mode, _settings.Backlight, _settings.Address, _settings.Name })
            {
                item.Accepted += _ =>
                {
                    _isUnsaved = true;
                    Synchronise();
                };
            }

            Regulate();
        }

        /// <summary>False once it has been shut down from the menu.</summary>
        public bool IsRunning { get; private set; } = true;

        /// <summary>The heater's power, in percent.</summary>
        public int Power => _room.Power;

        /// <summary>Runs until it is shut down from the menu.</summary>
        public void Run()
        {
            while (IsRunning)
            {
                PollFor(100);
            }
        }

        public void Tap(Key key) => _panel.Tap(key);

        public void PollFor(int milliseconds)
        {
            long now = _lcd.Clock.Microseconds;
            if (now < _lastSecond || now - _lastSecond >= 1_000_000)
            {
                // A late second is made up for, unless the board's clock has been set.
                _lastSecond = now > _lastSecond && now - _lastSecond < 10_000_000 ? _lastSecond + 1_000_000 : now;
                _room.PassOneSecond();
                KeepTime();
                WatchForOverheating();
                Regulate();
            }

            _panel.PollFor(milliseconds);
            if (!IsRunning)
            {
                ShutDown();
            }
        }

        private Widget[] StatusPage(int columns, int rows) => rows == 2
            ? new Widget[]
            {
                new Label(0, 0, 4, "Room"),
                new NumberLabel(columns - 7, 0, 7, () => _room.Temperature, 1, "°C"),
                new Label(0, 1, 4, "Heat"),
                new HorizontalBar(5, 1, columns - 5, () => _room.Power),
            }
            : new Widget[]
            {
                new BigDigits(0, 0, 11, 2, () => _room.Temperature, 1),
                new Label(11, 0, 2, "°C"),
                new Label(14, 0, 6, "Target"),
                new NumberLabel(14, 1, 6, () => _settings.Target.Committed, 1, "°C"),
                new Label(0, 2, 4, "Heat"),
                new HorizontalBar(5, 2, 10, () => _room.Power),
                new NumberLabel(16, 2, 4, () => _room.Power, 0, "%"),
                new Label(0, 3, columns, "Enter → settings"),
            };

        private Menu SettingsMenu() => new(
            "Settings",
            _settings.Target,
            _settings.Mode,
            _settings.Backlight,
            new Menu("Network", _settings.Address, _settings.Name),
            new ValueItem("Heater", () => _room.Power, 0, "%"),
            _clock,
            new PinItem("Service", "1200", new Menu("Service", new ActionItem("Test alarm", _ => _panel.ShowMessage(_overheated)))),
            new ActionItem("Shut down", _ => IsRunning = false, "Shut down?"));

        private void KeepTime()
        {
            _secondOfDay = (_secondOfDay + 1) % SecondsADay;
            if (!_clock.IsEditing)
            {
                _clock.Set(_secondOfDay / 3600, _secondOfDay / 60 % 60);
            }
        }

        // The alarm stays until someone presses a key, even if the room has cooled by then.
        private void WatchForOverheating()
        {
            if (!_isOverheated && _room.Temperature >= TooHot)
            {
                _panel.ShowMessage(_overheated);
            }

            _isOverheated = _room.Temperature >= (_isOverheated ? CoolAgain : TooHot);
        }

        // By the committed values, so that scrolling past Boost heats nothing.
        private void Regulate()
        {
            int power = 30 + ((_settings.Target.Committed - _room.Temperature) * 2);
            _room.Power = _isOverheated || _settings.Mode.Committed == Off ? 0 : _settings.Mode.Committed == Boost || power > 100 ? 100 : power < 0 ? 0 : power;
        }

        // The module may be missing at start-up or when a setting changes, so this runs again each time it returns.
        private void Synchronise()
        {
            if (!_usesFlash)
            {
                return;
            }

            if (_isUnsaved)
            {
                _isLoaded = true;
                _isUnsaved = _settings.Save(_lcd) is not (LcdStatus.Ok or LcdStatus.NotSupported);
            }
            else if (!_isLoaded && _lcd.Status == LcdStatus.Ok)
            {
                _isLoaded = _settings.Load(_lcd) is LcdStatus.Ok or LcdStatus.NotSupported;
                _lcd.Backlight = _settings.Backlight.Value;
            }
        }

        private void ShutDown()
        {
            _room.Power = 0;
            _lcd.Screen.Clear();
            _lcd.Screen.WriteRow(0, "Heating is off", Alignment.Center);
            _lcd.Flush();
        }
    }
}
