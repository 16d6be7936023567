namespace CfLcd.Nano.Widgets
{
    /// <summary>What a setting holds, and so how it is written as text.</summary>
    public enum SettingKind
    {
        /// <summary>A <see cref="NumberItem"/>, or a <see cref="SettingItem"/> of your own: <c>22.5</c>.</summary>
        Number,

        /// <summary><c>on</c> or <c>off</c>.</summary>
        Toggle,

        /// <summary>One of its choices: <c>Boost</c>.</summary>
        Choice,

        /// <summary>Any text that fits.</summary>
        Text,

        /// <summary>A masked text or a PIN, which can be written but never read.</summary>
        Secret,

        /// <summary><c>06:30</c>.</summary>
        Time,

        /// <summary><c>2027-06-30</c>.</summary>
        Date,

        /// <summary><c>10.0.0.7</c>.</summary>
        Address,
    }
}
