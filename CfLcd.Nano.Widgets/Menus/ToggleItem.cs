namespace CfLcd.Nano.Widgets
{
    /// <summary>A choice between off and on.</summary>
    public sealed class ToggleItem : ChoiceItem
    {
        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="isOn">The state to start with.</param>
        /// <param name="off">The word for off.</param>
        /// <param name="on">The word for on.</param>
        public ToggleItem(string label, bool isOn, string off = "Off", string on = "On")
            : base(label, isOn ? 1 : 0, off, on)
        {
        }

        /// <summary>The state that shows, with any edit in progress.</summary>
        public bool IsOn
        {
            get => Value == 1;
            set => Value = value ? 1 : 0;
        }

        /// <summary>The <see cref="SettingItem.Committed"/> state.</summary>
        public bool IsCommittedOn => Committed == 1;
    }
}
