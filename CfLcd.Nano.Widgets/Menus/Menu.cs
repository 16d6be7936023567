using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// A scrolling list, which may be an item of another. Up and Down move, Enter or Right chooses, and Cancel or Left
    /// goes back. Items may be added and removed at any time.
    /// </summary>
    public sealed class Menu : MenuItem
    {
        // A value is left to its editor if it would leave less of the label than this.
        private const int ShortestLabel = 4;

        private MenuItem[] _items = new MenuItem[0];
        private MenuItem? _open;
        private int _selected;
        private int _top;
        private int _edits;
        private int _shownEdits;
        private int _shownItems;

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

        /// <summary>Adds an item at the end. This allocates.</summary>
        /// <param name="item">The item.</param>
        public void Add(MenuItem item) => Insert(_items.Length, item);

        /// <summary>Adds an item. The selection stays on the item it was on. This allocates.</summary>
        /// <param name="index">Its position, 0 to <see cref="Count"/>.</param>
        /// <param name="item">The item.</param>
        public void Insert(int index, MenuItem item)
        {
            Check.InRange(index, 0, _items.Length, nameof(index));
            MenuItem[] items = new MenuItem[_items.Length + 1];
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = i < index ? _items[i] : i > index ? _items[i - 1] : item ?? throw new ArgumentNullException(nameof(item));
            }

            _selected += index <= _selected && _items.Length > 0 ? 1 : 0;
            _items = items;
            _edits++;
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
            _edits++;
            _selected -= _selected > 0 && (index < _selected || _selected == items.Length) ? 1 : 0;
            if (_open == item)
            {
                Abandon();
            }

            return true;
        }

        internal override int DrawValue(Screen screen, int column, int row, int width)
        {
            screen.Write(column + width - 1, row, '→');
            return 1;
        }

        internal void Reset()
        {
            _open = null;
            _selected = _top = 0;
        }

        internal override bool Open()
        {
            Reset();
            return true;
        }

        internal override void Abandon()
        {
            MenuItem? open = _open;
            _open = null;
            open?.Abandon();
        }

        internal override bool HandleKey(Key key, int repeats)
        {
            MenuItem? open = _open;
            if (open != null)
            {
                // Closed first, so that a handler which throws or changes the menu finds it in order.
                bool isFinal = open is not Menu && key is Key.Enter or Key.Cancel;
                _open = isFinal ? null : open;
                if (!open.HandleKey(key, repeats))
                {
                    _open = null;
                }
            }
            else if (key is Key.Up or Key.Down)
            {
                _selected = Numbers.Clamp(_selected + (key == Key.Up ? -1 : 1), 0, _items.Length > 0 ? _items.Length - 1 : 0);
            }
            else if (repeats == 0)
            {
                if (key is Key.Cancel or Key.Left)
                {
                    return false;
                }

                _open = _items.Length > 0 && _items[_selected].Open() ? _items[_selected] : null;
            }

            return true;
        }

        internal override int SampleOpen(int rows)
        {
            MenuItem[] items = _items;
            int shown = 0;
            if (_open != null)
            {
                shown = _open.SampleOpen(rows);
            }
            else
            {
                _top = items.Length > rows ? Numbers.Clamp(Numbers.Clamp(_top, _selected - rows + 1, _selected), 0, items.Length - rows) : 0;
                for (int index = _top; index < items.Length && index < _top + rows; index++)
                {
                    shown += items[index].Sample();
                }
            }

            if (shown != _shownItems || _edits != _shownEdits)
            {
                _shownItems = shown;
                _shownEdits = _edits;
                Revision++;
            }

            return Revision;
        }

        internal override void DrawOpen(Screen screen)
        {
            if (_open != null)
            {
                _open.DrawOpen(screen);
                return;
            }

            int rows = screen.Rows;
            bool scrolls = _items.Length > rows;
            int width = screen.Columns - (scrolls ? 2 : 1);
            screen.CursorStyle = CursorStyle.None;
            for (int row = 0; row < rows; row++)
            {
                int index = _top + row;
                if (index >= _items.Length)
                {
                    screen.WriteRow(row, string.Empty);
                    continue;
                }

                MenuItem item = _items[index];
                screen.Write(0, row, index == _selected ? '>' : ' ');
                int value = item.DrawValue(screen, 1 + ShortestLabel, row, width - ShortestLabel);
                screen.Write(1, row, item.Label, width - value);
                if (value > 0)
                {
                    screen.Write(width - value, row, ' ');
                }

                if (scrolls)
                {
                    screen.Write(width + 1, row, row == 0 && index > 0 ? '▲' : row == rows - 1 && index < _items.Length - 1 ? '▼' : ' ');
                }
            }
        }
    }
}
