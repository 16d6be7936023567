namespace CfLcd.Nano.Widgets
{
    /// <summary>New values for some settings, which are validated and committed as a whole. It holds no lock while a validator runs.</summary>
    internal sealed class Import
    {
        // After this many tries, commit even if values are still changing. Only code changes them
        // that fast, and values set by code are not validated anyway.
        private const int MostTriesBesideChanges = 3;

        private readonly SettingIndex _index;
        private readonly SettingNames _names;
        private readonly SettingValue?[] _given;
        private readonly int[] _lines;

        public Import(SettingIndex index, SettingNames names)
        {
            _index = index;
            _names = names;
            _given = new SettingValue[index.Items.Length];
            _lines = new int[_given.Length];
        }

        /// <summary>The line that gave a setting, or 0.</summary>
        public int LineOf(int position) => _lines[position];

        public void Add(int position, SettingValue value, int line)
        {
            _given[position] = value;
            _lines[position] = line;
        }

        /// <summary>Returns why it is refused, or null once it is committed.</summary>
        public string? Commit()
        {
            for (int tries = 1; ; tries++)
            {
                int imports = Proposal.Commits;
                SettingValue[] present = _index.GetCommitted();
                SettingValue[] proposed = new SettingValue[present.Length];
                for (int position = 0; position < present.Length; position++)
                {
                    proposed[position] = _given[position] ?? present[position];
                }

                string? refusal = FindRefusal(present, proposed);
                if (refusal != null)
                {
                    return refusal;
                }

                // If a value was changed or another import committed meanwhile, validate again.
                lock (Proposal.SetLock)
                {
                    if (imports == Proposal.Commits && (tries >= MostTriesBesideChanges || AreSame(present, _index.GetCommitted())))
                    {
                        Choose(present, proposed);
                        return null;
                    }
                }
            }
        }

        private static bool AreSame(SettingValue[] first, SettingValue[] second)
        {
            bool areSame = true;
            for (int position = 0; areSame && position < first.Length; position++)
            {
                areSame = first[position].IsSameAs(second[position]);
            }

            return areSame;
        }

        private string? FindRefusal(SettingValue[] present, SettingValue[] proposed)
        {
            for (int position = 0; position < present.Length; position++)
            {
                // An unchanged setting's refusal counts only if the import causes it, that is, if its validator accepts the current values.
                string? refusal = Ask(position, proposed);
                if (refusal != null && (!proposed[position].IsSameAs(present[position]) || Ask(position, _index.GetCommitted()) == null))
                {
                    return (_lines[position] == 0 ? string.Empty : "Line " + _lines[position] + ": ") + _names[position] + ": " + refusal;
                }
            }

            return null;
        }

        private string? Ask(int position, SettingValue[] values)
        {
            EditorItem item = _index.Items[position];
            if (item.Validate == null)
            {
                return null;
            }

            Proposal proposal = new(_index, values);
            proposal.Show();
            try
            {
                return item.FindRefusal();
            }
            finally
            {
                proposal.Hide();
            }
        }

        // Commits the given values, and any others that a validator changed in the proposal.
        private void Choose(SettingValue[] present, SettingValue[] proposed)
        {
            Proposal.NoteCommit();
            for (int position = 0; position < proposed.Length; position++)
            {
                if (_given[position] != null || !proposed[position].IsSameAs(present[position]))
                {
                    _index.Items[position].Choose(proposed[position]);
                }
            }
        }
    }
}
