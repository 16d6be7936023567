using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// A front panel: pages of widgets, a menu that Enter opens, messages over both, repeating keys, and a backlight that can dim.
    /// Use it, its widgets and its menus from the thread that polls it, except where a member says otherwise.
    /// </summary>
    public sealed class Panel
    {
        private const int MostSteps = 1000;

        private readonly LcdModule _lcd;
        private readonly WidgetSeam _driver;
        private readonly PanelClock _clock;
        private readonly Stage _stage;
        private readonly KeyRouter _router;
        private readonly WorkQueue _work = new();
        private Menu? _menu;
        private StoredSettings? _settings;
        private bool _wasOffline;

        /// <summary>Takes over a module's screen and keys.</summary>
        /// <param name="lcd">The module.</param>
        /// <param name="page">The widgets to show.</param>
        public Panel(LcdModule lcd, params Widget[] page)
        {
            _lcd = lcd ?? throw new ArgumentNullException(nameof(lcd));
            _driver = new WidgetSeam(lcd);
            _clock = new PanelClock(lcd.Clock);
            _stage = new Stage(lcd, _driver);
            _router = new KeyRouter(this, _stage, lcd, _clock);
            _stage.Style.Keys = lcd is Cfa631 ? KeyLayout.FourKeys : KeyLayout.SixKeys;
            Show(page);
            lcd.Screen.GlyphSource ??= ExtraCharacters.Find;
            Attach();
        }

        /// <summary>Raised for each press and repeat on the page, except a key that wakes the backlight, opens the menu or turns the page.</summary>
        public event KeyEventHandler? KeyPressed;

        /// <summary>
        /// Raised once when a key has been held on the page for <see cref="LongPressTime"/>. While it has a handler,
        /// Enter and Cancel act on the page only when they are let go sooner.
        /// </summary>
        public event KeyEventHandler? KeyLongPressed;

        /// <summary>Raised first for every press, repeat and turn, wherever it goes. A turn counts as Down if it is clockwise, else as Up.</summary>
        public event KeyEventHandler? Activity;

        /// <summary>Raised on the panel's thread after <see cref="RequestAttention"/>, even if it is detached.</summary>
        internal event Action? Attending;

        /// <summary>The menu that Enter opens and Cancel closes, or null for none. If it is open, any edit is cancelled and the new one shows.</summary>
        public Menu? Menu
        {
            get => _menu;
            set
            {
                _menu = value;
                if (IsMenuOpen && value != _stage.OpenMenu)
                {
                    _stage.NoteNewMenuView(_clock.Read());
                    _stage.ShowMenu(value, _clock.Read());
                    _stage.AnnounceMenus();
                }
            }
        }

        /// <summary>Settings that Poll saves when one has changed, at the pace of <see cref="StoredSettings.SaveInterval"/>. It also retries a load or save that failed.</summary>
        public StoredSettings? Settings
        {
            get => _settings;
            set => _settings = value;
        }

        /// <summary>Whether the menu is showing in place of the page. Closing it cancels any edit.</summary>
        public bool IsMenuOpen
        {
            get => _stage.OpenMenu != null;
            set
            {
                if (value != IsMenuOpen)
                {
                    _stage.ShowMenu(value ? _menu : null, _clock.Read());
                    _stage.AnnounceMenus();
                }
            }
        }

        /// <summary>How long after the last key the menu closes and cancels any edit, in milliseconds; 0, the default, for never.</summary>
        public int MenuTimeout
        {
            get => _stage.MenuTimeoutMs;
            set
            {
                if (Check.Value(value, 0, int.MaxValue) != _stage.MenuTimeoutMs)
                {
                    _stage.MenuTimeoutMs = value;
                    _stage.RequestAttention();
                }
            }
        }

        /// <summary>Whether a press of Down at the end of a list goes to its top, and Up the other way. A held key still stops there.</summary>
        public bool WrapsAround
        {
            get => _stage.Style.WrapsAround;
            set => _stage.Style.WrapsAround = value;
        }

        /// <summary>The keys that the panel has. The default is all six, or four on a CFA631.</summary>
        public KeyLayout KeyLayout
        {
            get => _stage.Style.Keys;
            set
            {
                _stage.Style.Keys = (KeyLayout)Check.Value((int)value, 0, (int)KeyLayout.ThreeKeys);
                _stage.Hold.End();
                _stage.Redraw(_clock.Read());
            }
        }

        /// <summary>The text of the row that ends each list under <see cref="KeyLayout.Encoder"/> or <see cref="KeyLayout.ThreeKeys"/>. The default is <c>Back</c>.</summary>
        public string BackLabel
        {
            get => _stage.Style.Back.Label;
            set
            {
                _stage.Style.Back.Label = value;
                _stage.Redraw(_clock.Read());
            }
        }

        /// <summary>
        /// Translates each text as it is drawn: in menus, messages, labels and units. Set it, even to the same, to draw everything in a new language.
        /// Our own words are Back, On, Off, Hold, Yes, No, Done, Delete, Clear, (empty), Wrong PIN and Use 1-12 digits.
        /// </summary>
        public Translator? Translator
        {
            get => _stage.Language.Translator;
            set => _stage.Translate(value, _clock.Read());
        }

        /// <summary>How long a key is held to be a long press, in milliseconds: 100 to 4,000. The default is 800.</summary>
        public int LongPressTime
        {
            get => _stage.Hold.LongPressMs;
            set => _stage.Hold.LongPressMs = Check.Value(value, 100, 4000);
        }

        /// <summary>How often live values are read, in milliseconds: 0 (every Poll) to 60,000. The default is 100.</summary>
        public int RefreshInterval
        {
            get => _stage.RefreshMs;
            set
            {
                if (Check.Value(value, 0, 60_000) != _stage.RefreshMs)
                {
                    _stage.RefreshMs = value;
                    _stage.RequestAttention();
                }
            }
        }

        /// <summary>How long after the last key the backlight dims, in milliseconds; 0, the default, for never.</summary>
        public int DimAfter
        {
            get => _stage.Dimmer.AfterMs;
            set
            {
                if (Check.Value(value, 0, int.MaxValue) != _stage.Dimmer.AfterMs)
                {
                    _stage.Dimmer.AfterMs = value;
                    _stage.RequestAttention();
                }
            }
        }

        /// <summary>The dimmed backlight in percent, 0 to 100. The default is 10.</summary>
        public int DimLevel
        {
            get => _stage.Dimmer.Level;
            set
            {
                if (Check.Value(value, 0, 100) != _stage.Dimmer.Level)
                {
                    _stage.Dimmer.Lift();
                    _stage.Dimmer.Level = value;
                    _stage.RequestAttention();
                }
            }
        }

        /// <summary>Which of the pages given to <see cref="ShowPages"/> is showing, from 0.</summary>
        public int PageIndex
        {
            get => _stage.Pages.Index;
            set
            {
                _stage.Pages.GoTo(Check.Value(value, 0, _stage.Pages.Count - 1));
                _stage.NotePageChanged(_clock.Read());
            }
        }

        /// <summary>The keys that turn the pages: Up and Left go back, and any other goes on. The default is the four arrows.</summary>
        public Key PageKeys
        {
            get => _stage.Pages.Keys;
            set => _stage.Pages.Keys = value;
        }

        /// <summary>How long each page shows before the next, in milliseconds; 0, the default, for never. A key starts the time again.</summary>
        public int RotateAfter
        {
            get => _stage.Pages.RotateAfterMs;
            set
            {
                if (Check.Value(value, 0, int.MaxValue) != _stage.Pages.RotateAfterMs)
                {
                    _stage.Pages.RotateAfterMs = value;
                    _stage.RequestAttention();
                }
            }
        }

        /// <summary>The message that covers the panel, or null.</summary>
        public PanelMessage? Message => _stage.Message;

        /// <summary>Whether it has the module's screen and keys. See <see cref="Detach"/>.</summary>
        public bool IsAttached => _stage.IsAttached;

        /// <summary>How long until <see cref="Poll"/> next has work, in milliseconds, as <see cref="LcdModule.MillisecondsUntilDue"/> gives it.</summary>
        public int MillisecondsUntilDue => _driver.FindMillisecondsUntilDue(FindTimeUntilDue());

        internal bool HasLongPressHandler => KeyLongPressed != null;

        /// <summary>Shows one page. To avoid allocating, pass an array that you keep.</summary>
        /// <param name="page">The widgets to show.</param>
        public void Show(params Widget[] page)
        {
            _stage.Pages.Show(page);
            _stage.NotePageChanged(_clock.Read());
        }

        /// <summary>Shows the first of several pages, which <see cref="PageKeys"/> and <see cref="RotateAfter"/> turn.</summary>
        /// <param name="pages">The widgets of each.</param>
        public void ShowPages(params Widget[][] pages)
        {
            _stage.Pages.ShowAll(pages);
            _stage.NotePageChanged(_clock.Read());
        }

        /// <summary>Covers the panel with a message, after any of the same or a higher priority. One that is there already stays as it is. Any thread may call.</summary>
        /// <param name="message">The message.</param>
        public void ShowMessage(PanelMessage message)
        {
            if (_stage.Messages.Add(message ?? throw new ArgumentNullException(nameof(message))))
            {
                _router.NoteMessagesChanged();
            }
        }

        /// <summary>Takes a message back, whether it shows or waits, and raises no event. Any thread may call.</summary>
        /// <param name="message">The message.</param>
        /// <returns>False if it was doing neither.</returns>
        public bool RemoveMessage(PanelMessage message)
        {
            bool wasWaiting = _stage.Messages.Remove(message ?? throw new ArgumentNullException(nameof(message)));
            if (wasWaiting)
            {
                _router.NoteMessagesChanged();
            }

            return wasWaiting;
        }

        /// <summary>Has the next Poll run some work on the panel's thread, even if the panel is detached. Any thread may call.</summary>
        /// <param name="work">The work. Keep the delegate and post it again, to avoid allocating.</param>
        /// <returns>False if it was dropped, since 16 are waiting.</returns>
        public bool Post(Action work)
        {
            bool isQueued = _work.TryAdd(work ?? throw new ArgumentNullException(nameof(work)));
            _stage.RequestAttention();
            return isQueued;
        }

        /// <summary>Opens the menu and chooses an item, as the user would. Any edit is cancelled.</summary>
        /// <param name="item">An item of <see cref="Menu"/> or of a submenu.</param>
        /// <returns>False if it is not there, is hidden or read-only, or is behind a PIN that the user is not inside.</returns>
        public bool Open(MenuItem item)
        {
            Menu? menu = _menu;
            if (menu == null || !_stage.IsAttached)
            {
                return false;
            }

            Menu? start = menu.FindStartFor(item ?? throw new ArgumentNullException(nameof(item)));
            if (start == null)
            {
                return false;
            }

            _stage.NoteNewMenuView(_clock.Read());
            if (start == menu)
            {
                _stage.ShowMenu(menu, _clock.Read());
            }
            else
            {
                _stage.ReturnTo(start, _clock.Read());
            }

            // Cancelling an edit may have hidden it, or closed the menu.
            bool isOpen = _stage.OpenMenu?.Innermost == start && (start == item || start.TryGoTo(item));
            _stage.AnnounceMenus();
            return isOpen;
        }

        /// <summary>Goes back one step: it cancels an edit, leaves a submenu, or closes the menu.</summary>
        public void GoBack()
        {
            if (_stage.OpenMenu != null)
            {
                _stage.NoteNewMenuView(_clock.Read());
                _stage.Redraw(_clock.Read());
                if (!_stage.OpenMenu.TryGoBack())
                {
                    IsMenuOpen = false;
                }

                _stage.AnnounceMenus();
            }
        }

        /// <summary>Brings a dimmed backlight back and starts the idle time again, as a key would.</summary>
        public void Wake() => _stage.NoteUse(_clock.Read());

        /// <summary>Acts as if a key had been pressed and let go, for buttons that are not the module's. A CFA632 has none.</summary>
        /// <param name="key">One key.</param>
        public void Tap(Key key)
        {
            if (_stage.IsAttached)
            {
                _router.Tap(key);
            }
        }

        /// <summary>Tells the next Poll that a button of your own has gone down. It repeats, and can be a long press. Any thread may call.</summary>
        /// <param name="key">One key.</param>
        /// <returns>False if it was dropped: the panel is detached, or 26 inputs are waiting for a Poll.</returns>
        public bool Press(Key key) => Queue(InputQueue.Kind.Press, (int)key);

        /// <summary>Tells the next Poll that the button has come up. Any thread may call.</summary>
        /// <param name="key">One key.</param>
        public void Release(Key key) => Queue(InputQueue.Kind.Release, (int)key);

        /// <summary>Tells the next Poll that an encoder has turned. Clockwise goes down a list, and raises a value. Any thread may call.</summary>
        /// <param name="steps">How many detents clockwise, -1000 to 1000.</param>
        /// <returns>False if it was dropped, as for <see cref="Press"/>.</returns>
        public bool Turn(int steps) => steps is < -MostSteps or > MostSteps
            ? throw Check.OutOfRange(steps, -MostSteps, MostSteps, nameof(steps))
            : steps == 0 || Queue(InputQueue.Kind.Turn, steps);

        /// <summary>
        /// Gives the screen, keys and backlight back to the application, and cancels any edit. Messages wait.
        /// Until <see cref="Attach"/>, polling the panel only polls the module.
        /// </summary>
        public void Detach()
        {
            if (_stage.IsAttached)
            {
                _stage.Detach();
                _lcd.KeyPressed -= OnKeyPressed;
                _lcd.KeyReleased -= OnKeyReleased;
                _lcd.ConnectionChanged -= OnConnectionChanged;
                _router.Queue.Clear();
                _stage.Leave(_clock.Read());
                _stage.AnnounceMenus();
            }
        }

        /// <summary>Takes the screen and keys again, and shows the page.</summary>
        public void Attach()
        {
            if (!_stage.IsAttached)
            {
                _stage.Attach();
                _lcd.KeyPressed += OnKeyPressed;
                _lcd.KeyReleased += OnKeyReleased;
                _lcd.ConnectionChanged += OnConnectionChanged;
                _stage.NoteUse(_clock.Read());
                _stage.NotePageChanged(_clock.Read());
            }
        }

        /// <summary>
        /// Draws what is due, then polls the module. Call it every 10 to 50 ms in place of <see cref="LcdModule.Poll"/>.
        /// An exception from a source passes through, once the other widgets have been drawn and the module polled.
        /// </summary>
        public void Poll()
        {
            // First, so that a source that keeps throwing does not stop the saving.
            SaveIfDue();
            Stage stage = _stage;
            try
            {
                long now = _clock.Read();
                if (stage.NeedsAttention)
                {
                    TakeRequests();
                    SaveIfDue();
                }
                else if (now >= stage.DueAt && stage.IsAttached)
                {
                    stage.Update(now);
                }
            }
            catch
            {
                // A source that keeps throwing must not stop the keys.
                PollModule();
                throw;
            }

            PollModule();

            // After the events, so that a release which was waiting has been handled.
            if (stage.Hold.Key != Key.None)
            {
                _router.RepeatHeldKey();
            }
        }

        /// <summary>Does the work of <see cref="Poll"/> for a while, and sleeps whenever nothing is due, as <see cref="LcdModule.PollFor"/> does.</summary>
        /// <param name="milliseconds">How long, 0 or more. It polls at least once.</param>
        public void PollFor(int milliseconds)
        {
            long end = _driver.EndAfter(milliseconds);
            do
            {
                Poll();
            }
            while (_driver.Rest(end, FindTimeUntilDue()));
        }

        internal void RequestAttention() => _stage.RequestAttention();

        internal void RaiseKeyPressed(Key key) => KeyPressed?.Invoke(_lcd, key);

        internal void RaiseLongPress(Key key) => KeyLongPressed?.Invoke(_lcd, key);

        internal void RaiseActivity(Key key) => Activity?.Invoke(_lcd, key);

        private bool Queue(InputQueue.Kind kind, int value)
        {
            if (kind != InputQueue.Kind.Turn && (value is < 1 or > (int)Key.All || (value & (value - 1)) != 0))
            {
                throw new ArgumentException("key must be one key.");
            }

            bool isQueued = _stage.IsAttached && _router.Queue.TryAdd(kind, value);
            _stage.RequestAttention();
            return isQueued;
        }

        private void TakeRequests()
        {
            _stage.NoteAttended();

            // Run only the work that is already queued, so that work which posts more cannot starve the keys.
            for (int left = _work.Count; left > 0 && _work.Count > 0; left--)
            {
                // Request another Poll now, in case the work throws while more is queued.
                _stage.RequestAttention();
                _work.Take()();
            }

            _router.TakeQueued();
            Attending?.Invoke();
            if (_stage.IsAttached)
            {
                _stage.UpdateAtOnce(_clock.Read());
            }
        }

        private void PollModule()
        {
            if (_driver.BeginPoll())
            {
                AnswerEvents();
            }
        }

        // Called before a new frame starts out, and never between a frame's clear and its text, so the display is not blank during a slow save.
        private void SaveIfDue()
        {
            if (_settings is { HasWork: true } settings && settings.IsSaveDue(_clock.Read()) && !_driver.IsGlassBlank)
            {
                settings.SaveFromPoll(_clock);
            }
        }

        private void AnswerEvents()
        {
            // If a handler draws on the screen itself, do not redraw over it until the next Poll.
            int revision = WidgetSeam.RevisionOf(_lcd.Screen);
            try
            {
                _driver.RaiseEvents();
                if (_stage.NeedsAttention && revision == WidgetSeam.RevisionOf(_lcd.Screen))
                {
                    TakeRequests();
                }
            }
            catch
            {
                _driver.EndPoll();
                throw;
            }

            SaveIfDue();
            _driver.EndPoll();
        }

        // Waits at least a tick unless attention was requested, so that refreshing at every Poll does not keep the processor awake.
        private long FindTimeUntilDue()
        {
            if (!_stage.IsAttached)
            {
                return _stage.NeedsAttention ? 0 : _settings != null ? PanelClock.LongestStepUs / 2 : WidgetSeam.Never;
            }

            long wait = _stage.Hold.Key != Key.None ? 0 : _stage.DueAt - _clock.Read();
            return _stage.NeedsAttention ? 0 : Numbers.Clamp(wait, WidgetSeam.TickUs, PanelClock.LongestStepUs / 2);
        }

        private void OnKeyPressed(LcdModule sender, Key key) => _router.Press(key, isFromModule: true);

        private void OnKeyReleased(LcdModule sender, Key key) => _router.Release(key, isReal: sender.Status == LcdStatus.Ok);

        private void OnConnectionChanged(LcdModule sender, LcdStatus status)
        {
            if (_wasOffline)
            {
                _router.NoteBackOnline();
                _settings?.Schedule.RetrySoon();
            }

            _wasOffline = status != LcdStatus.Ok;
        }
    }
}
