namespace CfLcd.Nano.Widgets
{
    /// <summary>One setting that has an id: its default, what a load did to it, and how often it may cause a save.</summary>
    internal sealed class StoredValue
    {
        public readonly EditorItem Item;
        public readonly int Id;
        public readonly WearBudget Budget = new();

        private readonly StoredSettings _owner;
        private readonly SettingValue _default;
        private readonly int _timesChosenAtStart;
        private LoadProblem _problem;

        // Whether, and how often, code has set the value that the item already had.
        private bool _wasSetBeforeAnyRead;
        private bool _wasSetOnce;
        private bool _wasSetAgain;

        /// <summary>Takes the item's committed value as its default.</summary>
        public StoredValue(EditorItem item, StoredSettings owner)
        {
            Item = item;
            Id = item.Id;
            _owner = owner;
            _default = item.GetCommitted()!;
            _timesChosenAtStart = item.TimesChosen;
        }

        /// <summary>Whether the user or the application has chosen its value since the start.</summary>
        /// <remarks>
        /// Setting the value that it has may be a choice, such as turning off a pump whose default is off, or only a clamp that writes
        /// back what it read. It is a choice if nothing had read the value. Clamps repeat, so it is also one if a toggle or choice is set just once.
        /// </remarks>
        public bool WasChosen => Item.TimesChosen != _timesChosenAtStart || _wasSetBeforeAnyRead || (Item is ChoiceItem && _wasSetOnce && !_wasSetAgain);

        public void NoteSameValue(bool wasRead)
        {
            _wasSetBeforeAnyRead |= !wasRead;
            _wasSetAgain = _wasSetOnce;
            _wasSetOnce = true;
        }

        /// <summary>Any thread may call.</summary>
        public void NoteChange(bool isByCode)
        {
            if (isByCode)
            {
                Budget.NoteChange();
            }

            _owner.NoteChange(isByCode);
        }

        /// <summary>Loads the stored value, if any, unless the user or the application chose a value while the store could not be read.</summary>
        public void Load(SettingValue? stored)
        {
            SettingValue? fitted = stored == null ? null : Item.Fit(stored);

            // The item's own lock, so that another thread's change comes wholly before or after.
            lock (Item)
            {
                if (WasChosen)
                {
                    return;
                }

                _problem = stored == null ? LoadProblem.Missing : fitted == null ? LoadProblem.Defaulted : fitted != stored ? LoadProblem.Clamped : LoadProblem.None;
                if (fitted != null)
                {
                    Item.Load(fitted);
                }
            }
        }

        public void Reset()
        {
            _problem = LoadProblem.None;
            Item.Load(_default);
        }

        // An edit in progress is not yet the setting's value.
        public bool Has(LoadProblem problems) =>
            (problems & _problem) != 0 || ((problems & LoadProblem.Invalid) != 0 && !Item.IsEditing && Item.Validate?.Invoke(Item) != null);
    }
}
