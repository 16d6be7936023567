namespace CfLcd.Nano
{
    internal enum SettingState
    {
        Sent,

        /// <summary>The module has yet to be given this value.</summary>
        New,

        /// <summary>The value has been sent before, and must be verified or sent again in case the module does not have it.</summary>
        InDoubt,

        /// <summary>The module had this value, but may have restarted since.</summary>
        MayBeLost,
    }
}
