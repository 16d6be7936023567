namespace CfLcd.Nano.Simulator
{
    /// <summary>Whether a module is running or still starting.</summary>
    internal sealed class PowerState
    {
        // The time that the CFA533's datasheet gives for a reboot, under command 5, taken for every model.
        private const long StartingTime = 500 * Time.Millisecond;

        /// <summary>The module hears nothing before this time.</summary>
        public long AwakeAt { get; private set; }

        public int Restarts { get; private set; }

        public bool IsAwake(long at) => at >= AwakeAt;

        public void Restart(long at)
        {
            Restarts++;
            AwakeAt = at + StartingTime;
        }
    }
}
