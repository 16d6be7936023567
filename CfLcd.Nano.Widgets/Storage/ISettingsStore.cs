namespace CfLcd.Nano.Widgets
{
    /// <summary>Somewhere to keep <see cref="StoredSettings"/>, such as two files. An exception from it counts as a failure, and is tried again.</summary>
    /// <remarks>
    /// It is called under a lock that comes after the screen's in the lock order. It must not draw if
    /// another thread may save while holding the screen's lock.
    /// </remarks>
    public interface ISettingsStore
    {
        /// <summary>How many copies it holds: 2, so that a power cut cannot spoil both, or 1 if a write is all or nothing.</summary>
        int Copies { get; }

        /// <summary>The most bytes that one copy can hold.</summary>
        int Capacity { get; }

        /// <summary>Reads a copy.</summary>
        /// <param name="copy">Which, from 0.</param>
        /// <returns>Its bytes, and then whatever the store has after them; no bytes, or all 00 or FF, if it was never written; or null if it cannot be read now.</returns>
        byte[]? Read(int copy);

        /// <summary>Replaces a copy, and leaves the other alone.</summary>
        /// <param name="copy">Which, from 0.</param>
        /// <param name="data">Its bytes.</param>
        /// <returns>True once they are safely stored.</returns>
        bool Write(int copy, byte[] data);
    }
}
