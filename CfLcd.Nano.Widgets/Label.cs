using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Fixed or live text in a field.</summary>
    public sealed class Label : Widget
    {
        private readonly TextSource _source;
        private readonly Alignment _alignment;
        private string _text = string.Empty;

        /// <summary>Makes a label with fixed text.</summary>
        /// <param name="column">Its first column.</param>
        /// <param name="row">Its row.</param>
        /// <param name="width">In cells, 0 to 255.</param>
        /// <param name="text">The text.</param>
        /// <param name="alignment">Where the text sits in the field.</param>
        public Label(int column, int row, int width, string text, Alignment alignment = Alignment.Left)
            : this(column, row, width, text != null ? () => text : throw new ArgumentNullException(nameof(text)), alignment)
        {
        }

        /// <summary>Makes a label with live text.</summary>
        /// <param name="column">Its first column.</param>
        /// <param name="row">Its row.</param>
        /// <param name="width">In cells, 0 to 255.</param>
        /// <param name="source">Supplies the text.</param>
        /// <param name="alignment">Where the text sits in the field.</param>
        public Label(int column, int row, int width, TextSource source, Alignment alignment = Alignment.Left)
            : base(column, row, width, 1)
        {
            _source = source ?? throw new ArgumentNullException(nameof(source));
            _alignment = alignment;
        }

        /// <summary>Whether its text goes through the panel's <see cref="Panel.Translator"/>. Clear it for a name that comes from outside.</summary>
        public bool IsTranslated { get; set; } = true;

        /// <inheritdoc/>
        public override void Draw(Screen screen, long now) => SampleAndPaint(screen, now);

        internal override Change Sample(long now)
        {
            string before = _text;
            _text = _source() ?? string.Empty;
            return _text == before ? Change.None : Change.Some;
        }

        internal override void Paint(Screen screen) => screen.Write(Column, Row, IsTranslated ? Translate(_text) : _text, Width, _alignment);
    }
}
