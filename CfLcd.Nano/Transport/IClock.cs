namespace CfLcd.Nano
{
    /// <summary>The driver's only source of time.</summary>
    public interface IClock
    {
        /// <summary>The time in microseconds from any fixed start. Never negative.</summary>
        long Microseconds { get; }

        /// <summary>
        /// True if the clock is never set and resolves 0.1 ms or better. On any other clock a step between
        /// two readings that is longer than the step before may be a jump, so the excess does not count toward a wait.
        /// </summary>
        bool IsSteady { get; }

        /// <summary>Gives up the processor. It may return early or late.</summary>
        /// <param name="milliseconds">How long, 0 or more; 0 only yields.</param>
        void Sleep(int milliseconds);
    }
}
