using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// A scrolling list, which may be an item of another. Up and Down move, Enter or Right chooses, and Cancel or Left
    /// goes back. Items may be added and removed at any time, on the panel's thread.
    /// </summary>
    public sealed class Menu : MenuItem
    {
        internal readonly MenuRows Rows;

        /// <summary>The item that has the keys: the chosen one, or one that it has opened in its place.</summary>
        internal MenuItem? OpenItem;

        private MenuItem? _chosen;

        // The editor that is handling the current key. During Enter it is not the open item, though its edit may continue.
        private EditorItem? _takingKey;

        private bool _hasLostOpenItem;
        private bool _showsTitle;
        private int _lastSearch;
        private bool _isAnnounced;

        /// <summary>Makes the menu.</summary>
        /// <param name="label">Its text as an item of another menu.</param>
        /// <param name="items">Its items.</param>
        public Menu(string label, params MenuItem[] items)
            : base(label)
        {
            MenuItem[] copy = new MenuItem[(items ?? throw new ArgumentNullException(nameof(items))).Length];
            for (int index = 0; index < copy.Length; index++)
            {
                copy[index] = items[index] ?? throw new ArgumentNullException(nameof(items));
            }

            Rows = new MenuRows(copy);
        }

        /// <summary>Raised when the user or code has entered it, before it is drawn. Opening one of its own items does not leave it.</summary>
        public event MenuHandler? Opened;

        /// <summary>Raised once after each <see cref="Opened"/>, however it was left, and after any edit in it was cancelled.</summary>
        public event MenuHandler? Closed;

        /// <summary>How many items it has, with any that are hidden.</summary>
        public int Count => Rows.Items.Length;

        /// <summary>Whether its label takes the top row while it is open. A screen of one row has no room for that.</summary>
        public bool ShowsTitle
        {
            get => _showsTitle;
            set
            {
                _showsTitle = value;
                Invalidate();
            }
        }

        /// <summary>The submenu that the user is in, which may be this one.</summary>
        internal Menu Innermost => OpenItem is Menu submenu ? submenu.Innermost : this;

        /// <summary>The menu that it was in when it was last announced as open.</summary>
        internal Menu? AnnouncedOuter { get; private set; }

        internal override bool ActsWhenChosen => false;

        internal override Key Clockwise => OpenItem == null ? Key.Down : OpenItem.Clockwise;

        private EditorItem? UnfinishedEdit => _takingKey is { IsEditing: true } ? _takingKey : null;

        /// <summary>Returns an item.</summary>
        /// <param name="index">Its position, from 0 and below <see cref="Count"/>.</param>
        public MenuItem this[int index] => index >= 0 && index < Count ? Rows.Items[index] : throw Check.OutOfRange(index, 0, Count - 1, nameof(index));

        /// <summary>Adds an item at the end. This allocates.</summary>
        /// <param name="item">The item.</param>
        public void Add(MenuItem item) => Insert(Count, item);

        /// <summary>Adds an item. The selection stays on the item it was on. This allocates.</summary>
        /// <param name="index">Its position, 0 to <see cref="Count"/>.</param>
        /// <param name="item">The item.</param>
        public void Insert(int index, MenuItem item)
        {
            Check.InRange(index, 0, Count, nameof(index));
            if (item is Menu menu && menu.Holds(this))
            {
                throw new ArgumentException("A menu cannot be put inside itself.");
            }

            Rows.Insert(index, item ?? throw new ArgumentNullException(nameof(item)));
        }

        /// <summary>Removes an item, and cancels its edit if it is open. This allocates.</summary>
        /// <param name="item">The item.</param>
        /// <returns>False if it was not in this menu.</returns>
        public bool Remove(MenuItem item)
        {
            int index = Rows.IndexOf(item);
            if (index >= 0)
            {
                Rows.RemoveAt(index);
                if (_chosen == item)
                {
                    CloseUnasked();
                }
            }

            return index >= 0;
        }

        /// <summary>Removes every item, and cancels any edit. This allocates.</summary>
        public void Clear()
        {
            while (Count > 0)
            {
                Remove(this[Count - 1]);
            }
        }

        /// <inheritdoc/>
        public override void WriteValue(TextLine value) => value.Add('→');

        /// <inheritdoc/>
        public override bool Open()
        {
            OpenItem = _chosen = null;
            Rows.Update(hasBackRow: false);
            Rows.GoToTop();
            _hasLostOpenItem = false;
            return true;
        }

        /// <inheritdoc/>
        public override void Abandon()
        {
            MenuItem? open = OpenItem ?? UnfinishedEdit;
            OpenItem = _chosen = null;
            open?.Abandon();
        }

        internal bool IsAnnouncedInside(Menu? outer) => _isAnnounced && AnnouncedOuter == outer;

        internal void AnnounceOpened(Menu? outer)
        {
            _isAnnounced = true;
            AnnouncedOuter = outer;
            Opened?.Invoke(this);
        }

        internal void AnnounceClosed()
        {
            _isAnnounced = false;
            Closed?.Invoke(this);
        }

        /// <summary>Returns false if a search has been here before. A menu may be in several others, and a PIN may lead back to one above it.</summary>
        internal bool TryJoinSearch(int search)
        {
            bool isNew = search != _lastSearch;
            _lastSearch = search;
            return isNew;
        }

        internal override bool NoticeChanges(MenuStyle style)
        {
            Rows.Update(hasBackRow: style.LacksCancel);
            Rows.FollowReplacedSelection();
            if (OpenItem != null && (!(OpenItem.CanBeChosen && _chosen!.CanBeChosen) || (_chosen is PinItem pin && pin.ShutsOut(OpenItem))))
            {
                CloseUnasked();
            }

            if (OpenItem != null)
            {
                return OpenItem.NoticeChanges(style);
            }

            bool hasLostOpenItem = _hasLostOpenItem;
            _hasLostOpenItem = false;
            return hasLostOpenItem;
        }

        internal override bool ActsOn(Key key, KeyLayout layout) =>
            OpenItem != null ? OpenItem.ActsOn(key, layout) : key is Key.Enter or Key.Right && Rows.SelectedItem is { ActsWhenChosen: true };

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

            if (key is Key.Up or Key.Down)
            {
                Rows.Move(key == Key.Up ? -1 : 1, style.WrapsAround && repeats == 0);
            }
            else if (key is Key.Enter or Key.Right && repeats == 0)
            {
                if (Rows.IsBackSelected)
                {
                    return false;
                }

                ChooseSelected();
            }

            return key is not (Key.Cancel or Key.Left) || repeats > 0;
        }

        /// <summary>Closes whatever is open furthest in. Returns false if nothing is.</summary>
        internal bool TryGoBack()
        {
            bool hasOpenItem = OpenItem != null || UnfinishedEdit != null;
            if (hasOpenItem && !(OpenItem is Menu submenu && submenu.TryGoBack()))
            {
                Abandon();
            }

            return hasOpenItem;
        }

        /// <summary>The outermost open menu from which the user could reach an item without giving a PIN, or null.</summary>
        internal Menu? FindStartFor(MenuItem wanted)
        {
            if (FindWayTo(wanted) >= 0)
            {
                return this;
            }

            if (OpenItem is not Menu { CanBeChosen: true } submenu || !_chosen!.CanBeChosen)
            {
                return null;
            }

            return submenu == wanted ? submenu : submenu.FindStartFor(wanted);
        }

        /// <summary>Chooses each item on the way to one, and then that. This menu has just been opened. Returns false if there is no way.</summary>
        internal bool TryGoTo(MenuItem wanted)
        {
            int index = FindWayTo(wanted);
            if (index < 0)
            {
                return false;
            }

            Rows.Select(index);
            if (Rows.SelectedItem != Rows.Items[index])
            {
                return false;
            }

            bool isWanted = Rows.SelectedItem == wanted;
            ChooseSelected();
            return isWanted || (OpenItem is Menu submenu && submenu.TryGoTo(wanted));
        }

        // The index of an item, or of the submenu that holds it; -1 if the user could not choose it.
        private int FindWayTo(MenuItem wanted)
        {
            for (int index = 0; index < Count; index++)
            {
                MenuItem item = Rows.Items[index];
                if (item.CanBeChosen && (item == wanted || (item is Menu submenu && submenu.FindWayTo(wanted) >= 0)))
                {
                    return index;
                }
            }

            return -1;
        }

        private bool Holds(Menu other)
        {
            bool holds = other == this;
            foreach (MenuItem item in Rows.Items)
            {
                holds = holds || (item is Menu submenu && submenu.Holds(other));
            }

            return holds;
        }

        private void ChooseSelected()
        {
            _chosen = Rows.SelectedItem;
            if (_chosen != null)
            {
                OpenChosen(_chosen);
            }
        }

        private void CloseUnasked()
        {
            _hasLostOpenItem = OpenItem != null;
            Abandon();
        }

        private void GiveKeyTo(MenuItem open, Key key, int repeats, MenuStyle style)
        {
            EditorItem? editor = open as EditorItem;
            if (editor != null && style.Keys != KeyLayout.SixKeys)
            {
                key = editor.StepThroughParts(key, canStepBack: !style.LacksCancel);
            }

            // Close the item before giving it a key that usually closes it, so that the menu is consistent if a handler throws, polls or changes it.
            MenuItem? chosen = _chosen;
            int timesOpened = open.TimesOpened;
            MenuItem? meanwhile = open.UsuallyClosesOn(key) ? null : open;
            OpenItem = meanwhile;
            MenuItem? next = editor != null ? GiveKeyToEditor(editor, key, repeats) : open.HandleKey(key, repeats);
            if (_chosen == chosen && OpenItem == meanwhile)
            {
                OpenItem = next == open ? open : null;
                if (next != null && next != open)
                {
                    OpenChosen(next);
                }
            }
            else if (next == open && meanwhile == null && open.TimesOpened == timesOpened)
            {
                open.Abandon();
            }
        }

        private MenuItem? GiveKeyToEditor(EditorItem editor, Key key, int repeats)
        {
            int timesOpened = editor.TimesOpened;
            _takingKey = editor;
            try
            {
                return editor.TakeKey(key, repeats);
            }
            catch
            {
                // A handler has thrown. An editor that was closed for this key must not keep its edit.
                if (OpenItem != editor && editor.IsEditing && editor.TimesOpened == timesOpened)
                {
                    editor.Abandon();
                }

                throw;
            }
            finally
            {
                _takingKey = null;
            }
        }

        private void OpenChosen(MenuItem item)
        {
            while (item is PinItem { CanBeChosen: true, IsUnlocked: true } pin)
            {
                item = pin.Guarded;
            }

            // An item may lead to a menu that is open already, above this one.
            for (MenuItem? above = item; above is Menu menu; above = menu.OpenItem)
            {
                if (menu == this)
                {
                    return;
                }
            }

            // Opening it may close this menu, or remove it.
            if (item.CanBeChosen && item.Open())
            {
                OpenItem = item;
                item.NoteOpened();
                if (_chosen == null)
                {
                    Abandon();
                }
            }
        }
    }
}
