using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Writes one row of a <see cref="ListItem"/>.</summary>
    /// <param name="index">The row, from 0 at the top.</param>
    /// <param name="line">An empty line.</param>
    public delegate void RowWriter(int index, TextLine line);

    /// <summary>Handles the row of a <see cref="ListItem"/> that the user has chosen.</summary>
    /// <param name="index">The row, from 0 at the top.</param>
    public delegate void RowHandler(int index);

    /// <summary>A list of any length. It keeps no rows, and asks for those in view at each refresh. A held key speeds up in a long one.</summary>
    public sealed class ListItem : MenuItem
    {
        // After each run of this many repeats, a key moves ten times as far.
        private const int RepeatsForEachSpeed = 12;

        private readonly NumberSource _countSource;
        private readonly RowWriter _write;
        private readonly RowHandler? _choose;
        private MenuStyle? _style;
        private bool _isOpen;
        private int _addedAtTop;
        private int _displacements;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="count">Supplies the number of rows.</param>
        /// <param name="write">Writes one of them.</param>
        /// <param name="choose">Runs when one is chosen, or null. The list stays open.</param>
        public ListItem(string label, NumberSource count, RowWriter write, RowHandler? choose = null)
            : base(label)
        {
            _countSource = count ?? throw new ArgumentNullException(nameof(count));
            _write = write ?? throw new ArgumentNullException(nameof(write));
            _choose = choose;
        }

        /// <summary>For a list with its newest row first: supplies how many have ever been added there, so that the selection stays on its row.</summary>
        public NumberSource? AddedAtTop { get; set; }

        /// <summary>The number of rows when last read, without the Back row.</summary>
        internal int Count { get; private set; }

        /// <summary>The number of rows, with the Back row if there is one.</summary>
        internal int End => _style is { LacksCancel: true } && Count < int.MaxValue ? Count + 1 : Count;

        internal int Selected { get; private set; }

        internal int Top { get; private set; }

        internal override bool ActsWhenChosen => false;

        internal override int Displacements => _displacements;

        /// <inheritdoc/>
        public override void WriteValue(TextLine value) => value.Add('→');

        /// <inheritdoc/>
        public override bool Open()
        {
            Count = ReadCount();
            _addedAtTop = AddedAtTop == null ? 0 : AddedAtTop();
            Selected = Top = 0;
            _isOpen = true;
            return true;
        }

        /// <inheritdoc/>
        public override void Refresh()
        {
            if (_isOpen)
            {
                TryFollowRows();
                Invalidate();
            }
        }

        /// <inheritdoc/>
        public override MenuItem? HandleKey(Key key, int repeats)
        {
            if (key is Key.Up or Key.Down)
            {
                Move(key == Key.Up ? -1 : 1, repeats);
            }
            else if (repeats == 0 && (key is Key.Cancel or Key.Left || (Selected == Count && End > Count)))
            {
                Abandon();
                return null;
            }
            else if (repeats == 0 && TryFollowRows() && Selected < Count)
            {
                _choose?.Invoke(Selected);
            }

            return this;
        }

        /// <inheritdoc/>
        public override void Abandon() => _isOpen = false;

        internal void WriteRow(int index, TextLine line) => _write(index, line);

        /// <summary>Scrolls no more than it takes to show the selection, and to leave no row of the screen empty.</summary>
        internal void BringIntoView(int height) => Top = Numbers.Clamp(Numbers.Clamp(Top, Selected - height + 1, Selected), 0, End > height ? End - height : 0);

        internal override bool NoticeChanges(MenuStyle style)
        {
            _style = style;
            return false;
        }

        internal override bool ActsOn(Key key, KeyLayout layout) => key is Key.Enter or Key.Right && _choose != null && Selected < Count;

        internal override bool UsuallyClosesOn(Key key) => key == Key.Cancel;

        private int ReadCount() => Numbers.Clamp(_countSource(), 0, int.MaxValue);

        // Returns false if the selected row has gone.
        private bool TryFollowRows()
        {
            bool wasOnARow = Selected < Count;
            bool wasEmpty = Count == 0;
            int addedBefore = _addedAtTop;
            Count = ReadCount();
            _addedAtTop = AddedAtTop == null ? 0 : AddedAtTop();
            int shift = wasEmpty ? 0 : _addedAtTop - addedBefore;
            long wanted = wasOnARow || End == Count ? (long)Selected + shift : Count;
            Top += shift;
            Selected = Numbers.Clamp(wanted, 0, wasOnARow && Count > 0 ? Count - 1 : End > 0 ? End - 1 : 0);
            bool isSameRow = Selected == wanted && wasOnARow == Selected < Count;
            _displacements += isSameRow ? 0 : 1;
            return isSameRow;
        }

        private void Move(int direction, int repeats)
        {
            long distance = 1;
            for (int left = repeats; left > RepeatsForEachSpeed && distance * 100 < Count; left -= RepeatsForEachSpeed)
            {
                distance *= 10;
            }

            long next = Selected + (direction * distance);
            bool wraps = _style is { WrapsAround: true } && repeats == 0 && End > 0;
            Selected = wraps ? (int)((next + End) % End) : Numbers.Clamp(next, 0, End > 0 ? End - 1 : 0);
        }
    }
}
