namespace CfLcd.Nano.Widgets
{
    /// <summary>A menu's items, which of them show, and which is selected. The selection follows its item as others come and go.</summary>
    /// <remarks>An index counts every item, and the one after the last is the row that goes back. A row counts only those that show.</remarks>
    internal sealed class MenuRows
    {
        public MenuItem[] Items = new MenuItem[0];

        /// <summary>The index that is selected, and the first in view.</summary>
        public int Selected;
        public int Top;

        /// <summary>Goes up whenever the rows change.</summary>
        public int Revision;

        // Whether each item was hidden at the last Update, since another thread may hide one at any time.
        private bool[] _isHidden = new bool[0];
        private bool _hasBackRow;

        // While the application is changing the rows: the item that was selected before, its index then, and a new row with its label.
        private MenuItem? _formerSelection;
        private int _formerIndex;
        private MenuItem? _replacement;
        private bool _isBeingChanged;

        public MenuRows(MenuItem[] items) => Replace(items);

        /// <summary>The item that is selected; null for the row that goes back, or if there are no rows.</summary>
        public MenuItem? SelectedItem => Selected < Items.Length && !_isHidden[Selected] ? Items[Selected] : null;

        public bool IsBackSelected => _hasBackRow && Selected == Items.Length;

        private int End => Items.Length + (_hasBackRow ? 1 : 0);

        public int IndexOf(MenuItem item)
        {
            int index = Items.Length - 1;
            while (index >= 0 && Items[index] != item)
            {
                index--;
            }

            return index;
        }

        public void Insert(int index, MenuItem item)
        {
            BeginChange();
            if (item.Label == _formerSelection?.Label && (_replacement == null || index == _formerIndex))
            {
                _replacement = item;
            }

            MenuItem[] items = new MenuItem[Items.Length + 1];
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = i < index ? Items[i] : i > index ? Items[i - 1] : item;
            }

            Selected += index <= Selected && Items.Length > 0 ? 1 : 0;
            Replace(items);
        }

        public void RemoveAt(int index)
        {
            BeginChange();
            MenuItem[] items = new MenuItem[Items.Length - 1];
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = Items[i < index ? i : i + 1];
            }

            Selected -= Selected > 0 && (index < Selected || Selected == items.Length) ? 1 : 0;
            Replace(items);
        }

        /// <summary>Takes in what has been hidden or shown. If that was the selected item, the next is selected, or else the one before.</summary>
        public void Update(bool hasBackRow)
        {
            MenuItem[] items = Items;
            bool[] isHidden = _isHidden;
            bool hasChanged = hasBackRow != _hasBackRow;
            for (int index = 0; index < items.Length; index++)
            {
                hasChanged |= isHidden[index] != (isHidden[index] = items[index].Hides);
            }

            if (hasChanged)
            {
                _hasBackRow = hasBackRow;
                Revision++;
                SelectNearest(Selected);
            }
        }

        /// <summary>Call when the application has finished changing the rows. If it has replaced the selected one, the selection goes back there.</summary>
        public void FollowReplacedSelection()
        {
            if (_replacement != null && (_replacement == _formerSelection || IndexOf(_formerSelection!) < 0) && IndexOf(_replacement) >= 0)
            {
                SelectNearest(IndexOf(_replacement));
            }

            EndChange();
        }

        /// <summary>Selects the row at an index or the nearest after it, or else the last.</summary>
        public void Select(int index)
        {
            EndChange();
            SelectNearest(index);
        }

        public void GoToTop()
        {
            Top = 0;
            Select(0);
        }

        public void Move(int direction, bool wrapsAround)
        {
            int next = Find(Selected + direction, direction);
            next = next < 0 && wrapsAround ? Find(direction > 0 ? 0 : End - 1, direction) : next;
            Selected = next >= 0 ? next : Selected;
        }

        /// <summary>The index of the first row from an index on, up or down; -1 if there is none.</summary>
        public int Find(int index, int direction)
        {
            bool[] isHidden = _isHidden;
            while (index >= 0 && index < isHidden.Length && isHidden[index])
            {
                index += direction;
            }

            return index < End ? index : -1;
        }

        /// <summary>Whether there are more than the given number of rows from an index on, counting the row at that index.</summary>
        public bool HasMoreThan(int rows, int index)
        {
            for (; rows > 0 && index >= 0; rows--)
            {
                index = Find(index + 1, 1);
            }

            return index >= 0;
        }

        /// <summary>Scrolls no more than it takes to show the selection, and to leave no row of the screen empty.</summary>
        public void BringIntoView(int height)
        {
            int highest = RowsAbove(Selected, height - 1);
            int lowest = RowsAbove(Find(End - 1, -1), height - 1);
            int top = Top < highest ? highest : Top > Selected ? Selected : Top;
            Top = Numbers.Clamp(Find(top < lowest ? top : lowest, 1), 0, End);
        }

        private void SelectNearest(int index)
        {
            int found = Find(index, 1);
            Selected = found >= 0 ? found : Numbers.Clamp(Find(End - 1, -1), 0, End);
        }

        private void BeginChange()
        {
            if (!_isBeingChanged)
            {
                _isBeingChanged = true;
                _formerSelection = SelectedItem;
                _formerIndex = Selected;
            }
        }

        private void EndChange()
        {
            _isBeingChanged = false;
            _formerSelection = _replacement = null;
        }

        // The index that is the given number of rows above another, or of the first row.
        private int RowsAbove(int index, int rows)
        {
            for (int above; rows > 0 && (above = Find(index - 1, -1)) >= 0; rows--)
            {
                index = above;
            }

            return index < 0 ? 0 : index;
        }

        private void Replace(MenuItem[] items)
        {
            Items = items;
            _isHidden = new bool[items.Length];
            Revision++;
            Update(_hasBackRow);
        }
    }
}
