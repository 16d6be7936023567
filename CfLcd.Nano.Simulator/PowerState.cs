namespace CfLcd.Nano.Simulator
{
    /// <summary>Whether a module is running or still starting.</summary>
    internal sealed class PowerState
    {
        /// <summary>The time that the CFA533's datasheet gives for a reboot, under command 5, taken for most models.</summary>
        public const long UsualStartingTime = 500 * Time.Millisecond;

        /// <summary>The module hears nothing before this time.</summary>
        public long AwakeAt { get; private set; }

        public int Restarts { get; private set; }

        public bool IsAwake(long at) => at >= AwakeAt;

        public void Restart(long at, long startingTime)
        {
            Restarts++;
            AwakeAt = at + startingTime;
        }
    }
}
