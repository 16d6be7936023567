namespace CfLcd.Nano.Widgets
{
    /// <summary>What a panel shows: a page, the menu in its place, or a message over either. It draws them, and runs their timers.</summary>
    internal sealed class Stage
    {
        // Keys wait for a new view to reach the glass, but no longer than this on a glass that never rests.
        private const int LongestUnseenUs = 3_000_000;

        public readonly Pages Pages = new();
        public readonly MenuStyle Style = new();
        public readonly MessageQueue Messages = new();
        public readonly Dimmer Dimmer;
        public readonly KeyHold Hold;

        /// <summary>Set, from any thread, when there is something to look at before <see cref="DueAt"/>.</summary>
        public bool IsStirred = true;

        public long DueAt;
        public int RefreshMs = 100;
        public int MenuTimeoutMs;
        public Menu? OpenMenu;

        private readonly LcdModule _lcd;
        private readonly PageView _pageView;
        private MenuView? _menuView;
        private MessageView? _messageView;
        private bool _needsClearing;
        private long _usedAt;
        private long _refreshAt;
        private long _timersDueAt;
        private long _unseenUntil;

        public Stage(LcdModule lcd)
        {
            _lcd = lcd;
            _pageView = new PageView(lcd.Screen);
            Dimmer = new Dimmer(lcd);
            Hold = new KeyHold(lcd.Scheduler);
        }

        public PanelMessage? Message => _messageView?.Shown;

        /// <summary>Whether the view has changed under the user's hands, and the glass has yet to show it.</summary>
        public bool IsUnseen => _unseenUntil != 0;

        /// <summary>Starts every idle time again. Returns whether the light was dim.</summary>
        public bool NoteUse(long now)
        {
            _usedAt = Pages.ShownAt = now;
            _menuView?.Scroller.Restart(now);
            IsStirred = true;
            return Dimmer.Wake(now);
        }

        /// <summary>Has the page drawn on a blank screen, unless the menu is in its place.</summary>
        public void NotePageChanged(long now)
        {
            Pages.ShownAt = now;
            _needsClearing = IsStirred = true;
        }

        /// <summary>Opens a menu at its top, or with null goes back to the page. Any edit is cancelled.</summary>
        public void ShowMenu(Menu? menu, long now)
        {
            Menu? closing = OpenMenu;
            OpenMenu = menu;
            _usedAt = now;
            NotePageChanged(now);
            if (menu != null)
            {
                (_menuView ?? CreateMenuView()).Scroller.Restart(now);
            }

            try
            {
                if (closing != null)
                {
                    // Cancelling an edit may set the backlight, which must become the level to wake to.
                    Dimmer.Lift();
                    closing.Abandon();
                }
            }
            finally
            {
                if (menu != null)
                {
                    menu.Open();
                }
            }
        }

        /// <summary>Keeps keys that were meant for the view before from acting on this one.</summary>
        public void NoteSurprise(long now)
        {
            Hold.Key = Key.None;
            _unseenUntil = now + LongestUnseenUs;
            IsStirred = true;
        }

        public void EndMessage(Key key, long now)
        {
            PanelMessage message = Message!;
            bool wasWaiting = Messages.Remove(message);
            ShowMessage(Messages.First, now);
            if (wasWaiting)
            {
                message.RaiseEnded(_lcd, key);
            }
        }

        /// <summary>Gives the screen and the light back to the application.</summary>
        public void Leave(long now)
        {
            Hold.Key = Key.None;
            _messageView?.Show(null, now);
            Dimmer.Wake(now);
            if (OpenMenu != null)
            {
                _lcd.Screen.CursorStyle = CursorStyle.None;
                ShowMenu(null, now);
            }
        }

        /// <summary>Does what is due. If the application's code throws, the next call goes on as planned.</summary>
        public void Update(long now, bool isStirred)
        {
            bool readsValues = isStirred || now >= _refreshAt;
            if (readsValues)
            {
                _refreshAt = now + (RefreshMs * 1000L);
            }

            if (isStirred || now >= _timersDueAt)
            {
                RunTimers(now);
            }

            DueAt = _refreshAt < _timersDueAt ? _refreshAt : _timersDueAt;
            if (_needsClearing)
            {
                _needsClearing = false;
                _lcd.Screen.Clear();
                _lcd.Screen.CursorStyle = CursorStyle.None;
                readsValues = true;
            }

            if (OpenMenu != null)
            {
                RefreshMenu(now, isStirred, readsValues);
            }
            else if (readsValues)
            {
                _pageView.Refresh(Pages.Current, _lcd.Clock.Microseconds);
            }
        }

        private static long Earlier(long first, long second) => first < second ? first : second;

        private MenuView CreateMenuView() => _menuView = new MenuView(_lcd.Screen, Style);

        private MessageView CreateMessageView() => _messageView = new MessageView(_lcd);

        private void RefreshMenu(long now, bool isStirred, bool readsValues)
        {
            MenuView view = _menuView!;
            if (isStirred)
            {
                view.Invalidate();
            }

            view.Refresh(OpenMenu!, now, readsValues);
            if (view.Scroller.IsMoving)
            {
                DueAt = Earlier(DueAt, view.Scroller.DueAt);
            }
        }

        private void RunTimers(long now)
        {
            if (IsUnseen && !_needsClearing && (now >= _unseenUntil || !_lcd.Scheduler.IsGlassBehind))
            {
                _unseenUntil = 0;
            }

            long dueAt = Earlier(AttendMessage(now), OpenMenu != null ? AttendTimeout(now) : AttendRotation(now));
            _timersDueAt = IsUnseen ? now : Earlier(dueAt, Dimmer.Attend(now));
        }

        private long AttendMessage(long now)
        {
            if (_messageView != null && _messageView.IsOver(now))
            {
                EndMessage(Key.None, now);
            }

            PanelMessage? first = Messages.First;
            if (first != Message)
            {
                ShowMessage(first, now);
            }

            if (Message == null)
            {
                return ForwardClock.Never;
            }

            Dimmer.Wake(now);
            Pages.ShownAt = now;
            return _messageView!.Refresh(now);
        }

        private void ShowMessage(PanelMessage? message, long now)
        {
            (_messageView ?? CreateMessageView()).Show(message, now);
            NoteSurprise(now);
        }

        // It runs on behind a message, or an alarm would leave a guarded menu open for whoever ends it.
        private long AttendTimeout(long now)
        {
            long closeAt = MenuTimeoutMs == 0 ? ForwardClock.Never : _usedAt + (MenuTimeoutMs * 1000L);
            if (now >= closeAt)
            {
                Hold.Key = Key.None;
                ShowMenu(null, now);
            }

            return closeAt;
        }

        private long AttendRotation(long now)
        {
            if (now >= Pages.TurnAt)
            {
                Pages.TurnTo(Pages.Index + 1);
                NotePageChanged(now);
            }

            return Pages.TurnAt;
        }
    }
}
