using System.Threading;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Routes each key and encoder turn to the message, the menu or the page.</summary>
    internal sealed class KeyRouter
    {
        // A handler that takes this long looks like a key that did nothing, so the user presses it again.
        private const int SlowHandlerUs = 300_000;

        public readonly InputQueue Queue = new();

        private readonly Panel _panel;
        private readonly Stage _stage;
        private readonly KeyGuard _guard;
        private readonly LcdModule _lcd;
        private readonly PanelClock _clock;

        // The thread that handled the last key, and how many keys it is handling now. A handler may tap another.
        private Thread? _keyThread;
        private int _keysBeingHandled;

        // For a key that acts on release: whether it was allowed to act when pressed, and KeyGuard.Surprises at that time.
        private bool _couldActAtPress;
        private int _surprisesAtPress;

        public KeyRouter(Panel panel, Stage stage, LcdModule lcd, PanelClock clock)
        {
            _panel = panel;
            _stage = stage;
            _guard = stage.Guard;
            _lcd = lcd;
            _clock = clock;
        }

        // The application's own buttons go on working when the display does not. The user cannot then see the menu or message that they would act on.
        private bool IsOfflineInAMenu => _lcd.Status != LcdStatus.Ok && (_stage.OpenMenu != null || _stage.Message != null);

        /// <param name="pressed">The key.</param>
        /// <param name="isFromModule">False for the application's own button.</param>
        /// <param name="isEarly">Whether it is known to have been pressed during a slow handler.</param>
        public void Press(Key pressed, bool isFromModule, bool isEarly = false)
        {
            Key key = Translate(pressed);
            long now = _clock.Read();
            _stage.Hold.End();
            if (!Admit(key, isFromModule, now) || (IsTurn(key) && _stage.Message != null))
            {
                return;
            }

            bool mayAct = !isEarly && !_guard.StopsActingKey(isFromModule);
            bool isPending = false;
            if (_stage.Message == null)
            {
                isPending = _stage.OpenMenu != null ? key == Key.Enter && _stage.Style.LacksCancel
                    : key is Key.Enter or Key.Cancel && _panel.HasLongPressHandler;
                _stage.Hold.Begin(key, isFromModule, isPending, now);
            }

            if (isPending)
            {
                _couldActAtPress = mayAct;
                _surprisesAtPress = _guard.Surprises;
            }
            else if (mayAct || !WouldAct(key))
            {
                if (_stage.Message == null && _stage.OpenMenu?.Innermost.OpenItem is HoldItem jog && MeaningOf(key) == Key.Up)
                {
                    _stage.Hold.Watch.Press(jog, key, isFromModule, now);
                }

                Handle(key, repeats: 0);
            }
        }

        /// <param name="released">The key.</param>
        /// <param name="isReal">False if the driver released the key only because the module went offline.</param>
        public void Release(Key released, bool isReal)
        {
            KeyHold hold = _stage.Hold;
            Key key = Translate(released);
            hold.Watch.NoteRelease(key, isReal, _clock.Read());
            if (key == hold.Key && hold.IsPending)
            {
                // If its item has been closed, that ends the hold.
                _stage.NoticeChanges(isByKey: false, _clock.Read());
            }

            if (key == hold.Key)
            {
                hold.End();
                bool mayAct = _couldActAtPress && _guard.Surprises == _surprisesAtPress;
                if (hold.IsPending && isReal && (mayAct || !WouldAct(key)))
                {
                    Handle(key, repeats: 0);
                }
            }
        }

        public void Tap(Key key)
        {
            // A program may open the menu and tap its way in before the next Poll.
            long now = _clock.Read();
            _stage.NoticeChanges(isByKey: _guard.WasOnPage, now);
            _stage.AdvanceGuard(now);
            Press(key, isFromModule: false);
            Release(key, isReal: true);
        }

        /// <summary>Call when the module is back online. Ignores the taps that it buffered during a short outage, when the glass was frozen or blank.</summary>
        public void NoteBackOnline()
        {
            _stage.Hold.Watch.NoteBackOnline(_clock.Read());
            if (_stage.OpenMenu != null || _stage.Message != null)
            {
                _stage.NoteNewView(_clock.Read());
                _guard.ForgetTarget();
            }
        }

        /// <summary>Call when a message has been shown or removed. Any thread may call.</summary>
        public void NoteMessagesChanged()
        {
            if (_keysBeingHandled > 0 && _keyThread == Thread.CurrentThread)
            {
                _stage.ExpectFirstMessage();
            }

            _stage.RequestAttention();
        }

        public void TakeQueued()
        {
            while (_stage.IsAttached && Queue.TryTake(out InputQueue.Kind kind, out int value, out bool isEarly))
            {
                // Request another Poll now, in case a handler throws while input is still queued.
                _stage.RequestAttention();
                if (kind == InputQueue.Kind.Release)
                {
                    Release((Key)value, isReal: !IsOfflineInAMenu);
                }
                else if (kind == InputQueue.Kind.Press && !IsOfflineInAMenu)
                {
                    Press((Key)value, isFromModule: false, isEarly);
                }
                else if (!IsOfflineInAMenu)
                {
                    Turn(value);
                }
            }
        }

        /// <summary>Repeats the held key, or takes it for a long press.</summary>
        public void RepeatHeldKey()
        {
            KeyHold hold = _stage.Hold;
            Key key = hold.Key;
            long now = _clock.Read();
            if (IsOfflineInAMenu)
            {
                hold.End();
                return;
            }

            hold.Watch.Renew(now);
            if (hold.TakeLongPress(now))
            {
                if (hold.IsPending)
                {
                    hold.End();
                }

                _stage.Redraw(now);
                if (_stage.OpenMenu == null)
                {
                    Handle(key, repeats: 0, isLongPress: true);
                }
                else if (hold.IsPending)
                {
                    Handle(Key.Cancel, repeats: 0);
                }
            }
            else if (hold.TakeRepeat(now) && Admit(key, isFromModule: false, now))
            {
                Handle(key, hold.Repeats);
            }
        }

        private Key Translate(Key key) => _stage.Style.Keys != KeyLayout.Arrows ? key : key == Key.Right ? Key.Enter : key == Key.Left ? Key.Cancel : key;

        private bool IsTurn(Key key) => key is Key.Left or Key.Right && _stage.Style.Keys == KeyLayout.ThreeKeys;

        private Key KeyOfTurn(bool isClockwise) => isClockwise == (_stage.OpenMenu != null && _stage.OpenMenu.Clockwise == Key.Up) ? Key.Up : Key.Down;

        private Key MeaningOf(Key key) => IsTurn(key) ? KeyOfTurn(key == Key.Right) : key;

        // Returns false if the key only wakes the backlight, or was pressed for a view that is no longer showing.
        private bool Admit(Key key, bool isFromModule, long now)
        {
            _stage.Style.UnlockedPins.NoteKey(now);
            _panel.Settings?.Schedule.NoteKey(now);
            _stage.NoticeChanges(isByKey: false, now);
            bool wasDim = _stage.NoteUse(now);
            _panel.RaiseActivity(!IsTurn(key) ? key : key == Key.Right ? Key.Down : Key.Up);
            return !wasDim && !_guard.StopsAnyKey(isFromModule) && _stage.IsAttached;
        }

        // To act is to run an action, answer a question, commit an edit, or end a message that has no duration.
        private bool WouldAct(Key key) =>
            _stage.Message != null ? _stage.Message.Duration == 0 : _stage.OpenMenu != null && _stage.OpenMenu.ActsOn(MeaningOf(key), _stage.Style.Keys);

        // A turn never ends a message, since the knob may still be moving when the message appears.
        private void Turn(int steps)
        {
            bool isAdmitted = Admit(steps > 0 ? Key.Down : Key.Up, isFromModule: false, _clock.Read());
            for (int left = steps > 0 ? steps : -steps; left > 0 && isAdmitted && _stage.IsAttached && _stage.Message == null; left--)
            {
                Handle(KeyOfTurn(isClockwise: steps > 0), repeats: 0);
            }
        }

        private void Handle(Key key, int repeats, bool isLongPress = false)
        {
            long start = _clock.Read();
            Key meaning = MeaningOf(key);
            bool isStep = meaning is Key.Up or Key.Down && _stage.Message == null && _stage.OpenMenu != null;
            _keyThread = Thread.CurrentThread;
            _keysBeingHandled++;
            StoredSettings? settings = _panel.Settings;
            int changesBefore = settings == null ? 0 : settings.Changes;
            try
            {
                if (isLongPress)
                {
                    _panel.RaiseLongPress(meaning);
                }
                else
                {
                    Deliver(meaning, repeats, start);
                }
            }
            catch
            {
                FinishKey(start, isStep);
                throw;
            }

            // What a key's handler sets is the user's own change, which never waits for the wear budget.
            if (settings != null && settings.Changes != changesBefore)
            {
                settings.Schedule.NoteChange(isByCode: false);
            }

            FinishKey(start, isStep);
        }

        private void FinishKey(long start, bool isStep)
        {
            _keysBeingHandled--;
            long now = _clock.Read();

            // An Enter that follows a slow Up or Down is a different key, not an impatient repeat, so it counts.
            if (now - start >= SlowHandlerUs && !isStep)
            {
                _guard.NoteSlowHandler(now);
                Queue.MarkEarly();
                _stage.RequestAttention();
            }

            _stage.NoticeChanges(isByKey: true, now);
        }

        private void Deliver(Key key, int repeats, long now)
        {
            if (_stage.Message != null)
            {
                if ((_stage.Message.EndKeys & key) != Key.None)
                {
                    _stage.EndMessage(key, now);
                }

                return;
            }

            _stage.Redraw(now);
            Menu? menu = _stage.OpenMenu;
            Pages pages = _stage.Pages;
            if (menu != null)
            {
                if (!menu.Navigate(key, repeats, _stage.Style))
                {
                    _panel.IsMenuOpen = false;
                }
            }
            else if (key == Key.Enter && _panel.Menu != null)
            {
                _panel.IsMenuOpen = true;
            }
            else if (pages.Count > 1 && (pages.Keys & key) != Key.None)
            {
                pages.GoTo(pages.Index + (key is Key.Up or Key.Left ? -1 : 1));
                _stage.NotePageChanged(now);
            }
            else
            {
                _panel.RaiseKeyPressed(key);
            }
        }
    }
}
