namespace CfLcd.Nano.Widgets
{
    /// <summary>Shows the first waiting message on a screen of its own, so that the application's screen is never touched.</summary>
    internal sealed class MessageView
    {
        private const int BlinkPeriodUs = 1_000_000;
        private const int BlinkLitUs = 700_000;

        // How often to check a message, whose text and blinking may change at any time.
        private const int WatchUs = 100_000;

        /// <summary>The message on the glass.</summary>
        public PanelMessage? Shown;

        private readonly LcdModule _lcd;
        private readonly WidgetSeam _driver;
        private readonly Screen _screen;
        private readonly TextLine _line;
        private readonly Scroller _scroller = new();
        private bool _isInFront;
        private long _shownAt;

        // How long its text takes to scroll past.
        private long _passUs;

        // The text last drawn in full; empty during the dark phase of a blink.
        private string? _drawn;

        public MessageView(LcdModule lcd, WidgetSeam driver, Language language)
        {
            _driver = driver;
            _lcd = lcd;
            _screen = WidgetSeam.MakeScreenLike(lcd.Screen);
            _line = new TextLine(_screen.Columns, language);
        }

        /// <param name="first">The first message in the queue.</param>
        /// <param name="now">The time.</param>
        public bool IsOver(PanelMessage? first, long now)
        {
            // While the display is offline, keep restarting the message's duration.
            _shownAt = _lcd.Status == LcdStatus.Ok ? _shownAt : now;
            if (Shown == null || Shown.Duration == 0 || now < _shownAt + (Shown.Duration * 1000L))
            {
                return false;
            }

            // Its text may finish scrolling, unless that would hold up a message that matters as much.
            return now >= _shownAt + _passUs || Shown != first || (Shown.Next != null && Shown.Next.Priority >= Shown.Priority);
        }

        /// <summary>Shows a message from its start, or with null gives the glass back.</summary>
        public void Show(PanelMessage? message, long now)
        {
            Shown = message;
            _shownAt = now;
            _drawn = null;
            _scroller.Restart(now);
            _screen.GlyphSource = _lcd.Screen.GlyphSource;
            Refresh(now);
            if (_isInFront != (message != null))
            {
                _isInFront = !_isInFront;
                _driver.Show(_isInFront ? _screen : _lcd.Screen);
            }
        }

        public void Invalidate() => _drawn = null;

        /// <summary>Draws what has changed. Returns when to be called again.</summary>
        public long Refresh(long now)
        {
            if (Shown == null)
            {
                return WidgetSeam.Never;
            }

            bool isDark = Shown.Blinks && (now - _shownAt) % BlinkPeriodUs >= BlinkLitUs;
            string text = isDark ? string.Empty : Shown.Text;
            if (text != _drawn || now >= _scroller.DueAt)
            {
                lock (_screen)
                {
                    WidgetSeam.BeginDrawing(_screen);
                    _scroller.BeginFrame(now);
                    _line.Clear(Shown.IsTranslated).Add(text);
                    Scroller.BlankFrom(_screen, _scroller.DrawWrapped(_screen, _line, 0, _screen.Rows));
                    _passUs = isDark ? _passUs : _scroller.PassUs;
                    _drawn = WidgetSeam.WasDrawnInFull(_screen) ? text : null;
                }
            }

            return now + WatchUs - ((now - _shownAt) % WatchUs);
        }
    }
}
