using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Reads and writes a store's copies in such an order that a power cut leaves the old data or the new.</summary>
    /// <remarks>
    /// A save writes both, so damage to one loses nothing. A load prefers the first copy, so a
    /// save writes it last if it is valid, and first if it is not.
    /// </remarks>
    internal sealed class StoredCopies
    {
        private readonly ISettingsStore _store;
        private readonly bool _hasTwo;
        private bool _isFirstValid;

        // The most bytes that a copy may hold now. A plain EEPROM keeps whatever a shorter write does not cover.
        private int _longest = int.MaxValue;

        public StoredCopies(ISettingsStore store)
        {
            _store = store;
            _hasTwo = Check.InRange(store.Copies, 1, 2, nameof(store.Copies)) == 2;
        }

        /// <summary>Reads both copies, and repairs one from the other if they differ.</summary>
        /// <param name="data">Valid data, or null if there is none.</param>
        public StorageState Read(out byte[]? data)
        {
            ReadBoth(out byte[]? first, out byte[]? second);
            byte[]? inFirst = SettingsFormat.Extract(first);
            byte[]? inSecond = SettingsFormat.Extract(second);
            _isFirstValid = inFirst != null;
            _longest = first == null || second == null ? int.MaxValue : first.Length > second.Length ? first.Length : second.Length;
            data = inFirst ?? inSecond;
            if (data == null)
            {
                // The very first save, if it was cut short, has left the second copy blank.
                return first == null || second == null ? StorageState.Unread
                    : SettingsFormat.IsBlank(second) && (SettingsFormat.IsBlank(first) || first[0] == SettingsFormat.Version1) ? StorageState.Ok
                    : StorageState.Damaged;
            }

            if (!ByteArrays.AreSame(inFirst, inSecond))
            {
                WriteCopy(_isFirstValid ? 1 : 0, data);
            }

            return StorageState.Ok;
        }

        public bool Write(byte[] data)
        {
            if (data.Length > _store.Capacity)
            {
                return false;
            }

            int earlier = _hasTwo && _isFirstValid ? 1 : 0;
            return WriteCopy(earlier, data) && (!_hasTwo || WriteCopy(1 - earlier, data));
        }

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

        // A store with one copy returns it as both. A module's user flash gives both copies in one read.
        private void ReadBoth(out byte[]? first, out byte[]? second)
        {
            first = TryRead(_store, 0);
            second = !_hasTwo ? first : _store is UserFlashStore flash ? (first == null ? null : flash.CopyAsLastRead(1)) : TryRead(_store, 1);
        }

        private bool WriteCopy(int copy, byte[] data)
        {
            // A zero ends the records, before whatever is left of longer data.
            bool needsEnd = data.Length < _longest && data.Length < _store.Capacity;
            _longest = data.Length > _longest ? data.Length : _longest;
            bool isWritten = TryWrite(_store, copy, needsEnd ? ByteArrays.Slice(data, 0, data.Length + 1) : data);
            if (copy == 0)
            {
                _isFirstValid = isWritten;
            }

            return isWritten;
        }
    }
}
