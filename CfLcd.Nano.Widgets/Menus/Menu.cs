using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// A scrolling list, which may be an item of another. Up and Down move, Enter or Right chooses, and Cancel or Left
    /// goes back. Items may be added and removed at any time.
    /// </summary>
    public sealed class Menu : MenuItem
    {
        /// <summary>The selected row, and the first in view.</summary>
        internal int Selected;
        internal int Top;

        /// <summary>The item that has the keys: the chosen one, or one that it has opened in its place.</summary>
        internal MenuItem? OpenItem;

        private MenuItem[] _items = new MenuItem[0];
        private MenuItem? _chosen;
        private bool _hasLostOpenItem;

        /// <summary>Makes the menu.</summary>
        /// <param name="label">Its text as an item of another menu.</param>
        /// <param name="items">Its items.</param>
        public Menu(string label, params MenuItem[] items)
            : base(label)
        {
            foreach (MenuItem item in items ?? throw new ArgumentNullException(nameof(items)))
            {
                Add(item);
            }
        }

        /// <summary>How many items it has.</summary>
        public int Count => _items.Length;

        /// <summary>The submenu that the user is in, which may be this one.</summary>
        internal Menu Innermost => OpenItem is Menu submenu ? submenu.Innermost : this;

        internal override Key Clockwise => OpenItem == null ? Key.Down : OpenItem.Clockwise;

        /// <summary>Adds an item at the end. This allocates.</summary>
        /// <param name="item">The item.</param>
        public void Add(MenuItem item) => Insert(_items.Length, item);

        /// <summary>Adds an item. The selection stays on the item it was on. This allocates.</summary>
        /// <param name="index">Its position, 0 to <see cref="Count"/>.</param>
        /// <param name="item">The item.</param>
        public void Insert(int index, MenuItem item)
        {
            Check.InRange(index, 0, _items.Length, nameof(index));
            if (item is Menu menu && menu.Holds(this))
            {
                throw new ArgumentException("A menu cannot be put inside itself.");
            }

            MenuItem[] items = new MenuItem[_items.Length + 1];
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = i < index ? _items[i] : i > index ? _items[i - 1] : item ?? throw new ArgumentNullException(nameof(item));
            }

            Selected += index <= Selected && _items.Length > 0 ? 1 : 0;
            _items = items;
            Invalidate();
        }

        /// <summary>Removes an item, and cancels its edit if it is open. This allocates.</summary>
        /// <param name="item">The item.</param>
        /// <returns>False if it was not in this menu.</returns>
        public bool Remove(MenuItem item)
        {
            int index = _items.Length - 1;
            while (index >= 0 && _items[index] != item)
            {
                index--;
            }

            if (index < 0)
            {
                return false;
            }

            MenuItem[] items = new MenuItem[_items.Length - 1];
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = _items[i < index ? i : i + 1];
            }

            _items = items;
            Invalidate();
            Selected -= Selected > 0 && (index < Selected || Selected == items.Length) ? 1 : 0;
            if (_chosen == item)
            {
                _hasLostOpenItem = OpenItem != null;
                Abandon();
            }

            return true;
        }

        /// <inheritdoc/>
        public override void WriteValue(TextLine value) => value.Add('→');

        /// <inheritdoc/>
        public override bool Open()
        {
            OpenItem = _chosen = null;
            Selected = Top = 0;
            _hasLostOpenItem = false;
            return true;
        }

        /// <inheritdoc/>
        public override void Abandon()
        {
            MenuItem? open = OpenItem;
            OpenItem = _chosen = null;
            open?.Abandon();
        }

        internal MenuItem ItemAt(int index) => _items[index];

        /// <summary>Returns true once, after the open item has been removed.</summary>
        internal bool TakeRemoval()
        {
            bool hasLost = _hasLostOpenItem;
            _hasLostOpenItem = false;
            return hasLost;
        }

        /// <summary>How many rows it has, with any that goes back.</summary>
        internal int CountRows(MenuStyle style) => _items.Length + (style.Keys == KeyLayout.Encoder ? 1 : 0);

        internal void BringIntoView(int rows, MenuStyle style)
        {
            int count = CountRows(style);
            Selected = Numbers.Clamp(Selected, 0, count > 0 ? count - 1 : 0);
            Top = count > rows ? Numbers.Clamp(Numbers.Clamp(Top, Selected - rows + 1, Selected), 0, count - rows) : 0;
        }

        /// <summary>Refreshes the items that show, and returns the sum of their revisions.</summary>
        internal int RefreshItems(int rows)
        {
            MenuItem? open = OpenItem;
            open?.Refresh();
            return open != null ? open.Revision : RefreshRange(Top, Top + rows);
        }

        /// <summary>Takes a key. Returns false to close.</summary>
        internal bool Navigate(Key key, int repeats, MenuStyle style)
        {
            if (OpenItem is Menu submenu)
            {
                if (!submenu.Navigate(key, repeats, style))
                {
                    OpenItem = null;
                }

                return true;
            }

            if (OpenItem != null)
            {
                GiveKeyTo(OpenItem, key, repeats, style);
                return true;
            }

            int count = CountRows(style);
            if (key is Key.Up or Key.Down && count > 0)
            {
                int next = Selected + (key == Key.Up ? -1 : 1);
                Selected = style.WrapsAround && repeats == 0 ? (next + count) % count : Numbers.Clamp(next, 0, count - 1);
            }
            else if (key is Key.Enter or Key.Right && repeats == 0 && count > 0)
            {
                if (Selected >= _items.Length)
                {
                    return false;
                }

                _chosen = _items[Selected];
                OpenChosen(_chosen);
            }

            return key is not (Key.Cancel or Key.Left) || repeats > 0;
        }

        private bool Holds(Menu other)
        {
            bool holds = other == this;
            foreach (MenuItem item in _items)
            {
                holds = holds || (item is Menu submenu && submenu.Holds(other));
            }

            return holds;
        }

        private int RefreshRange(int index, int end)
        {
            int revisions = 0;
            MenuItem[] items = _items;
            end = end < items.Length ? end : items.Length;
            try
            {
                for (; index < end; index++)
                {
                    items[index].Refresh();
                    revisions += items[index].Revision;
                }
            }
            finally
            {
                // A source has thrown. The items after it are read before that passes on.
                if (index < end)
                {
                    RefreshRange(index + 1, end);
                }
            }

            return revisions;
        }

        private void GiveKeyTo(MenuItem open, Key key, int repeats, MenuStyle style)
        {
            EditorItem? editor = open as EditorItem;
            if (editor != null && style.Keys != KeyLayout.SixKeys)
            {
                key = editor.StepThroughParts(key, canStepBack: style.Keys != KeyLayout.Encoder);
            }

            // Closed first for a key that usually closes it, so that a handler which throws, polls or changes the menu finds it in order.
            MenuItem? chosen = _chosen;
            MenuItem? meanwhile = key is Key.Enter or Key.Cancel ? null : open;
            OpenItem = meanwhile;
            MenuItem? next = editor != null ? editor.TakeKey(key, repeats) : open.HandleKey(key, repeats);
            if (_chosen == chosen && OpenItem == meanwhile)
            {
                OpenItem = next == open ? open : null;
                if (next != null && next != open)
                {
                    OpenChosen(next);
                }
            }
            else if (next == open && meanwhile == null)
            {
                open.Abandon();
            }
        }

        private void OpenChosen(MenuItem item)
        {
            // An item may lead to a menu that is open already, above this one.
            for (MenuItem? above = item; above is Menu menu; above = menu.OpenItem)
            {
                if (menu == this)
                {
                    return;
                }
            }

            // Opening it may close this menu, or remove it.
            if (item.Open())
            {
                OpenItem = item;
                if (_chosen == null)
                {
                    Abandon();
                }
            }
        }
    }
}
