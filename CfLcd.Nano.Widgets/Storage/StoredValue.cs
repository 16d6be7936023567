using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>One setting that has an id, and its default.</summary>
    internal sealed class StoredValue
    {
        public readonly EditorItem Item;
        public readonly int Id;

        private readonly int _defaultNumber;
        private readonly string _defaultText = string.Empty;

        // The item's count of commits at the start, or after loading.
        private int _commitsWhenLoaded;

        /// <summary>Takes the item's committed value as its default.</summary>
        public StoredValue(EditorItem item)
        {
            Item = item;
            Id = item.Id;
            _commitsWhenLoaded = item.Commits;
            if (item is TextItem text)
            {
                _defaultText = text.Committed;
            }
            else
            {
                _defaultNumber = item is SettingItem number ? number.Committed
                    : throw new ArgumentException("'" + item.Label + "' has an id, but only a SettingItem or a TextItem can be stored.");
            }
        }

        /// <summary>Whether the user or the application has changed it since the start.</summary>
        public bool WasChanged => Item.Commits != _commitsWhenLoaded;

        public void WriteTo(RecordWriter writer)
        {
            if (Item is TextItem text)
            {
                writer.AddText(Id, text.Committed);
            }
            else
            {
                writer.AddNumber(Id, ((SettingItem)Item).Committed);
            }
        }

        /// <summary>Writes the longest record that keys can give it.</summary>
        public void WriteLongestTo(RecordWriter writer)
        {
            if (Item is SettingItem number)
            {
                writer.AddNumber(Id, number.Min < 0 ? number.Min : number.Max);
            }
            else
            {
                writer.AddText(Id, ((TextItem)Item).MakeWidestText());
            }
        }

        /// <summary>Takes a stored number or text, unless the setting cannot hold it or has been changed while the store could not be read.</summary>
        public void Load(int number, char[]? text)
        {
            // The item's own lock, so that another thread's change comes wholly before or after.
            lock (Item)
            {
                if (WasChanged)
                {
                    return;
                }

                if (text == null)
                {
                    (Item as SettingItem)?.Load(number);
                }
                else
                {
                    (Item as TextItem)?.Load(text.Length > 0 ? new string(text) : string.Empty);
                }

                _commitsWhenLoaded = Item.Commits;
            }
        }

        public void Reset()
        {
            (Item as TextItem)?.Load(_defaultText);
            (Item as SettingItem)?.Load(_defaultNumber);
        }
    }
}
