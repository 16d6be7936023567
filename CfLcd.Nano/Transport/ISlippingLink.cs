namespace CfLcd.Nano
{
    /// <summary>A board's serial port, whose receive ring can slip out of step. <see cref="RingReader"/> says how.</summary>
    internal interface ISlippingLink : ISerialLink
    {
        /// <summary>Gives the port a new, empty ring, and keeps its settings. If that fails, the next write tries again.</summary>
        void Reopen();

        /// <summary>As <see cref="ISerialLink.Read"/>, for bytes that are known to be waiting.</summary>
        int ReadWaiting(byte[] buffer, int offset, int count);
    }
}
