namespace CfLcd.Nano.Widgets
{
    /// <summary>New values for some settings, which are judged and committed as a whole. It holds no lock while a rule runs.</summary>
    internal sealed class Import
    {
        // Only code changes a value more often than this, and no rule binds code.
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

                // If the operator or another import came first, the rules are asked again.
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
                // A setting that stays as it is can object only to what this import would break.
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

        // A rule may have set values of its own.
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
