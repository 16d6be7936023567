using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Text that scrolls round a field when it is too long for it, and stands still when it fits.</summary>
    public sealed class Marquee : Widget
    {
        private const int Gap = 3;

        private readonly int _interval;
        private string _text = string.Empty;
        private int _length;
        private bool _scrolls;

        // The index of the first cell shown. Those from the text's length up are the gap.
        private int _first;

        // A voicing mark that shows before that cell, since its kana has scrolled off; else NUL.
        private char _firstMark;
        private long _movedAt = -1;

        // Whether new text has sent it back to the beginning since it last went round.
        private bool _wasCutShort;
        private int _revision;
        private int _shownRevision;

        /// <summary>Makes the marquee.</summary>
        /// <param name="column">Its first column.</param>
        /// <param name="row">Its row.</param>
        /// <param name="width">In cells, 0 to 255.</param>
        /// <param name="text">The text.</param>
        /// <param name="interval">The time for each step of one cell, in milliseconds: 1 to 60,000.</param>
        public Marquee(int column, int row, int width, string text, int interval = 300)
            : base(column, row, width, 1)
        {
            _interval = Check.InRange(interval, 1, 60_000, nameof(interval));
            Text = text;
        }

        /// <summary>The text. New text starts from its beginning, but text that keeps changing goes on from where it is until it has been round.</summary>
        public string Text
        {
            get => _text;
            set
            {
                if (_text != (value ?? throw new ArgumentNullException(nameof(value))))
                {
                    _text = value;
                    _length = value.Length;
                    _scrolls = Screen.Measure(value) > Width;
                    _firstMark = '\0';
                    _revision++;
                    if (_wasCutShort && _scrolls)
                    {
                        RealignPlace();
                        return;
                    }

                    _wasCutShort = _movedAt >= 0 && _scrolls;
                    _first = 0;
                    _movedAt = -1;
                }
            }
        }

        /// <inheritdoc/>
        public override void Draw(Screen screen, long now) => SampleAndPaint(screen, now);

        internal override Change Sample(long now)
        {
            if (_scrolls && _movedAt < 0)
            {
                _movedAt = now;
            }
            else if (_scrolls && Numbers.HasPassed(_movedAt, now, _interval))
            {
                // After a long gap between draws, resume from now instead of catching up.
                _movedAt = Numbers.HasPassed(_movedAt, now, 2 * _interval) ? now : _movedAt + (_interval * 1000L);
                Next(ref _first, ref _firstMark);
                _wasCutShort &= _first != 0;
                _revision++;
            }

            return Replace(ref _shownRevision, _revision);
        }

        internal override void Paint(Screen screen)
        {
            if (!_scrolls)
            {
                screen.Write(Column, Row, _text, Width);
                return;
            }

            char mark = _firstMark;
            for (int cell = 0, index = _first; cell < Width; cell++)
            {
                screen.Write(Column + cell, Row, Next(ref index, ref mark));
            }
        }

        // The old index may be past the end of the new text, or inside one of its characters.
        private void RealignPlace()
        {
            int place = _first < _length + Gap ? _first : _length;
            for (_first = 0; _first < place;)
            {
                Next(ref _first, ref _firstMark);
            }
        }

        private char Next(ref int index, ref char mark)
        {
            char character = mark != '\0' ? mark : index < _length ? Screen.ReadCell(_text, ref index) : '\0';
            mark = WidgetSeam.TakeVoicingMark(ref character);
            if (character != '\0')
            {
                return character;
            }

            index = (index + 1) % (_length + Gap);
            return ' ';
        }
    }
}
