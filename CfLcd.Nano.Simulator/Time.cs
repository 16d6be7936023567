namespace CfLcd.Nano.Simulator
{
    /// <summary>The simulator counts every time and duration in microseconds.</summary>
    internal static class Time
    {
        public const long Millisecond = 1000;
        public const long Second = 1000 * Millisecond;
        public const long Never = long.MaxValue;

        /// <summary>Before anything, yet safe to subtract from.</summary>
        public const long LongAgo = long.MinValue / 2;
    }
}
