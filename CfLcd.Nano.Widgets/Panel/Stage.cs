namespace CfLcd.Nano.Widgets
{
    /// <summary>What a panel shows: a page, the menu in its place, or a message over either. It draws them, and runs their timers.</summary>
    internal sealed class Stage
    {
        public readonly Pages Pages = new();
        public readonly MenuStyle Style = new();
        public readonly MessageQueue Messages = new();
        public readonly Language Language;
        public readonly Dimmer Dimmer;
        public readonly KeyHold Hold;
        public readonly KeyGuard Guard;

        /// <summary>Set, from any thread, to have the panel look at its input, messages and timers before <see cref="DueAt"/>.</summary>
        public bool NeedsAttention = true;

        public long DueAt;
        public Menu? OpenMenu;
        public bool IsAttached;

        private readonly LcdModule _lcd;
        private readonly WidgetSeam _driver;
        private readonly PageView _pageView;
        private readonly MenuTrail _trail = new();
        private MenuView? _menuView;
        private MessageView? _messageView;

        // The message that the last key's handler put first in the queue; null if it left the queue empty.
        private PanelMessage? _expectedMessage;
        private bool _expectsMessage;

        private bool _needsClearing;
        private bool _needsDrawing;
        private int _refreshMs = 100;
        private long _usedAt;
        private long _refreshAt;
        private long _timersDueAt;

        public Stage(LcdModule lcd, WidgetSeam driver)
        {
            _driver = driver;
            _lcd = lcd;
            Language = new Language(lcd.Screen);
            _pageView = new PageView(lcd.Screen, Language);
            Dimmer = new Dimmer(lcd, driver);
            Hold = new KeyHold(driver, lcd.Clock);
            Guard = new KeyGuard(driver);
        }

        public PanelMessage? Message => _messageView?.Shown;

        public int MenuTimeoutMs { get; set; }

        public int RefreshMs
        {
            get => _refreshMs;
            set
            {
                _refreshAt += (value - _refreshMs) * 1000L;
                _refreshMs = value;
            }
        }

        /// <summary>Starts every idle time again. Returns whether the light was dim.</summary>
        public bool NoteUse(long now)
        {
            _usedAt = now;
            Pages.RestartTime(now);
            bool wasDim = Dimmer.Wake(now);
            if (wasDim)
            {
                NeedsAttention = true;
            }

            return wasDim;
        }

        /// <summary>Has the view drawn at once, with any scrolling back at its start.</summary>
        public void Redraw(long now)
        {
            _menuView?.Scroller.Restart(now);
            _needsDrawing = NeedsAttention = true;
        }

        /// <summary>Has the next Poll look at the input, messages and timers. Any thread may call.</summary>
        public void RequestAttention()
        {
            NeedsAttention = true;
            _driver.InterruptRest();
        }

        public void NoteAttended() => NeedsAttention = false;

        public void Attach() => IsAttached = true;

        public void Detach() => IsAttached = false;

        /// <summary>Has the page drawn on a blank screen, unless the menu is in its place.</summary>
        public void NotePageChanged(long now)
        {
            Pages.RestartTime(now);
            _needsClearing = true;
            Redraw(now);
        }

        public void Translate(Translator? translator, long now)
        {
            Language.Translator = translator;
            _messageView?.Invalidate();
            NotePageChanged(now);
        }

        /// <summary>Opens a menu at its top, or with null goes back to the page. Any edit is cancelled.</summary>
        public void ShowMenu(Menu? menu, long now)
        {
            Menu? closing = OpenMenu;
            OpenMenu = menu;
            if (menu != null && _menuView == null)
            {
                CreateMenuView();
            }

            Switch(closing, menu, now);
        }

        /// <summary>Goes to the top of a submenu that is open. Any edit is cancelled.</summary>
        public void ReturnTo(Menu submenu, long now) => Switch(submenu, submenu, now);

        /// <summary>Drops keys until the view that is about to be drawn is on the glass.</summary>
        public void NoteNewView(long now)
        {
            Hold.End();
            Guard.NoteNewView(now);
            NeedsAttention = true;
        }

        /// <summary>As <see cref="NoteNewView"/>, for a change to the menu. It does nothing while a message covers the menu.</summary>
        public void NoteNewMenuView(long now)
        {
            if (Message == null)
            {
                NoteNewView(now);
            }
        }

        /// <summary>Takes in what has changed since the last call: rows that have come or gone, and what a key would act on.</summary>
        /// <param name="isByKey">Whether the user's own key made those changes.</param>
        /// <param name="now">The time.</param>
        public void NoticeChanges(bool isByKey, long now)
        {
            do
            {
                if (OpenMenu != null && OpenMenu.NoticeChanges(Style))
                {
                    NoteNewMenuView(now);
                    Redraw(now);
                }
            }
            while (_trail.TryAnnounceNext(OpenMenu));

            if (Guard.NoteTarget(Message, OpenMenu, isByKey, now) && Message == null && OpenMenu != null)
            {
                Redraw(now);
            }
        }

        /// <summary>Call when code has opened or closed a menu.</summary>
        public void AnnounceMenus()
        {
            while (_trail.TryAnnounceNext(OpenMenu))
            {
            }
        }

        public void EndMessage(Key key, long now)
        {
            PanelMessage message = Message!;
            bool wasWaiting = Messages.Remove(message);
            Cover(Messages.First, now);
            if (wasWaiting)
            {
                message.RaiseEnded(_lcd, key);
            }
        }

        /// <summary>
        /// Notes that the handler of a key has shown or removed a message, so that the change counts as
        /// the user's own and the guard does not block the next key.
        /// </summary>
        public void ExpectFirstMessage()
        {
            _expectedMessage = Messages.First;
            _expectsMessage = _expectedMessage != Message;
        }

        /// <summary>Lets the guard stop blocking keys once its waits are over, unless a redraw is pending.</summary>
        public void AdvanceGuard(long now)
        {
            if (!_needsDrawing)
            {
                Guard.Advance(now);
            }
        }

        /// <summary>Gives the screen and the light back to the application.</summary>
        public void Leave(long now)
        {
            Hold.End();
            _messageView?.Show(null, now);
            Guard.ForgetTarget();
            Dimmer.Release();
            if (OpenMenu != null)
            {
                _lcd.Screen.CursorStyle = CursorStyle.None;
                ShowMenu(null, now);
            }
        }

        /// <summary>Does what is due. If the application's code throws, the next call goes on as planned.</summary>
        public void Update(long now)
        {
            if (OpenMenu != null)
            {
                NoticeChanges(isByKey: false, now);
            }

            bool readsValues = now >= _refreshAt;
            if (now >= _timersDueAt || _needsDrawing)
            {
                RunTimers(now);

                // Pause live values until a new view has been sent.
                readsValues &= !Guard.NeedsLink;
            }

            readsValues |= _needsDrawing;
            if (readsValues)
            {
                _refreshAt = now + (_refreshMs * 1000L);
            }

            DueAt = _refreshAt < _timersDueAt ? _refreshAt : _timersDueAt;
            if (_needsDrawing && IsAttached)
            {
                BeginRedraw();
            }

            if (OpenMenu != null)
            {
                RefreshMenu(now, readsValues);
            }
            else if (readsValues && IsAttached)
            {
                _pageView.Refresh(Pages.Current, _lcd.Clock.Microseconds);
            }
        }

        /// <summary>As <see cref="Update"/>, but runs the timers whether or not they are due.</summary>
        public void UpdateAtOnce(long now)
        {
            _timersDueAt = now;
            Update(now);
        }

        private static void GoToTopOf(Menu? menu)
        {
            if (menu != null)
            {
                menu.Open();
            }
        }

        private void Switch(Menu? closing, Menu? opening, long now)
        {
            _usedAt = now;
            NotePageChanged(now);
            try
            {
                if (closing != null)
                {
                    // Cancelling an edit may set the backlight, which must become the level to wake to.
                    Dimmer.Lift();
                    closing.Abandon();
                }
            }
            catch
            {
                GoToTopOf(opening);
                throw;
            }

            GoToTopOf(opening);
        }

        private void CreateMenuView() => _menuView = new MenuView(_lcd.Screen, Style, Language);

        private MessageView CreateMessageView() => _messageView = new MessageView(_lcd, _driver, Language);

        private void BeginRedraw()
        {
            if (_needsClearing)
            {
                _lcd.Screen.Clear();
                _lcd.Screen.CursorStyle = CursorStyle.None;
            }

            _needsDrawing = _needsClearing = false;
            _menuView?.Invalidate();
        }

        private void RefreshMenu(long now, bool readsValues)
        {
            MenuView view = _menuView!;
            view.Refresh(OpenMenu!, now, readsValues);
            if (view.Scroller.IsMoving)
            {
                DueAt = Times.Earlier(DueAt, view.Scroller.DueAt);
            }
        }

        private void RunTimers(long now)
        {
            AdvanceGuard(now);
            long dueAt = UpdateMessage(now);

            // The handler of a message that has ended may have detached the panel.
            if (IsAttached)
            {
                dueAt = Times.Earlier(dueAt, OpenMenu != null ? CloseMenuIfIdle(now) : RotateIfDue(now));
                dueAt = Times.Earlier(dueAt, Dimmer.DimIfIdle(now));
                dueAt = Times.Earlier(dueAt, Style.UnlockedPins.LockIfDue(now));
            }

            NoticeChanges(isByKey: false, now);
            _timersDueAt = Times.Earlier(dueAt, Guard.FindDueTime(now));
        }

        private long UpdateMessage(long now)
        {
            if (_messageView != null && _messageView.IsOver(Messages.First, now))
            {
                EndMessage(Key.None, now);
            }

            PanelMessage? first = IsAttached ? Messages.First : null;
            if (first != Message)
            {
                Cover(first, now);
                NoticeChanges(isByKey: _expectsMessage && first == _expectedMessage, now);
            }

            _expectsMessage = false;
            if (Message == null)
            {
                Dimmer.NoteNoMessage();
                return WidgetSeam.Never;
            }

            Dimmer.WakeForMessage(now);
            Pages.RestartTime(now);
            return _messageView!.Refresh(now);
        }

        private void Cover(PanelMessage? message, long now)
        {
            (_messageView ?? CreateMessageView()).Show(message, now);
            NoteNewView(now);
        }

        // The timeout continues while a message shows. Otherwise an alarm would leave a PIN-protected menu open for whoever dismisses it.
        private long CloseMenuIfIdle(long now)
        {
            long closeAt = MenuTimeoutMs == 0 ? WidgetSeam.Never : _usedAt + (MenuTimeoutMs * 1000L);
            if (now >= closeAt)
            {
                NoteNewMenuView(now);
                ShowMenu(null, now);
            }

            return closeAt;
        }

        private long RotateIfDue(long now)
        {
            if (now >= Pages.RotateAt)
            {
                Pages.GoTo(Pages.Index + 1);
                NotePageChanged(now);
            }

            return Pages.RotateAt;
        }
    }
}
