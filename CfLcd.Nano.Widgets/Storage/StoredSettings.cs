using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// Keeps every setting that has an <see cref="EditorItem.Id"/> in a store. Give it to <see cref="Panel.Settings"/>, which then saves
    /// each change. Any thread may call, but not while it holds the screen's lock.
    /// </summary>
    public sealed class StoredSettings
    {
        private readonly StoredValue[] _values;
        private readonly StoredCopies _copies;

        // The settings as they were when last loaded or saved; null if the store may hold something else.
        private byte[]? _stored;

        // Whether the store has values from other firmware that this one has dropped or narrowed, or lacks some.
        private bool _holdsOtherValues;

        private bool _hasChanged;
        private bool _wasReset;

        /// <summary>Takes each setting's present value as its default, and then loads what is stored. That raises no event.</summary>
        /// <param name="store">Where they are kept.</param>
        /// <param name="items">Settings, or menus that hold them, even behind a PIN. Those with no id are left out, as are any added later.</param>
        public StoredSettings(ISettingsStore store, params MenuItem[] items)
        {
            _copies = new StoredCopies(store ?? throw new ArgumentNullException(nameof(store)));
            _values = SettingFinder.FindIn(items ?? throw new ArgumentNullException(nameof(items)));
            RecordWriter longest = new(SettingsFormat.HeaderLength);
            foreach (StoredValue value in _values)
            {
                value.WriteLongestTo(longest);
            }

            if (longest.Length > store.Capacity)
            {
                throw new ArgumentException("These settings need up to " + longest.Length + " bytes, and the store holds " + store.Capacity + ".");
            }

            _stored = SettingsFormat.Encode(_values);
            Load();
            foreach (StoredValue value in _values)
            {
                value.Item.KeepIn(this);
            }
        }

        /// <summary>Whether the settings were loaded, and whether they are saved. Tell the user if it is <see cref="StorageState.Damaged"/>.</summary>
        public StorageState State { get; private set; } = StorageState.Unread;

        internal bool HasWork => State is StorageState.Unread or StorageState.Unsaved || (_hasChanged && State == StorageState.Ok);

        /// <summary>Saves now if anything has changed, as before a deep sleep. It first loads, if that has yet to succeed. This allocates.</summary>
        /// <param name="overwritesDamage">Saves even over damaged data.</param>
        /// <returns>Whether the store now has the settings.</returns>
        public bool Save(bool overwritesDamage = false)
        {
            lock (_copies)
            {
                if (State == StorageState.Unread)
                {
                    Load();
                }

                if (State == StorageState.Unread || (State == StorageState.Damaged && !overwritesDamage))
                {
                    return false;
                }

                _hasChanged = false;
                byte[] data = SettingsFormat.Encode(_values);
                bool isSaved = AreSame(data, _stored) || _copies.Write(data);
                _stored = isSaved ? data : null;
                State = isSaved ? StorageState.Ok : StorageState.Unsaved;
                return isSaved;
            }
        }

        /// <summary>A factory reset: gives each setting its default and saves, even over damaged data. That raises no event.</summary>
        /// <returns>Whether that was saved. If not, it is tried again.</returns>
        public bool Reset()
        {
            lock (_copies)
            {
                foreach (StoredValue value in _values)
                {
                    value.Reset();
                }

                // A store that has yet to be read must not undo this.
                _wasReset = true;
                _stored = _holdsOtherValues ? null : _stored;
                _holdsOtherValues = false;
                return Save(overwritesDamage: true);
            }
        }

        internal void NoteChange() => _hasChanged = true;

        private static bool AreSame(byte[] data, byte[]? other) => other != null && data.Length == other.Length && StartsWith(data, other);

        private static bool StartsWith(byte[] data, byte[] start)
        {
            bool isAlike = data.Length >= start.Length;
            for (int index = 0; isAlike && index < start.Length; index++)
            {
                isAlike = data[index] == start[index];
            }

            return isAlike;
        }

        private bool WasAnyChanged()
        {
            foreach (StoredValue value in _values)
            {
                if (value.WasChanged)
                {
                    return true;
                }
            }

            return false;
        }

        private void Load()
        {
            StorageState state = _copies.Read(out byte[]? data);
            if (state != StorageState.Unread && (_wasReset || state == StorageState.Damaged))
            {
                _stored = null;
                State = _wasReset ? StorageState.Unsaved : state;
                return;
            }

            if (data != null)
            {
                SettingsFormat.Decode(data, _values);
                byte[] loaded = SettingsFormat.Encode(_values);

                // A store may pad its data. An extra record would change the CRC, which is at the start.
                _holdsOtherValues = !StartsWith(data, loaded);

                // The settings count as stored even if the firmware has added or narrowed some, so that a start writes nothing.
                _stored = WasAnyChanged() ? null : loaded;
            }

            State = state;
        }
    }
}
