using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// Keeps every setting that has an <see cref="EditorItem.Id"/> in a store. Give it to <see cref="Panel.Settings"/>, which then saves
    /// each change. Any thread may call.
    /// </summary>
    public sealed class StoredSettings
    {
        // A save is two writes, so at one save an hour a flash rated for 100,000 writes lasts over five years.
        private const int UserFlashIntervalMs = 3_600_000;

        internal readonly SaveSchedule Schedule;

        private readonly StoredValues _values;
        private readonly ISettingsStore _store;
        private readonly UserFlashStore? _flash;

        // Also the lock for a load or save. It comes after the screen's lock, and before the call lock and an item's lock.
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
            _store = store ?? throw new ArgumentNullException(nameof(store));
            _flash = store as UserFlashStore;
            _copies = new StoredCopies(store);
            _values = new StoredValues(items, this);
            Schedule = new SaveSchedule(_values.All) { IntervalMs = _flash != null ? UserFlashIntervalMs : 0 };
            int mostBytes = _values.FindMostBytes();
            if (mostBytes > store.Capacity)
            {
                throw new ArgumentException("These settings need up to " + mostBytes + " bytes, and the store holds " + store.Capacity + ".");
            }

            _stored = _values.Encode(store.Capacity);
            _flash?.TakeScreen();
            Load();
            foreach (StoredValue value in _values.All)
            {
                value.Item.StoreIn(value);
            }
        }

        /// <summary>Whether the settings were loaded, and whether they are saved. Tell the user if it is <see cref="StorageState.Damaged"/>.</summary>
        public StorageState State { get; private set; } = StorageState.Unread;

        /// <summary>
        /// False for a <see cref="UserFlashStore"/> on a module that has no user flash, or on an I²C Matrix Orbital module unless
        /// <see cref="Lk202.AllowsRiskyCommands"/> is set.
        /// </summary>
        public bool CanSave => _flash == null || _flash.CanWrite;

        /// <summary>
        /// How often a panel saves a setting that code keeps changing, in milliseconds. The default is an hour for a <see cref="UserFlashStore"/>,
        /// and otherwise 0, which is each second. An edit at the keypad, an occasional change by code and <see cref="Save"/> do not wait.
        /// </summary>
        public int SaveInterval
        {
            get => Schedule.IntervalMs;
            set => Schedule.IntervalMs = Check.Value(value, 0, int.MaxValue);
        }

        /// <summary>Goes up at each committed change.</summary>
        internal int Changes { get; private set; }

        internal bool HasWork => _hasChanged ? State != StorageState.Damaged : State is StorageState.Unread or StorageState.Unsaved;

        /// <summary>Saves now if anything has changed, as before a deep sleep. It first loads, if that has yet to succeed. This allocates.</summary>
        /// <param name="overwritesDamage">Saves even over damaged data.</param>
        /// <returns>Whether the store now has the settings.</returns>
        public bool Save(bool overwritesDamage = false)
        {
            _flash?.TakeScreen();
            lock (_copies)
            {
                return LoadAndSave(overwritesDamage, isReachable: true);
            }
        }

        /// <summary>A factory reset: gives each setting its default and saves, even over damaged data. That raises no event.</summary>
        /// <returns>Whether that was saved. If not, it is tried again.</returns>
        public bool Reset()
        {
            _flash?.TakeScreen();
            lock (_copies)
            {
                _values.Reset();

                // If the store has not been read yet, a later load must not undo the reset.
                _wasReset = true;
                _stored = _holdsOtherValues || State == StorageState.Unread ? null : _stored;
                _holdsOtherValues = false;
                return LoadAndSave(overwritesDamage: true, isReachable: true);
            }
        }

        /// <summary>Lists the settings that the load did not leave as they were stored, or that break a rule. Call it on the panel's thread. This allocates.</summary>
        /// <param name="problems">One or more kinds. For <see cref="LoadProblem.Invalid"/> it asks each <see cref="EditorItem.Validate"/> now.</param>
        public EditorItem[] Find(LoadProblem problems) => _values.Find(problems);

        internal bool IsSaveDue(long now) => Schedule.IsDue(hasFailed: State != StorageState.Ok, now);

        /// <summary>As <see cref="Save"/>, but it does not wait for a module that is known to be offline.</summary>
        internal void SaveFromPoll(PanelClock clock)
        {
            long start = clock.Read();
            Schedule.BeginTry(start);
            _flash?.TakeScreen();
            lock (_copies)
            {
                LoadAndSave(overwritesDamage: false, isReachable: _flash is not { IsOffline: true });
            }

            Schedule.EndTry(State, mayHaveWritten: State == StorageState.Unsaved && _flash is not { WasRead: false }, start, clock.Read());
        }

        internal void NoteChange(bool isByCode)
        {
            Changes++;
            Schedule.NoteChange(isByCode);
            _hasChanged = true;
        }

        private bool LoadAndSave(bool overwritesDamage, bool isReachable)
        {
            if (State == StorageState.Unread && isReachable)
            {
                Load();
            }

            // After a reset, nothing that the store may hold is wanted.
            if ((State == StorageState.Unread && !_wasReset) || (State == StorageState.Damaged && !overwritesDamage))
            {
                return false;
            }

            _hasChanged = false;
            byte[] data = _values.Encode(_store.Capacity);
            bool isSaved = ByteArrays.AreSame(data, _stored) || (isReachable && _copies.Write(data));
            _stored = isSaved ? data : null;
            State = isSaved ? StorageState.Ok : State == StorageState.Unread ? State : StorageState.Unsaved;
            return isSaved;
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
                _values.Decode(data);
                byte[] loaded = _values.Encode(_store.Capacity);
                _holdsOtherValues = !ByteArrays.AreSame(data, loaded);

                // The settings count as stored even if the firmware has added or narrowed some, so that a start writes nothing.
                _stored = _holdsOtherValues && _values.WasAnyChosen() ? null : loaded;
            }

            State = state;
        }
    }
}
