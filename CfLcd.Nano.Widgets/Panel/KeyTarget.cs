namespace CfLcd.Nano.Widgets
{
    /// <summary>What a key would act on: a message, an open item or the selected row. A message or row that is replaced by one with the same text is the same target.</summary>
    internal sealed class KeyTarget
    {
        private Kind _kind;
        private object? _subject;
        private string _text = string.Empty;
        private int _displacements;

        // Two menus may each have a row called Start.
        private Menu? _menu;

        private enum Kind
        {
            Page,
            Message,
            OpenItem,
            Row,
            ReadOnlyRow,
            Unknown,
        }

        public bool IsPage => _kind == Kind.Page;

        /// <summary>Whether it is a message that has no duration.</summary>
        public bool IsAlarm => _kind == Kind.Message && _subject is PanelMessage { Duration: 0 };

        /// <summary>Whether the last change was a list's selection moving because its row had gone, which no key causes.</summary>
        public bool WasDisplaced { get; private set; }

        public void Forget() => _kind = Kind.Unknown;

        /// <summary>Follows what is showing. Returns whether that is another target.</summary>
        public bool MoveTo(PanelMessage? message, Menu? root)
        {
            WasDisplaced = false;
            if (message != null)
            {
                return MoveTo(Kind.Message, message, message.Text, null);
            }

            if (root == null)
            {
                return MoveTo(Kind.Page, null, string.Empty, null);
            }

            Menu menu = root.Innermost;
            MenuItem? item = menu.OpenItem ?? menu.Rows.SelectedItem;
            Kind kind = menu.OpenItem != null ? Kind.OpenItem : item is { IsReadOnly: true } ? Kind.ReadOnlyRow : Kind.Row;
            int displacements = menu.OpenItem == null ? 0 : menu.OpenItem.Displacements;
            WasDisplaced = kind == _kind && item == _subject && displacements != _displacements;
            _displacements = displacements;
            return MoveTo(kind, item, item == null ? string.Empty : item.Label, menu) || WasDisplaced;
        }

        private bool MoveTo(Kind kind, object? subject, string text, Menu? menu)
        {
            bool isSame = kind == _kind && (subject == _subject || (kind != Kind.OpenItem && text == _text)) && (menu == _menu || menu!.Label == _menu!.Label);
            _kind = kind;
            _subject = subject;
            _text = text;
            _menu = menu;
            return !isSame;
        }
    }
}
