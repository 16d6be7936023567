using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>What a web page or a protocol needs to know about a setting. Numbers are in units of the last digit, as <see cref="SettingItem.Committed"/> is.</summary>
    public sealed class SettingInfo
    {
        internal SettingInfo(EditorItem item, string name)
        {
            Name = name;
            Kind = KindOf(item);
            if (item is SettingItem setting)
            {
                Min = setting.Min;
                Max = setting.Max;
            }
            else
            {
                Max = ((TextItem)item).Capacity;
            }

            if (item is NumberItem number)
            {
                Step = number.Step;
                Decimals = number.Decimals;
                Unit = number.Unit;
            }

            string[] choices = item is ChoiceItem choice ? choice.Choices : new string[0];
            Choices = new string[choices.Length];
            Array.Copy(choices, Choices, choices.Length);
        }

        /// <summary>Its name in an export: its <see cref="EditorItem.Name"/>, or else its id.</summary>
        public string Name { get; }

        /// <summary>What it holds.</summary>
        public SettingKind Kind { get; }

        /// <summary>The lowest value; 0 for a text.</summary>
        public int Min { get; }

        /// <summary>The highest value, or the most characters in a text.</summary>
        public int Max { get; }

        /// <summary>How far a key moves a number.</summary>
        public int Step { get; } = 1;

        /// <summary>A number's digits after the point.</summary>
        public int Decimals { get; }

        /// <summary>A number's unit, or an empty string.</summary>
        public string Unit { get; } = string.Empty;

        /// <summary>The words of a choice or a toggle, untranslated; otherwise none.</summary>
        public string[] Choices { get; }

        private static SettingKind KindOf(EditorItem item) => item switch
        {
            TextItem text => text.IsMasked || text.HoldsPin ? SettingKind.Secret : SettingKind.Text,
            ToggleItem => SettingKind.Toggle,
            ChoiceItem => SettingKind.Choice,
            TimeItem => SettingKind.Time,
            DateItem => SettingKind.Date,
            AddressItem => SettingKind.Address,
            _ => SettingKind.Number,
        };
    }
}
