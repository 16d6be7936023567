namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// An editor whose value fits an int. It keeps the committed value apart from the one being edited, and any thread may read
    /// or set it. Another value that code sets takes the place of any edit, and is what Cancel returns to.
    /// </summary>
    public abstract class SettingItem : EditorItem
    {
        private int _current;
        private int _committed;

        /// <summary>Makes the item. Set <see cref="Current"/> in your own constructor.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="min">The lowest value.</param>
        /// <param name="max">The highest value.</param>
        protected SettingItem(string label, int min, int max)
            : base(label)
        {
            Min = _current = _committed = min;
            Max = Check.InRange(max, min, int.MaxValue, nameof(max));
        }

        /// <summary>The value that Enter last kept, or that code last set. An edit in progress never changes it, so control your machine by this.</summary>
        public int Committed
        {
            get
            {
                NoteRead();
                return _committed;
            }
        }

        internal int Min { get; }

        internal int Max { get; }

        /// <summary>
        /// The value that shows. Set while a key is being handled, it is a step of the edit; set at any other time, it is committed too.
        /// One outside the range becomes the nearer end. Setting the value that already shows does nothing.
        /// </summary>
        protected int Current
        {
            get
            {
                if (Proposal.FirstShown != null && Proposal.Find(this) is SettingValue proposed)
                {
                    return proposed.Number;
                }

                NoteRead();
                return _current;
            }

            set
            {
                int wanted = Numbers.Clamp(value, Min, Max);
                if (Proposal.FirstShown != null && Proposal.TryChange(this, wanted, null))
                {
                    return;
                }

                lock (this)
                {
                    if (wanted == _current)
                    {
                        NoteSameValue();
                        return;
                    }

                    _current = wanted;
                    NoteNewValue();
                }
            }
        }

        /// <inheritdoc/>
        protected override bool IsModified => _current != _committed;

        internal override SettingValue GetCommitted() => new(_committed);

        internal override SettingValue GetWidest() => new(Min < 0 ? Min : Max);

        internal override SettingValue? Fit(SettingValue value)
        {
            if (value.Text != null || !CanLoad(value.Number))
            {
                return null;
            }

            int nearest = Numbers.Clamp(value.Number, Min, Max);
            return nearest == value.Number ? value : new SettingValue(nearest);
        }

        /// <summary>Whether a value that other firmware stored is taken. If not, the default stays. By default it must be in the range.</summary>
        /// <param name="value">The stored value.</param>
        protected virtual bool CanLoad(int value) => value >= Min && value <= Max;

        /// <inheritdoc/>
        protected override void Remember()
        {
        }

        /// <inheritdoc/>
        protected override void Restore()
        {
            lock (this)
            {
                _current = _committed;
            }
        }

        private protected override void Show(SettingValue value) => _current = value.Number;

        private protected override bool TryCommitShown()
        {
            bool isNew = _committed != _current;
            _committed = _current;
            return isNew;
        }
    }
}
