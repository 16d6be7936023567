using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// A front panel: a page of widgets, a menu that Enter opens, repeating arrow keys, and a backlight that can dim.
    /// Use it, its widgets and its menus from the thread that calls <see cref="Poll"/>.
    /// </summary>
    public sealed class Panel
    {
        private const int RepeatDelayMs = 500;
        private const int RepeatIntervalMs = 120;
        private const int Awake = -1;

        private readonly LcdModule _lcd;
        private readonly PageView _view;
        private Widget[] _page;
        private Menu? _openMenu;
        private int _refreshInterval = 100;
        private int _dimAfter;
        private int _dimLevel = 10;
        private int _levelBeforeDimming = Awake;
        private bool _isStale = true;
        private bool _needsClearing;
        private int _menuRevision;
        private int _screenRevision;
        private long _drawnAt;
        private long _lastKeyAt;
        private Key _repeatingKey;
        private int _repeats;

        /// <summary>Takes over a module's screen and keys.</summary>
        /// <param name="lcd">The module.</param>
        /// <param name="page">The widgets to show.</param>
        public Panel(LcdModule lcd, params Widget[] page)
        {
            _lcd = lcd ?? throw new ArgumentNullException(nameof(lcd));
            _view = new PageView(lcd.Screen);
            _page = page;
            Show(page);
            _lastKeyAt = lcd.Clock.Microseconds;
            lcd.Screen.GlyphSource ??= ExtraCharacters.Find;
            lcd.KeyPressed += OnKeyPressed;
            lcd.KeyReleased += OnKeyReleased;
        }

        /// <summary>Raised for each press and repeat on the page, except the key that wakes the backlight or opens the menu.</summary>
        public event KeyEventHandler? KeyPressed;

        /// <summary>The menu that Enter opens and Cancel closes, or null for none.</summary>
        public Menu? Menu { get; set; }

        /// <summary>Whether the menu is showing in place of the page. Closing it cancels any edit.</summary>
        public bool IsMenuOpen
        {
            get => _openMenu != null;
            set
            {
                if (value != IsMenuOpen)
                {
                    Menu? closing = _openMenu;
                    _openMenu = value ? Menu : null;
                    _isStale = _needsClearing = true;
                    closing?.Abandon();
                    _openMenu?.Reset();
                }
            }
        }

        /// <summary>How often live values are drawn, in milliseconds: 0 (every Poll) to 60,000. The default is 100.</summary>
        public int RefreshInterval
        {
            get => _refreshInterval;
            set => _refreshInterval = Check.InRange(value, 0, 60_000, nameof(value));
        }

        /// <summary>How long after the last key the backlight dims, in milliseconds; 0, the default, for never.</summary>
        public int DimAfter
        {
            get => _dimAfter;
            set => _dimAfter = Check.InRange(value, 0, int.MaxValue, nameof(value));
        }

        /// <summary>The dimmed backlight in percent, 0 to 100. The default is 10.</summary>
        public int DimLevel
        {
            get => _dimLevel;
            set => _dimLevel = Check.InRange(value, 0, 100, nameof(value));
        }

        /// <summary>How long until <see cref="Poll"/> next has work, in milliseconds, as <see cref="LcdModule.MillisecondsUntilDue"/> gives it.</summary>
        public int MillisecondsUntilDue => Pacing.FindMillisecondsUntilDue(_lcd.Scheduler, FindTimeUntilDue());

        /// <summary>Changes the page. To avoid allocating, pass an array that you keep.</summary>
        /// <param name="page">The widgets to show.</param>
        public void Show(params Widget[] page)
        {
            foreach (Widget widget in page ?? throw new ArgumentNullException(nameof(page)))
            {
                _ = widget ?? throw new ArgumentException("page must not hold null.");
            }

            _page = page;
            _isStale = _needsClearing = true;
        }

        /// <summary>Brings a dimmed backlight back and starts the idle time again, as a key would.</summary>
        public void Wake()
        {
            _lastKeyAt = _lcd.Clock.Microseconds;

            // A level that the application set meanwhile stands.
            if (_levelBeforeDimming != Awake && _lcd.Backlight <= _dimLevel)
            {
                _lcd.Backlight = _levelBeforeDimming;
            }

            _levelBeforeDimming = Awake;
        }

        /// <summary>Acts as if a key had been pressed and let go, for buttons that are not the module's. A CFA632 has none.</summary>
        /// <param name="key">One key.</param>
        public void Tap(Key key)
        {
            OnKeyPressed(_lcd, key);
            OnKeyReleased(_lcd, key);
        }

        /// <summary>Draws what is due, then polls the module. Call it every 10 to 50 ms in place of <see cref="LcdModule.Poll"/>.</summary>
        public void Poll()
        {
            long now = _lcd.Clock.Microseconds;
            if (now < _lastKeyAt)
            {
                _lastKeyAt = now;
            }

            if (_repeatingKey != Key.None)
            {
                if ((_lcd.HeldKeys & _repeatingKey) != 0 && Numbers.HasPassed(_lastKeyAt, now, _repeats == 0 ? RepeatDelayMs : RepeatIntervalMs))
                {
                    _lastKeyAt = now;
                    Handle(_repeatingKey, ++_repeats);
                }
            }
            else if (_dimAfter != 0 && _levelBeforeDimming == Awake && Numbers.HasPassed(_lastKeyAt, now, _dimAfter))
            {
                _levelBeforeDimming = _lcd.Backlight;
                _lcd.Backlight = _dimLevel < _levelBeforeDimming ? _dimLevel : _levelBeforeDimming;
            }

            if (_isStale || Numbers.HasPassed(_drawnAt, now, _refreshInterval))
            {
                Draw(now);
            }

            Scheduler scheduler = _lcd.Scheduler;
            if (scheduler.Poll(stopsForEvents: true))
            {
                // A handler that draws for itself keeps the screen until the next Poll.
                int revision = _lcd.Screen.Grid.Revision;
                _lcd.RaiseEvents();
                if (_isStale && revision == _lcd.Screen.Grid.Revision)
                {
                    Draw(_lcd.Clock.Microseconds);
                }

                scheduler.Poll(stopsForEvents: false);
            }
        }

        /// <summary>Does the work of <see cref="Poll"/> for a while, and sleeps whenever nothing is due, as <see cref="LcdModule.PollFor"/> does.</summary>
        /// <param name="milliseconds">How long, 0 or more. It polls at least once.</param>
        public void PollFor(int milliseconds)
        {
            long end = Pacing.EndAfter(_lcd.Scheduler, milliseconds);
            do
            {
                Poll();
            }
            while (Pacing.Rest(_lcd.Scheduler, end, FindTimeUntilDue()));
        }

        // Never under a tick, so that a refresh at every Poll does not keep the processor awake.
        private long FindTimeUntilDue()
        {
            long dueAt = _drawnAt + (_refreshInterval * 1000L);
            long keyDueAt = _repeatingKey != Key.None ? _lastKeyAt + ((_repeats == 0 ? RepeatDelayMs : RepeatIntervalMs) * 1000L)
                : _dimAfter != 0 && _levelBeforeDimming == Awake ? _lastKeyAt + (_dimAfter * 1000L) : dueAt;
            long wait = (keyDueAt < dueAt ? keyDueAt : dueAt) - _lcd.Clock.Microseconds;
            return _isStale ? 0 : wait < Pacing.ListenUs ? Pacing.ListenUs : wait;
        }

        private void Draw(long now)
        {
            Screen screen = _lcd.Screen;
            _drawnAt = now;
            if (_needsClearing)
            {
                screen.Clear();
                screen.CursorStyle = CursorStyle.None;
            }

            bool isStale = _isStale;
            _isStale = _needsClearing = false;
            if (_openMenu == null)
            {
                _view.Refresh(_page, now);
                return;
            }

            Menu menu = _openMenu;
            int revision = menu.SampleOpen(screen.Rows);
            if (isStale || revision != _menuRevision || screen.Grid.Revision != _screenRevision)
            {
                lock (screen)
                {
                    screen.Glyphs.HasRunShort = false;
                    menu.DrawOpen(screen);
                    _menuRevision = screen.Glyphs.HasRunShort ? revision - 1 : revision;
                    _screenRevision = screen.Grid.Revision;
                }
            }
        }

        private void OnKeyPressed(LcdModule sender, Key key)
        {
            bool wasDimmed = _levelBeforeDimming != Awake;
            Wake();
            _repeats = 0;
            _repeatingKey = wasDimmed ? Key.None : key & ~(Key.Enter | Key.Cancel);
            if (!wasDimmed)
            {
                Handle(key, 0);
            }
        }

        private void OnKeyReleased(LcdModule sender, Key key) => _repeatingKey &= ~key;

        private void Handle(Key key, int repeats)
        {
            _isStale = true;
            if (_openMenu != null)
            {
                if (!_openMenu.HandleKey(key, repeats))
                {
                    IsMenuOpen = false;
                }
            }
            else if (key == Key.Enter && Menu != null)
            {
                IsMenuOpen = true;
            }
            else
            {
                KeyPressed?.Invoke(_lcd, key);
            }
        }
    }
}
