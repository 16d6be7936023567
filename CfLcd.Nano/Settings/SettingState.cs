namespace CfLcd.Nano
{
    internal enum SettingState
    {
        Sent,

        /// <summary>The module has yet to be given this value.</summary>
        New,

        /// <summary>The module had this value, and may have lost it.</summary>
        InDoubt,
    }
}
