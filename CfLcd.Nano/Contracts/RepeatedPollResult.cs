namespace CfLcd.Nano
{
    /// <summary>The state of a key poll that was resent unchanged.</summary>
    internal enum RepeatedPollResult
    {
        Waiting,
        FoundNothing,

        /// <summary>A key has changed, or there was a fault. The poll is still in flight, and must be finished as an ordinary one.</summary>
        Differs,
    }
}
