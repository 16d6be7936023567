namespace CfLcd.Nano.Widgets
{
    /// <summary>Something that draws itself in a rectangle of cells. Any part off the screen is clipped.</summary>
    public abstract class Widget
    {
        private const int Limit = 255;

        // The page that last drew this widget in full (null if it has been covered since), and the number of the last refresh that included it.
        private PageView? _shownBy;
        private int _shownIn;

        /// <summary>Places the widget.</summary>
        /// <param name="column">Its first column, -255 to 255.</param>
        /// <param name="row">Its first row, -255 to 255.</param>
        /// <param name="width">In cells, 0 to 255.</param>
        /// <param name="height">In cells, 0 to 255.</param>
        protected Widget(int column, int row, int width, int height)
        {
            Column = Check.InRange(column, -Limit, Limit, nameof(column));
            Row = Check.InRange(row, -Limit, Limit, nameof(row));
            Width = Check.InRange(width, 0, Limit, nameof(width));
            Height = Check.InRange(height, 0, Limit, nameof(height));
        }

        /// <summary>The first column.</summary>
        public int Column { get; }

        /// <summary>The first row.</summary>
        public int Row { get; }

        /// <summary>The width in cells.</summary>
        public int Width { get; }

        /// <summary>The height in cells.</summary>
        public int Height { get; }

        /// <summary>Null until a panel has drawn it.</summary>
        private protected Language? Language { get; private set; }

        /// <summary>Draws every cell of the rectangle. A <see cref="Panel"/> calls this at each refresh.</summary>
        /// <param name="screen">Where to draw.</param>
        /// <param name="now">The module's clock, in microseconds.</param>
        public abstract void Draw(Screen screen, long now);

        /// <summary>Reads the value, and says whether it differs from the one read before. A built-in widget draws that in <see cref="Paint"/>.</summary>
        internal virtual Change Sample(long now) => Change.Unknown;

        /// <summary>Draws the value last read, without calling the application.</summary>
        internal virtual void Paint(Screen screen)
        {
        }

        /// <summary>Call once in each refresh of a page. Returns whether what that page drew is still there.</summary>
        internal bool IsStillShownBy(PageView page, int refresh) => _shownBy == page && ++_shownIn == refresh;

        internal void NoteShownBy(PageView page, int refresh)
        {
            _shownBy = page;
            _shownIn = refresh;
        }

        internal void UseLanguage(Language language) => Language = language;

        internal void NoteCovered() => _shownBy = null;

        internal bool Overlaps(Widget other) =>
            Column < other.Column + other.Width && other.Column < Column + Width && Row < other.Row + other.Height && other.Row < Row + Height;

        private protected static Change Replace(ref int shown, int value)
        {
            if (value == shown)
            {
                return Change.None;
            }

            shown = value;
            return Change.Some;
        }

        private protected string Translate(string text) => Language == null ? text : Language.Translate(text);

        private protected void SampleAndPaint(Screen screen, long now)
        {
            _shownBy = null;
            Sample(now);
            Paint(screen);
        }
    }
}
