namespace CfLcd.Nano.Widgets
{
    /// <summary>Takes every key and turn of a panel, and gives it to the one thing that the user meant it for.</summary>
    internal sealed class KeyRouter
    {
        // A handler that takes this long looks like a key that did nothing, so the user presses it again.
        private const int SlowHandlerUs = 300_000;

        public readonly InputQueue Queue = new();

        private readonly Panel _panel;
        private readonly Stage _stage;
        private readonly LcdModule _lcd;
        private readonly PanelClock _clock;

        public KeyRouter(Panel panel, Stage stage, LcdModule lcd, PanelClock clock)
        {
            _panel = panel;
            _stage = stage;
            _lcd = lcd;
            _clock = clock;
        }

        // The application's own buttons go on working when the display does not. Nobody can then see what they would do.
        private bool IsOfflineInAMenu => _lcd.Status != LcdStatus.Ok && (_stage.OpenMenu != null || _stage.Message != null);

        public void Press(Key pressed, bool isModules)
        {
            Key key = Translate(pressed);
            long now = _clock.Read();
            _stage.Hold.End();
            if (!Admit(key, isModules, now))
            {
                return;
            }

            if (_stage.Message != null)
            {
                if ((_stage.Message.EndKeys & key) != Key.None)
                {
                    _stage.EndMessage(key, now);
                }

                return;
            }

            bool isPending = _stage.OpenMenu != null ? key == Key.Enter && _stage.Style.Keys == KeyLayout.Encoder
                : key is Key.Enter or Key.Cancel && _panel.HasLongPressHandler;
            _stage.Hold.Begin(key, isModules, isPending, now);
            if (!isPending)
            {
                Handle(key, repeats: 0);
            }
        }

        /// <param name="released">The key.</param>
        /// <param name="isReal">False if the driver has only given the key up, since the module is gone.</param>
        public void Release(Key released, bool isReal)
        {
            KeyHold hold = _stage.Hold;
            Key key = Translate(released);
            if (key == hold.Key && hold.IsPending)
            {
                // If its row has gone, that ends the hold.
                _stage.NoticeMenuChanges(_clock.Read());
            }

            if (key == hold.Key)
            {
                hold.End();
                if (hold.IsPending && isReal)
                {
                    Handle(key, repeats: 0);
                }
            }
        }

        /// <summary>Taps that the module kept through a short outage were made without seeing their effect.</summary>
        public void NoteBackOnline()
        {
            if (_stage.OpenMenu != null || _stage.Message != null)
            {
                _stage.GuardKeys(_clock.Read());
            }
        }

        public void TakeQueued()
        {
            while (_stage.IsAttached && Queue.TryTake(out InputQueue.Kind kind, out int value))
            {
                // In case a handler throws with more to come.
                _stage.RequestAttention();
                if (kind == InputQueue.Kind.Release)
                {
                    Release((Key)value, isReal: !IsOfflineInAMenu);
                }
                else if (kind == InputQueue.Kind.Press && !IsOfflineInAMenu)
                {
                    Press((Key)value, isModules: false);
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
            }
            else if (hold.TakeLongPress(now))
            {
                if (hold.IsPending)
                {
                    hold.End();
                }

                _stage.Redraw(now);
                if (_stage.OpenMenu == null)
                {
                    _panel.RaiseLongPress(key);
                }
                else if (hold.IsPending)
                {
                    Handle(Key.Cancel, repeats: 0);
                }
            }
            else if (hold.TakeRepeat(now) && Admit(key, isModules: false, now))
            {
                Handle(key, hold.Repeats);
            }
        }

        private Key Translate(Key key) => _stage.Style.Keys != KeyLayout.Arrows ? key : key == Key.Right ? Key.Enter : key == Key.Left ? Key.Cancel : key;

        // Returns false if the key is spent on waking the light, or was meant for a view that has gone.
        private bool Admit(Key key, bool isModules, long now)
        {
            _stage.NoticeMenuChanges(now);
            bool wasDim = _stage.NoteUse(now);
            _panel.RaiseActivity(key);
            return !wasDim && !_stage.Guard.Stops(key, isModules) && _stage.IsAttached;
        }

        // A turn never ends a message, since the knob may still be moving as that appears.
        private void Turn(int steps)
        {
            bool isAdmitted = Admit(steps > 0 ? Key.Down : Key.Up, isModules: false, _clock.Read()) && _stage.Message == null;
            for (int left = steps > 0 ? steps : -steps; left > 0 && isAdmitted && _stage.IsAttached; left--)
            {
                bool clockwiseIsUp = _stage.OpenMenu != null && _stage.OpenMenu.Clockwise == Key.Up;
                Handle((steps > 0) == clockwiseIsUp ? Key.Up : Key.Down, repeats: 0);
            }
        }

        private void Handle(Key key, int repeats)
        {
            long now = _clock.Read();
            _stage.Redraw(now);
            Menu? menu = _stage.OpenMenu;
            Pages pages = _stage.Pages;
            if (menu != null)
            {
                Navigate(menu, key, repeats, now);
            }
            else if (key == Key.Enter && _panel.Menu != null)
            {
                _panel.IsMenuOpen = true;
            }
            else if (pages.Count > 1 && (pages.Keys & key) != Key.None)
            {
                pages.TurnTo(pages.Index + (key is Key.Up or Key.Left ? -1 : 1));
                _stage.NotePageChanged(_clock.Read());
            }
            else
            {
                _panel.RaiseKeyPressed(key);
            }
        }

        private void Navigate(Menu menu, Key key, int repeats, long start)
        {
            if (!menu.Navigate(key, repeats, _stage.Style))
            {
                _panel.IsMenuOpen = false;
            }

            if (key is Key.Enter or Key.Right && _clock.Read() - start >= SlowHandlerUs)
            {
                _stage.GuardKeys(_clock.Read(), isSurprise: true, keys: key);
            }
        }
    }
}
