namespace CfLcd.Nano.Widgets
{
    /// <summary>Keeps a page of widgets on a screen. It draws a built-in widget only if its value has changed, or its cells may have.</summary>
    internal sealed class PageView
    {
        private readonly Screen _screen;
        private readonly Language _language;
        private int _refreshes;

        // The grid's revision after our own last drawing. Any other means that someone else has drawn.
        private int _revision;

        public PageView(Screen screen, Language language)
        {
            _screen = screen;
            _language = language;
        }

        public void Refresh(Widget[] page, long now)
        {
            _refreshes++;
            if (WidgetSeam.RevisionOf(_screen) != _revision)
            {
                ForgetIfDrawnOver(page);
            }

            RefreshFrom(0, page, now);
        }

        private void RefreshFrom(int index, Widget[] page, long now)
        {
            try
            {
                for (; index < page.Length; index++)
                {
                    Widget widget = page[index];
                    Change change = widget.Sample(now);
                    if (change == Change.Unknown)
                    {
                        widget.Draw(_screen, now);
                        ForgetIfDrawnOver(page);
                    }
                    else if (change != Change.None || !widget.IsStillShownBy(this, _refreshes))
                    {
                        Paint(page, index);
                    }
                }
            }
            catch
            {
                // A source has thrown. Draw the remaining widgets before rethrowing.
                RefreshFrom(index + 1, page, now);
                throw;
            }
        }

        private void ForgetIfDrawnOver(Widget[] page)
        {
            if (WidgetSeam.RevisionOf(_screen) != _revision)
            {
                _revision = WidgetSeam.RevisionOf(_screen);
                foreach (Widget widget in page)
                {
                    widget.NoteCovered();
                }
            }
        }

        private void Paint(Widget[] page, int index)
        {
            Widget widget = page[index];

            // Under the lock, so that another thread's drawing cannot be mistaken for ours.
            lock (_screen)
            {
                ForgetIfDrawnOver(page);
                WidgetSeam.BeginDrawing(_screen);
                widget.UseLanguage(_language);
                widget.Paint(_screen);
                widget.NoteShownBy(this, _refreshes);
                if (!WidgetSeam.WasDrawnInFull(_screen))
                {
                    widget.NoteCovered();
                }

                _revision = WidgetSeam.RevisionOf(_screen);
            }

            for (int above = index + 1; above < page.Length; above++)
            {
                if (page[above].Overlaps(widget))
                {
                    page[above].NoteCovered();
                }
            }
        }
    }
}
