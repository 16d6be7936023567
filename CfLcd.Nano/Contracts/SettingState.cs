namespace CfLcd.Nano
{
    internal enum SettingState
    {
        Sent,

        /// <summary>The module has yet to be given this value.</summary>
        New,

        /// <summary>The module had this value, and the check wants to be sure that it still has.</summary>
        InDoubt,

        /// <summary>The module had this value, but may have restarted since.</summary>
        MayBeLost,
    }
}
