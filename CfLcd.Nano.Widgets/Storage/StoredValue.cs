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

        /// <summary>Takes the item's committed value as its default.</summary>
        public StoredValue(EditorItem item)
        {
            Item = item;
            Id = item.Id;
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

        private bool IsDefault => Item is TextItem text ? text.Committed == _defaultText : ((SettingItem)Item).Committed == _defaultNumber;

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

        /// <summary>Writes the longest record that it can need, if its text is ASCII.</summary>
        public void WriteLongestTo(RecordWriter writer)
        {
            if (Item is SettingItem number)
            {
                writer.AddNumber(Id, number.Min < 0 ? number.Min : number.Max);
            }
            else
            {
                writer.AddText(Id, new string(' ', ((TextItem)Item).Capacity));
            }
        }

        /// <summary>Takes a stored number or text, unless the setting cannot hold it or has been changed while the store could not be read.</summary>
        public void Load(int number, char[]? text)
        {
            if (IsDefault && text != null && Item is TextItem textItem)
            {
                textItem.Load(text.Length > 0 ? new string(text) : string.Empty);
            }
            else if (IsDefault && text == null && Item is SettingItem numberItem)
            {
                numberItem.Load(number);
            }
        }

        public void Reset()
        {
            (Item as TextItem)?.Load(_defaultText);
            (Item as SettingItem)?.Load(_defaultNumber);
        }
    }
}
