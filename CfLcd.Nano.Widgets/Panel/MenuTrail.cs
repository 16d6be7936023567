namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// Raises <see cref="Menu.Opened"/> and <see cref="Menu.Closed"/> by comparing the menus that are open with those it has announced.
    /// The events are therefore paired however a menu is left, and a handler may open or close others.
    /// </summary>
    internal sealed class MenuTrail
    {
        // The innermost that has been announced as open. Each knows the one outside it.
        private Menu? _innermost;

        /// <summary>Raises the next pending event. Returns false if there was none.</summary>
        /// <param name="root">The panel's open menu, or null.</param>
        public bool TryAnnounceNext(Menu? root)
        {
            Menu? outer = null;
            Menu? open = root;
            while (open != null && open.IsAnnouncedInside(outer))
            {
                outer = open;
                open = open.OpenItem as Menu;
            }

            if (_innermost != outer)
            {
                Menu closed = _innermost!;
                _innermost = closed.AnnouncedOuter;
                closed.AnnounceClosed();
                return true;
            }

            if (open != null)
            {
                _innermost = open;
                open.AnnounceOpened(outer);
            }

            return open != null;
        }
    }
}
