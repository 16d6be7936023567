using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>One of several words. Down goes to the next, and round to the first.</summary>
    public class ChoiceItem : SettingItem
    {
        private readonly string[] _choices;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="value">The index of the choice to start with.</param>
        /// <param name="choices">The choices, one or more.</param>
        public ChoiceItem(string label, int value, params string[] choices)
            : base(label, 0, choices != null && choices.Length > 0 ? choices.Length - 1 : throw new ArgumentException("choices must hold one or more."))
        {
            _choices = choices;
            Current = Check.InRange(value, 0, choices.Length - 1, nameof(value));
        }

        /// <summary>The index of the choice that shows, with any edit in progress. One set outside the list becomes the nearer end.</summary>
        public int Value
        {
            get => Current;
            set => Current = value;
        }

        // IsModified, Remember and Restore stay declared here, since compiled subclasses call them on this class.

        /// <inheritdoc/>
        protected override bool IsModified => base.IsModified;

        internal string[] Choices => _choices;

        internal override Key Clockwise => Key.Down;

        /// <inheritdoc/>
        public override void WriteValue(TextLine value) => value.Add(_choices[Current]);

        /// <inheritdoc/>
        protected override void Remember() => base.Remember();

        /// <inheritdoc/>
        protected override void Restore() => base.Restore();

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            Current = (Current + _choices.Length - direction) % _choices.Length;
            return _choices.Length > 1;
        }
    }
}
