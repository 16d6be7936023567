using System.Threading;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Judges the value in an editor.</summary>
    /// <param name="item">The editor.</param>
    /// <returns>Null to accept it, or why it is refused.</returns>
    public delegate string? Validator(EditorItem item);

    /// <summary>
    /// A setting. Choosing it opens an editor, in which Up and Down change the value at once, Enter keeps
    /// the change and Cancel puts the old value back. Setting the value in code raises no event.
    /// Derive from <see cref="SettingItem"/> if the value fits an int.
    /// </summary>
    public abstract class EditorItem : MenuItem
    {
        // The thread that last gave it a key, and whether that key is still being handled.
        private Thread? _keyThread;
        private bool _isTakingKey;

        // Shown in place of the label until the next key.
        private string? _refusal;

        private int _id;
        private StoredValue? _storage;

        // Whether the value has been read since it was put in a store. Until then, setting it cannot be a write-back.
        private bool _wasRead;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        protected EditorItem(string label)
            : base(label)
        {
        }

        /// <summary>Raised at each step of an edit, and when Cancel undoes one. Use it for a preview. A value set from it is part of the edit.</summary>
        public event MenuHandler? Changed;

        /// <summary>Raised when Enter keeps a value that differs from the old one. The value has been committed by then.</summary>
        public event MenuHandler? Accepted;

        /// <summary>Raised on the thread that commits, under the item's lock.</summary>
        internal event SettingHandler? CommitMade;

        /// <summary>Whether its editor is open, so that the value may yet be cancelled.</summary>
        public bool IsEditing { get; private set; }

        /// <summary>
        /// What <see cref="StoredSettings"/> knows it by, 1 to 8191; 0, the default, for not stored. Never give an old id to another setting.
        /// </summary>
        public int Id
        {
            get => _id;
            set => _id = Check.Value(value, 0, 8191);
        }

        /// <summary>What a <see cref="SettingsTable"/> calls it: ASCII letters, digits and <c>_-./</c>, but not only digits. If it is null, the default, its id is used.</summary>
        public string? Name { get; set; }

        /// <summary>
        /// Asked when Enter would keep a new value. If it refuses, its message shows in place of the label and the editor stays open.
        /// A <see cref="SettingsTable"/> also asks it about an import, on the importing thread.
        /// </summary>
        public Validator? Validate { get; set; }

        /// <summary>How often the user or the application has chosen its value. A late load must not overwrite a chosen value.</summary>
        internal int TimesChosen { get; private set; }

        internal override bool ActsWhenChosen => false;

        internal override Key Clockwise => Key.Up;

        /// <summary>The part that Up and Down change, from 0. Left and Right move it.</summary>
        protected int Part { get; private set; }

        /// <summary>How many parts the value has, such as 2 for hours and minutes.</summary>
        protected virtual int PartCount => 1;

        /// <summary>Whether the value differs from the one that <see cref="Remember"/> kept.</summary>
        protected abstract bool IsModified { get; }

        /// <summary>Whether a value that is set now is a step of the user's edit, and not a new value from the application.</summary>
        private protected bool IsCalledByKey => _isTakingKey && IsEditing && _keyThread == Thread.CurrentThread;

        /// <inheritdoc/>
        public override bool Open()
        {
            Part = 0;
            Remember();
            _refusal = null;
            IsEditing = true;
            return true;
        }

        /// <inheritdoc/>
        public override void WriteOpen(TextLine heading, TextLine value)
        {
            heading.Add(_refusal ?? Label);
            WriteEditor(value);

            // With only one part the cursor cannot bring the rest into view, so the line is left to scroll.
            if (PartCount == 1 && value.Length > value.Width)
            {
                value.Cursor = TextLine.NoCursor;
            }
        }

        /// <inheritdoc/>
        public override MenuItem? HandleKey(Key key, int repeats)
        {
            bool wasTakingKey = BeginKey();
            try
            {
                return Edit(key, repeats) ? this : null;
            }
            finally
            {
                _isTakingKey = wasTakingKey;
            }
        }

        /// <inheritdoc/>
        public override void Abandon()
        {
            bool wasEditing = IsEditing;
            IsEditing = false;
            if (wasEditing && IsModified)
            {
                Restore();
                RaiseChanged();
            }
        }

        internal void StoreIn(StoredValue storage)
        {
            _storage = storage;
            _wasRead = false;
        }

        /// <summary>Null if this kind of item cannot be stored.</summary>
        internal virtual SettingValue? GetCommitted() => null;

        /// <summary>Of the values that keys can give it, the one that takes most room in a store.</summary>
        internal virtual SettingValue? GetWidest() => null;

        /// <summary>Returns the value itself if the item can hold it, otherwise the nearest that it can hold, or null if there is none.</summary>
        internal virtual SettingValue? Fit(SettingValue value) => null;

        /// <summary>Commits a value that fits, in place of any edit.</summary>
        internal void Load(SettingValue value)
        {
            lock (this)
            {
                Show(value);
                Invalidate();
                Commit(isByCode: false);
            }
        }

        /// <summary>As <see cref="Load"/>, but counts as the application's choice. If the value is already the committed one, any edit continues.</summary>
        internal void Choose(SettingValue value)
        {
            lock (this)
            {
                TimesChosen++;
                if (!value.IsSameAs(GetCommitted()!))
                {
                    Show(value);
                    Invalidate();
                    Commit(isByCode: true);
                }
            }
        }

        /// <summary>Why the value that shows may not be committed, or null if it may.</summary>
        internal string? FindRefusal() => Validate?.Invoke(this) ?? FindOwnRefusal();

        /// <summary>Why the item's built-in rule refuses the value that shows, or null. Neither <see cref="Validate"/> nor code can bypass that rule.</summary>
        internal virtual string? FindOwnRefusal() => null;

        /// <summary>Calls <see cref="HandleKey"/>, so that a value which an override sets also counts as part of the edit.</summary>
        internal MenuItem? TakeKey(Key key, int repeats)
        {
            bool wasTakingKey = BeginKey();
            try
            {
                return HandleKey(key, repeats);
            }
            finally
            {
                _isTakingKey = wasTakingKey;
            }
        }

        internal override bool ActsOn(Key key, KeyLayout layout) =>
            key == Key.Enter && (layout == KeyLayout.SixKeys || StepThroughParts(key, canStepBack: false) == Key.Enter);

        /// <summary>With no Left and Right keys, Enter and Cancel step through the parts before they end the edit.</summary>
        internal virtual Key StepThroughParts(Key key, bool canStepBack) =>
            key == Key.Enter && Part < PartCount - 1 ? Key.Right : key == Key.Cancel && Part > 0 && canStepBack ? Key.Left : key;

        /// <summary>Keeps the value that an edit begins with.</summary>
        protected abstract void Remember();

        /// <summary>Puts back the value that the edit began with.</summary>
        protected abstract void Restore();

        /// <summary>Steps the value, or its <see cref="Part"/>.</summary>
        /// <param name="direction">1 for up, -1 for down.</param>
        /// <param name="repeats">How often the key has repeated, for speeding up.</param>
        /// <returns>Whether it changed.</returns>
        protected abstract bool Adjust(int direction, int repeats);

        /// <summary>Writes the value as it is edited, and sets the line's cursor. By default that is the row's value, with the cursor at its start.</summary>
        /// <param name="value">An empty line.</param>
        protected virtual void WriteEditor(TextLine value)
        {
            WriteValue(value);
            value.Cursor = 0;
        }

        /// <summary>Replaces the value that shows. The caller holds the item's lock, as for the next four.</summary>
        private protected virtual void Show(SettingValue value)
        {
        }

        /// <summary>Copies the value that shows to the committed one. Returns whether that changed it.</summary>
        private protected virtual bool TryCommitShown() => false;

        /// <summary>Call when code has set another value than the one that showed.</summary>
        private protected void NoteNewValue()
        {
            Invalidate();
            if (!IsCalledByKey)
            {
                CommitChoice(isByCode: true);
            }
        }

        /// <summary>Call when code has set the value that already shows.</summary>
        private protected void NoteSameValue()
        {
            if (!IsEditing)
            {
                _storage?.NoteSameValue(_wasRead);
            }
        }

        private protected void CommitChoice(bool isByCode)
        {
            TimesChosen += FindOwnRefusal() == null ? 1 : 0;
            Commit(isByCode);
        }

        private protected void NoteRead() => _wasRead = true;

        private protected void MoveTo(int part) => Part = Numbers.Clamp(part, 0, PartCount - 1);

        private protected void RaiseChanged() => Changed?.Invoke(this);

        private void Commit(bool isByCode)
        {
            if (FindOwnRefusal() == null && TryCommitShown())
            {
                _storage?.NoteChange(isByCode);
                CommitMade?.Invoke(this);
            }
        }

        private bool BeginKey()
        {
            bool wasTakingKey = _isTakingKey;
            _keyThread = Thread.CurrentThread;
            _isTakingKey = true;
            return wasTakingKey;
        }

        // Returns whether the editor stays open.
        private bool Edit(Key key, int repeats)
        {
            _refusal = null;
            switch (key)
            {
                case Key.Enter:
                    return !TryAccept();

                case Key.Cancel:
                    Abandon();
                    return false;

                case Key.Left or Key.Right:
                    MoveTo(Part + (key == Key.Left ? -1 : 1));
                    return true;

                default:
                    if (Adjust(key == Key.Up ? 1 : -1, repeats))
                    {
                        RaiseChanged();
                    }

                    return true;
            }
        }

        private bool TryAccept()
        {
            bool wasModified = false;
            for (bool isJudged = false; !isJudged;)
            {
                // A validator may end the edit, which leaves nothing modified, or begin a new edit, which must stay open.
                int timesOpened = TimesOpened;
                int imports = Proposal.Commits;
                string? refusal = IsModified ? FindRefusal() : null;
                _refusal = IsEditing ? refusal : null;
                if (_refusal != null || (IsEditing && TimesOpened != timesOpened))
                {
                    return false;
                }

                wasModified = IsModified;
                isJudged = TryEndEdit(wasModified, imports);
            }

            if (wasModified)
            {
                Accepted?.Invoke(this);
            }

            return true;
        }

        // Returns false if an import has changed the settings since the edit was judged.
        private bool TryEndEdit(bool wasModified, int imports)
        {
            lock (Proposal.SetLock)
            {
                if (imports != Proposal.Commits)
                {
                    return false;
                }

                lock (this)
                {
                    IsEditing = false;
                    if (wasModified)
                    {
                        CommitChoice(isByCode: false);
                    }
                }

                return true;
            }
        }
    }
}
