using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>An item that does something, after a question if it has one.</summary>
    public sealed class ActionItem : MenuItem
    {
        private readonly MenuHandler _action;
        private readonly string? _question;
        private readonly string _no;
        private readonly string _yes;
        private bool _isYes;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="action">What it does.</param>
        /// <param name="question">Asked first, with No selected; null to act at once.</param>
        /// <param name="no">The word for No.</param>
        /// <param name="yes">The word for Yes.</param>
        public ActionItem(string label, MenuHandler action, string? question = null, string no = "No", string yes = "Yes")
            : base(label)
        {
            _action = action ?? throw new ArgumentNullException(nameof(action));
            _question = question;
            _no = no ?? throw new ArgumentNullException(nameof(no));
            _yes = yes ?? throw new ArgumentNullException(nameof(yes));
        }

        internal override bool ActsWhenChosen => _question == null;

        /// <inheritdoc/>
        public override bool Open()
        {
            _isYes = false;
            if (_question == null)
            {
                _action(this);
            }

            return _question != null;
        }

        /// <inheritdoc/>
        public override void WriteOpen(TextLine heading, TextLine value)
        {
            heading.Add(_question ?? Label);
            value.Add(_isYes ? ' ' : '>');
            value.Add(_no);
            value.PadTo(value.Width / 2);
            value.Add(_isYes ? '>' : ' ');
            value.Add(_yes);
            value.PadTo(value.Width);
        }

        /// <inheritdoc/>
        public override MenuItem? HandleKey(Key key, int repeats)
        {
            if (key is not (Key.Enter or Key.Cancel))
            {
                // A key still held from the list must not choose Yes.
                _isYes ^= repeats == 0;
                return this;
            }

            if (key == Key.Enter && _isYes)
            {
                _action(this);
            }

            return null;
        }
    }
}
