namespace CfLcd.Nano.Widgets
{
    /// <summary>One setting's value as a person writes it.</summary>
    internal sealed class ValueText
    {
        private readonly EditorItem _item;
        private readonly SettingInfo _info;

        public ValueText(EditorItem item, string name)
        {
            _item = item;
            _info = new SettingInfo(item, name);
        }

        public bool IsFreeText => _info.Kind is SettingKind.Text or SettingKind.Secret;

        /// <summary>What a valid text is, to follow the setting's name. It never repeats what was given, which may be a secret.</summary>
        public string Rule => _info.Kind switch
        {
            SettingKind.Number when _item is NumberItem =>
                "must be a number from " + Format(_info.Min) + " to " + Format(_info.Max) + " in steps of " + Format(_info.Step),
            SettingKind.Number => "must be a whole number from " + Format(_info.Min) + " to " + Format(_info.Max) + " that it can take",
            SettingKind.Toggle => "must be on or off",
            SettingKind.Choice => "must be one of: " + ListChoices(),
            SettingKind.Time => "must be a time from 00:00 to 23:59",
            SettingKind.Date => "must be a date as year-month-day, such as 2027-06-30",
            SettingKind.Address => "must be four numbers from 0 to 255 with dots between",
            _ => ((TextItem)_item).HoldsPin ? "must be 1 to 12 digits" : "must have at most " + _info.Max + " characters",
        };

        /// <summary>Returns null for a secret.</summary>
        public string? Format(SettingValue value)
        {
            int number = value.Number;
            return _info.Kind switch
            {
                SettingKind.Number => Format(number),
                SettingKind.Toggle => number == 1 ? "on" : "off",
                SettingKind.Choice => _info.Choices[number],
                SettingKind.Time => Pad(number / 60, 2) + ":" + Pad(number % 60, 2),
                SettingKind.Date => Pad(number / 10_000, 4) + "-" + Pad(number / 100 % 100, 2) + "-" + Pad(number % 100, 2),
                SettingKind.Address => AddressItem.Format(number),
                SettingKind.Text => value.Text,
                _ => null,
            };
        }

        /// <summary>Returns null unless the setting can hold exactly that value.</summary>
        public SettingValue? Parse(string text)
        {
            SettingValue? value = IsFreeText ? new SettingValue(text.TrimEnd(' ')) : TryParse(text, out int number) ? new SettingValue(number) : null;
            return value != null && _item.Fit(value) == value ? value : null;
        }

        private static string Pad(int number, int digits) => NumberText.Format(number, minDigits: digits);

        // Also accepts :00 for the seconds, which a spreadsheet adds.
        private static int ParseTime(string[] parts)
        {
            bool isWhole = parts.Length == 2 || (parts.Length == 3 && parts[2] == "00");
            int hour = NumberText.ParseDigits(parts[0], 1, 2);
            int minute = isWhole ? NumberText.ParseDigits(parts[1], 2, 2) : -1;
            return hour < 0 || minute is < 0 or > 59 ? -1 : (hour * 60) + minute;
        }

        private static int ParseDate(string[] parts)
        {
            int year = parts.Length == 3 ? NumberText.ParseDigits(parts[0], 4, 4) : -1;
            int month = year < 0 ? -1 : NumberText.ParseDigits(parts[1], 1, 2);
            int day = month < 0 ? -1 : NumberText.ParseDigits(parts[2], 1, 2);
            return day < 0 ? -1 : (year * 10_000) + (month * 100) + day;
        }

        private string Format(int number) => NumberText.Format(number, _info.Decimals);

        private bool TryParse(string text, out int number)
        {
            string trimmed = Words.Trim(text);
            number = 0;
            switch (_info.Kind)
            {
                case SettingKind.Number:
                    return TryParseNumber(trimmed, out number);
                case SettingKind.Address:
                    return AddressItem.TryParse(trimmed, out number);
                case SettingKind.Choice:
                    number = FindChoice(text);
                    return number >= 0;
                default:
                    number = trimmed.Length == 0 ? -1
                        : _info.Kind == SettingKind.Toggle ? ParseToggle(trimmed)
                        : _info.Kind == SettingKind.Time ? ParseTime(trimmed.Split(':'))
                        : ParseDate(trimmed.Split('-'));
                    return number >= 0;
            }
        }

        private bool TryParseNumber(string text, out int number)
        {
            bool isNumber = NumberText.TryParse(text, _info.Decimals, out long value, out bool isTooFine);
            number = (int)value;
            return isNumber && !isTooFine && value >= _info.Min && value <= _info.Max && (_item is not NumberItem stepped || stepped.IsOnAStep(value));
        }

        // The exported words "on" and "off" take priority over the toggle's own words.
        private int ParseToggle(string text)
        {
            string word = Words.Fold(text);
            int own = word == "on" ? 1 : word == "off" ? 0 : FindChoice(text);
            return own >= 0 ? own : word == "true" || word == "yes" || word == "1" ? 1 : word == "false" || word == "no" || word == "0" ? 0 : -1;
        }

        // An exact match wins, since mW is not MW. A match that ignores case must be unique.
        private int FindChoice(string text)
        {
            string[] choices = _info.Choices;
            int present = ((SettingItem)_item).Committed;
            string folded = Words.Fold(text);
            int match = -1;
            int matches = 0;
            for (int step = 0; step < choices.Length; step++)
            {
                int index = (present + step) % choices.Length;
                if (choices[index] == text)
                {
                    return index;
                }

                if (Words.Fold(choices[index]) == folded)
                {
                    match = index;
                    matches++;
                }
            }

            return matches == 1 ? match : -1;
        }

        private string ListChoices()
        {
            TextBuffer list = new();
            for (int index = 0; index < _info.Choices.Length; index++)
            {
                list.Add((index > 0 ? ", " : string.Empty) + _info.Choices[index]);
            }

            return list.ToString();
        }
    }
}
