namespace CfLcd.Nano
{
    /// <summary>What Poll is waiting for.</summary>
    internal enum Wait
    {
        /// <summary>There is work now.</summary>
        Nothing,

        /// <summary>The end of a transfer, or the time for the next probe.</summary>
        Link,

        /// <summary>As <see cref="Link"/>, but the module is offline and silent, so there is no need to wake promptly.</summary>
        AbsentModule,

        /// <summary>The rest of some input, or the end of another thread's blocking call.</summary>
        Port,

        /// <summary>Only the next key poll or step of the check. The module is idle.</summary>
        Schedule,
    }
}
