namespace CfLcd.Nano.Widgets
{
    /// <summary>A setting's value apart from its item: a number or a text.</summary>
    internal sealed class SettingValue
    {
        public readonly int Number;

        /// <summary>Null if it is a number.</summary>
        public readonly string? Text;

        public SettingValue(int number) => Number = number;

        public SettingValue(string text) => Text = text;

        public bool IsSameAs(SettingValue other) => Number == other.Number && Text == other.Text;
    }
}
