using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>One of several words. Down goes to the next, and round to the first.</summary>
    public class ChoiceItem : EditorItem
    {
        private readonly string[] _choices;
        private int _value;
        private int _old;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="value">The index of the choice to start with.</param>
        /// <param name="choices">The choices, one or more.</param>
        public ChoiceItem(string label, int value, params string[] choices)
            : base(label)
        {
            _choices = choices != null && choices.Length > 0 ? choices : throw new ArgumentException("choices must hold one or more.");
            _value = Check.InRange(value, 0, choices.Length - 1, nameof(value));
        }

        /// <summary>The index of the choice. One set outside the list becomes the nearer end.</summary>
        public int Value
        {
            get => _value;
            set
            {
                _value = Numbers.Clamp(value, 0, _choices.Length - 1);
                Invalidate();
            }
        }

        /// <inheritdoc/>
        protected override bool IsModified => _value != _old;

        internal override Key Clockwise => Key.Down;

        /// <inheritdoc/>
        public override void WriteValue(TextLine value) => value.Add(_choices[_value]);

        /// <inheritdoc/>
        protected override void Remember() => _old = _value;

        /// <inheritdoc/>
        protected override void Restore() => _value = _old;

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            _value = (_value + _choices.Length - direction) % _choices.Length;
            return _choices.Length > 1;
        }
    }
}
