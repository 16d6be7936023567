using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Finds a table's settings by name or by id.</summary>
    internal sealed class SettingNames
    {
        private const int LongestId = 4;

        private readonly SettingIndex _index;
        private readonly string[] _names;
        private readonly string[] _folded;

        public SettingNames(SettingIndex index)
        {
            _index = index;
            _names = new string[index.Items.Length];
            _folded = new string[_names.Length];
            for (int position = 0; position < _names.Length; position++)
            {
                EditorItem item = index.Items[position];
                string name = item.Name == null ? item.Id.ToString() : IsName(item.Name) ? item.Name
                    : throw new ArgumentException("'" + item.Label + "' has the name '" + item.Name + "'. A name is ASCII letters, digits and _-./, and not only digits.");
                string folded = Words.Fold(name);
                for (int earlier = 0; earlier < position; earlier++)
                {
                    if (_folded[earlier] == folded)
                    {
                        throw new ArgumentException("'" + index.Items[earlier].Label + "' and '" + item.Label + "' both have the name '" + name + "'.");
                    }
                }

                _names[position] = name;
                _folded[position] = folded == name ? name : folded;
            }
        }

        public string this[int position] => _names[position];

        /// <summary>Returns a setting's position, or -1.</summary>
        /// <param name="name">Its name in any case, or its id.</param>
        /// <param name="likely">Where to look first.</param>
        public int Find(string name, int likely = 0)
        {
            string folded = Words.Fold(name);
            for (int step = 0; step < _folded.Length; step++)
            {
                if (_folded[(likely + step) % _folded.Length] == folded)
                {
                    return (likely + step) % _folded.Length;
                }
            }

            return _index.PositionOf(NumberText.ParseDigits(folded, 1, LongestId));
        }

        private static bool IsName(string name)
        {
            bool hasMoreThanDigits = false;
            foreach (char character in name.ToCharArray())
            {
                if (character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or '-' or '.' or '/')
                {
                    hasMoreThanDigits = true;
                }
                else if (character is < '0' or > '9')
                {
                    return false;
                }
            }

            return hasMoreThanDigits;
        }
    }
}
