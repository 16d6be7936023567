using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A panel's pages, and which of them is showing.</summary>
    internal sealed class Pages
    {
        public Widget[] Current = new Widget[0];
        public int Index;

        // When the page last changed, or a key was used.
        private long _shownAt;

        // Null while there is only the current one.
        private Widget[][]? _all;

        public int RotateAfterMs { get; set; }

        public Key Keys { get; set; } = Key.Up | Key.Down | Key.Left | Key.Right;

        public int Count => _all == null ? 1 : _all.Length;

        public long RotateAt => RotateAfterMs == 0 || Count == 1 ? WidgetSeam.Never : _shownAt + (RotateAfterMs * 1000L);

        public void RestartTime(long now) => _shownAt = now;

        public void Show(Widget[] page)
        {
            Current = Checked(page);
            _all = null;
            Index = 0;
        }

        public void ShowAll(Widget[][] pages)
        {
            if ((pages ?? throw new ArgumentNullException(nameof(pages))).Length == 0)
            {
                throw new ArgumentException("pages must hold one or more.");
            }

            foreach (Widget[] page in pages)
            {
                Checked(page);
            }

            _all = pages;
            GoTo(0);
        }

        /// <summary>Shows the page at an index, wrapping round at either end.</summary>
        public void GoTo(int index)
        {
            Index = (index + Count) % Count;
            Current = _all == null ? Current : _all[Index];
        }

        private static Widget[] Checked(Widget[] page)
        {
            foreach (Widget widget in page ?? throw new ArgumentNullException(nameof(page)))
            {
                _ = widget ?? throw new ArgumentException("page must not hold null.");
            }

            return page;
        }
    }
}
