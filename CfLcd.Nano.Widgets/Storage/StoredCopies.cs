using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Reads and writes a store's copies in such an order that a power cut leaves the old data or the new.</summary>
    /// <remarks>A save writes both, so damage to one loses nothing. The first is believed if it is valid, so it is written last unless it is not.</remarks>
    internal sealed class StoredCopies
    {
        private readonly ISettingsStore _store;
        private readonly bool _hasTwo;
        private bool _isFirstValid;

        public StoredCopies(ISettingsStore store)
        {
            _store = store;
            _hasTwo = Check.InRange(store.Copies, 1, 2, nameof(store.Copies)) == 2;
        }

        /// <param name="data">Valid data, or null if there is none.</param>
        public StorageState Read(out byte[]? data)
        {
            data = null;
            byte[]? first = TryRead(_store, 0);
            _isFirstValid = first != null && SettingsFormat.IsValid(first);
            byte[]? other = _hasTwo && first != null && !_isFirstValid ? TryRead(_store, 1) : first;
            if (other == null)
            {
                return StorageState.Unread;
            }

            if (SettingsFormat.IsValid(other))
            {
                data = other;
                return StorageState.Ok;
            }

            // The very first save, if it was cut short, has left the second copy blank.
            bool isBlank = other.Length == 0 && (first!.Length == 0 || first[0] == SettingsFormat.Version1);
            return isBlank ? StorageState.Ok : StorageState.Damaged;
        }

        public bool Write(byte[] data)
        {
            if (data.Length > _store.Capacity)
            {
                return false;
            }

            return !_hasTwo ? WriteFirst(data) : _isFirstValid ? TryWrite(_store, 1, data) && WriteFirst(data) : WriteFirst(data) && TryWrite(_store, 1, data);
        }

        private bool WriteFirst(byte[] data) => _isFirstValid = TryWrite(_store, 0, data);

        // The store may catch exceptions of its own, so it must not be called from a finally: see docs/architecture.md.
        private static byte[]? TryRead(ISettingsStore store, int copy)
        {
            try
            {
                return store.Read(copy);
            }
            catch (Exception)
            {
                return null;
            }
        }

        private static bool TryWrite(ISettingsStore store, int copy, byte[] data)
        {
            try
            {
                return store.Write(copy, data);
            }
            catch (Exception)
            {
                return false;
            }
        }
    }
}
