namespace CfLcd.Nano
{
    /// <summary>Raised by whatever gives Poll work, so that a resting thread need look only at this and the port.</summary>
    internal sealed class WorkSignal
    {
        public bool IsRaised = true;

        /// <summary>Call after making the work visible. Any thread may call, and it needs no lock.</summary>
        public void Raise() => IsRaised = true;

        /// <summary>Only the scheduler calls this, and then looks for work once more.</summary>
        public void Lower() => IsRaised = false;
    }
}
