using System;
using System.Collections;

namespace CfLcd.Nano.Widgets
{
    /// <summary>The settings that have an id among some menus, each once, in the menus' order.</summary>
    internal sealed class SettingIndex
    {
        public readonly EditorItem[] Items;

        private static int _searches;

        // The ids in rising order, and the position of each in Items.
        private readonly short[] _ids;
        private readonly short[] _positions;
        private int _count;

        public SettingIndex(MenuItem[] items)
        {
            ArrayList found = new();
            Search(items ?? throw new ArgumentNullException(nameof(items)), found, ++_searches);
            _ids = new short[found.Count];
            _positions = new short[found.Count];
            Items = new EditorItem[found.Count];
            for (int index = 0; index < found.Count; index++)
            {
                Add((EditorItem)found[index]!);
            }

            EditorItem[] distinct = new EditorItem[_count];
            Array.Copy(Items, distinct, _count);
            Items = distinct;
        }

        /// <summary>Where the setting with an id is in <see cref="Items"/>, or -1.</summary>
        public int PositionOf(int id)
        {
            int rank = CountBelow(id);
            return rank < _count && _ids[rank] == id ? _positions[rank] : -1;
        }

        public int PositionOf(EditorItem item)
        {
            int position = PositionOf(item.Id);
            return position >= 0 && Items[position] == item ? position : -1;
        }

        /// <summary>Each setting's committed value, all from one moment.</summary>
        public SettingValue[] GetCommitted()
        {
            SettingValue[] values = new SettingValue[Items.Length];
            lock (Proposal.SetLock)
            {
                for (int position = 0; position < values.Length; position++)
                {
                    values[position] = Items[position].GetCommitted()!;
                }
            }

            return values;
        }

        private static void Search(MenuItem[] items, ArrayList found, int search)
        {
            foreach (MenuItem listed in items)
            {
                MenuItem item = listed ?? throw new ArgumentException("items must not hold null.");
                while (item is PinItem { Id: 0 } pin)
                {
                    item = pin.Guarded;
                }

                if (item is EditorItem { Id: not 0 })
                {
                    found.Add(item);
                }
                else if (item is Menu menu && menu.TryJoinSearch(search))
                {
                    Search(menu.Rows.Items, found, search);
                }
            }
        }

        private void Add(EditorItem item)
        {
            int known = PositionOf(item.Id);
            if (known >= 0 && Items[known] != item)
            {
                throw new ArgumentException("'" + Items[known].Label + "' and '" + item.Label + "' both have the id " + item.Id + ".");
            }

            if (item.GetCommitted() == null)
            {
                throw new ArgumentException("'" + item.Label + "' has an id, but only a SettingItem or a TextItem can be stored.");
            }

            if (known < 0)
            {
                int rank = CountBelow(item.Id);
                Array.Copy(_ids, rank, _ids, rank + 1, _count - rank);
                Array.Copy(_positions, rank, _positions, rank + 1, _count - rank);
                _ids[rank] = (short)item.Id;
                _positions[rank] = (short)_count;
                Items[_count++] = item;
            }
        }

        private int CountBelow(int id)
        {
            int low = 0;
            for (int high = _count; low < high;)
            {
                int middle = (low + high) / 2;
                if (_ids[middle] < id)
                {
                    low = middle + 1;
                }
                else
                {
                    high = middle;
                }
            }

            return low;
        }
    }
}
