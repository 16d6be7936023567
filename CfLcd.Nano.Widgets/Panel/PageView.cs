namespace CfLcd.Nano.Widgets
{
    /// <summary>Keeps a page of widgets on a screen. It draws a built-in widget only if its value has changed, or its cells may have.</summary>
    internal sealed class PageView
    {
        private readonly Screen _screen;
        private int _refreshes;

        // The grid's revision after our own last drawing. Any other means that someone else has drawn.
        private int _revision;

        public PageView(Screen screen) => _screen = screen;

        public void Refresh(Widget[] page, long now)
        {
            int previous = _refreshes++;
            ForgetIfDrawnOver(page);
            for (int index = 0; index < page.Length; index++)
            {
                Widget widget = page[index];
                Change change = widget.Sample(now);
                if (change == Change.Unknown)
                {
                    widget.Draw(_screen, now);
                    ForgetIfDrawnOver(page);
                }
                else if (change != Change.None || widget.ShownBy != this || widget.ShownIn != previous)
                {
                    Paint(page, index);
                }

                widget.ShownIn = previous + 1;
            }
        }

        private void ForgetIfDrawnOver(Widget[] page)
        {
            if (_screen.Grid.Revision != _revision)
            {
                _revision = _screen.Grid.Revision;
                foreach (Widget widget in page)
                {
                    widget.ShownBy = null;
                }
            }
        }

        private void Paint(Widget[] page, int index)
        {
            Widget widget = page[index];

            // Under the lock, so that another thread's drawing cannot pass for ours.
            lock (_screen)
            {
                ForgetIfDrawnOver(page);
                _screen.Glyphs.HasRunShort = false;
                widget.Paint(_screen);
                widget.ShownBy = _screen.Glyphs.HasRunShort ? null : this;
                _revision = _screen.Grid.Revision;
            }

            for (int above = index + 1; above < page.Length; above++)
            {
                if (page[above].Overlaps(widget))
                {
                    page[above].ShownBy = null;
                }
            }
        }
    }
}
