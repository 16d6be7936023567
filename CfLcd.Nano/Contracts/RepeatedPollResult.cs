namespace CfLcd.Nano
{
    /// <summary>How a key poll that was sent again as it stood is going.</summary>
    internal enum RepeatedPollResult
    {
        Waiting,
        FoundNothing,

        /// <summary>A key has moved, or there was a fault. It is still in flight, to end as any other poll does.</summary>
        Differs,
    }
}
