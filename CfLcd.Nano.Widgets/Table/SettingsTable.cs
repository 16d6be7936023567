using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Handles something that happened to a setting.</summary>
    /// <param name="item">The setting.</param>
    public delegate void SettingHandler(EditorItem item);

    /// <summary>
    /// Every setting that has an <see cref="EditorItem.Id"/>, by name and as text, for a network or a backup. Any thread may call, and none
    /// waits for the panel. It ignores PINs, <see cref="MenuItem.IsHidden"/> and <see cref="MenuItem.IsReadOnly"/>: who may write is up to you.
    /// </summary>
    public sealed class SettingsTable
    {
        private const int RoomForComments = 4096;

        // The length of an escaped surrogate pair, and of the longest number, date or address.
        private const int MostForACharacter = 12;
        private const int MostForANumber = 15;

        private readonly SettingIndex _index;
        private readonly SettingNames _names;
        private readonly ChangeQueue _changes;

        /// <summary>Finds the settings.</summary>
        /// <param name="panel">The panel whose Poll raises <see cref="Changed"/>.</param>
        /// <param name="items">Settings, or menus that hold them, even behind a PIN. Those with no id are left out, as are any added later.</param>
        public SettingsTable(Panel panel, params MenuItem[] items)
        {
            _index = new SettingIndex(items);
            _names = new SettingNames(_index);
            _changes = new ChangeQueue(panel ?? throw new ArgumentNullException(nameof(panel)), _index);
            MaxLength = RoomForComments;
            for (int position = 0; position < Count; position++)
            {
                MaxLength += _names[position].Length + (this[position] is TextItem text ? text.Capacity * MostForACharacter : 0) + MostForANumber;
            }
        }

        /// <summary>Raised from the panel's Poll, once for each change to a committed value: by the keypad, code, an import, a load or a reset.</summary>
        public event SettingHandler? Changed
        {
            add => _changes.Add(value);
            remove => _changes.Remove(value);
        }

        /// <summary>How many settings it has.</summary>
        public int Count => _index.Items.Length;

        /// <summary>The most characters that an import may have: 4,096, plus 15 and the length of its name for each setting, plus 12 for each cell of a text.</summary>
        public int MaxLength { get; }

        /// <summary>Returns a setting, in the menus' order.</summary>
        /// <param name="index">From 0 and below <see cref="Count"/>.</param>
        public EditorItem this[int index] => index >= 0 && index < Count ? _index.Items[index] : throw Check.OutOfRange(index, 0, Count - 1, nameof(index));

        /// <summary>Returns a setting, or null if there is none. This allocates.</summary>
        /// <param name="name">Its name in any letter case, or its id in digits.</param>
        public EditorItem? Find(string name)
        {
            int position = _names.Find(name ?? throw new ArgumentNullException(nameof(name)));
            return position < 0 ? null : _index.Items[position];
        }

        /// <summary>Returns a setting's name, kind, range, step, decimals, unit and choices. This allocates.</summary>
        /// <param name="item">One of the table's settings.</param>
        public SettingInfo Describe(EditorItem item) => new(item, _names[PositionOf(item)]);

        /// <summary>Returns a setting's committed value as text, with no quotes; or null for a masked text or a PIN. This allocates.</summary>
        /// <param name="item">One of the table's settings.</param>
        public string? GetText(EditorItem item) => new ValueText(item, _names[PositionOf(item)]).Format(item.GetCommitted()!);

        /// <summary>As <see cref="TryImport"/>, for one setting. The text is only ever its value, so it may come straight from a network. This allocates.</summary>
        /// <param name="item">One of the table's settings.</param>
        /// <param name="text">The value, as <see cref="GetText"/> gives it.</param>
        /// <param name="reason">Why it was refused, or null.</param>
        public bool TrySetText(EditorItem item, string text, out string? reason)
        {
            int position = PositionOf(item);
            ValueText form = new(item, _names[position]);
            SettingValue? value = (text ?? throw new ArgumentNullException(nameof(text))).Length <= MaxLength ? form.Parse(text) : null;
            if (value == null)
            {
                reason = _names[position] + " " + form.Rule + ".";
                return false;
            }

            Import import = new(_index, _names);
            import.Add(position, value, line: 0);
            reason = import.Commit();
            return reason == null;
        }

        /// <summary>Returns a line of <c>name=value</c> for each setting but masked texts and PINs. It is all ASCII. This allocates.</summary>
        public string Export()
        {
            TextBuffer output = new();
            SettingValue[] values = _index.GetCommitted();
            for (int position = 0; position < values.Length; position++)
            {
                if (new ValueText(this[position], _names[position]).Format(values[position]) is string text)
                {
                    output.Add(_names[position] + "=");
                    Quoting.Write(output, text);
                    output.Add('\n');
                }
            }

            return output.ToString();
        }

        /// <summary>
        /// Commits all the lines, or none. Each <see cref="EditorItem.Validate"/> runs on this thread, and sees the whole proposed set in
        /// <c>Value</c>. Settings that are not named stay as they are. This allocates.
        /// </summary>
        /// <param name="text">Lines of <c>name=value</c>, of up to <see cref="MaxLength"/> characters in all.</param>
        /// <param name="reason">The line and the cause if it was refused, or null.</param>
        public bool TryImport(string text, out string? reason)
        {
            Import import = new(_index, _names);
            reason = (text ?? throw new ArgumentNullException(nameof(text))).Length > MaxLength
                ? "The text has " + text.Length + " characters, and the limit is " + MaxLength + "."
                : new ImportReader(_index, _names, import).Read(text) ?? import.Commit();
            return reason == null;
        }

        private int PositionOf(EditorItem item)
        {
            int position = _index.PositionOf(item ?? throw new ArgumentNullException(nameof(item)));
            return position >= 0 ? position : throw new ArgumentException("'" + item.Label + "' is not in this table.");
        }
    }
}
