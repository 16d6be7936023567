namespace CfLcd.Nano
{
    internal enum ConnectionState
    {
        /// <summary>The module is expected. Blocking calls wait for it, and a failed probe is not yet announced.</summary>
        Connecting,

        Online,

        /// <summary>The module is missing, and is probed now and then.</summary>
        Offline,
    }
}
