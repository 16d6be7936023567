using System;
using System.Collections;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Finds the settings that have an id among some menus.</summary>
    internal sealed class SettingFinder
    {
        private readonly ArrayList _seen = new();
        private readonly ArrayList _found = new();

        public static StoredValue[] FindIn(MenuItem[] items)
        {
            SettingFinder finder = new();
            finder.Search(items);
            StoredValue[] values = new StoredValue[finder._found.Count];
            for (int index = 0; index < values.Length; index++)
            {
                values[index] = (StoredValue)finder._found[index]!;
            }

            return values;
        }

        private void Search(params MenuItem[] items)
        {
            foreach (MenuItem item in items)
            {
                // An item may be in several menus, and a PIN may lead back to a menu above it.
                if (WasSeen(item ?? throw new ArgumentException("items must not hold null.")))
                {
                    continue;
                }

                _seen.Add(item);
                if (item is EditorItem { Id: not 0 } editor)
                {
                    Add(new StoredValue(editor));
                }
                else if (item is PinItem pin)
                {
                    Search(pin.Guarded);
                }
                else if (item is Menu menu)
                {
                    Search(menu.Rows.Items);
                }
            }
        }

        // By reference, whatever an item's Equals says.
        private bool WasSeen(MenuItem item)
        {
            int index = _seen.Count - 1;
            while (index >= 0 && _seen[index] != item)
            {
                index--;
            }

            return index >= 0;
        }

        private void Add(StoredValue value)
        {
            for (int index = 0; index < _found.Count; index++)
            {
                StoredValue other = (StoredValue)_found[index]!;
                if (other.Id == value.Id)
                {
                    throw new ArgumentException("'" + other.Item.Label + "' and '" + value.Item.Label + "' both have the id " + value.Id + ".");
                }
            }

            _found.Add(value);
        }
    }
}
