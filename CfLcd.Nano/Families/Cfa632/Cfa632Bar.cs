namespace CfLcd.Nano
{
    /// <summary>A bar that the module draws by itself. It takes its cells and two glyph slots.</summary>
    internal sealed class Cfa632Bar : KeptSetting
    {
        public const int Count = 4;

        // The command's data: index, pattern, first column, last column, length, row.
        private const int IndexAt = 0;
        private const int PatternAt = 1;
        private const int FirstColumnAt = 2;
        private const int LastColumnAt = 3;
        private const int LengthAt = 4;
        private const int RowAt = 5;

        public Cfa632Bar(int index)
            : base(Cfa632Setting.FirstBar + index)
        {
        }

        public override int SlotsTaken => IsKept ? 0b11 << (2 * this[IndexAt]) : 0;

        /// <summary>No command removes a bar: it is no longer sent, and text is drawn over it.</summary>
        public void Remove() => Forget();

        public override long CellsTaken(int row) => IsKept && this[RowAt] == row ? ColumnSet.Between(this[FirstColumnAt], this[LastColumnAt] + 1) : 0;

        public override void AddPart(Protocol protocol, int part, SettingState reason)
        {
            StreamProtocol stream = (StreamProtocol)protocol;
            int last = this[LastColumnAt];
            if (last != Cfa632Code.BootScreen || this[LengthAt] > Cfa632Code.SaveBootState || this[FirstColumnAt] == last)
            {
                stream.AddMessage(this);
                return;
            }

            // A last column of 9 followed by a length of 0 to 5 would be a boot screen command if a byte were lost. The bar's
            // last cell is empty here, so shorten the bar and send that cell as a space.
            stream.AddCommand(Cfa632Code.Bar, this[IndexAt], this[PatternAt]);
            stream.Burst.Add(this[FirstColumnAt]);
            stream.Burst.Add(last - 1);
            stream.Burst.Add(this[LengthAt]);
            stream.Burst.Add(this[RowAt]);
            stream.AddCursorPosition(last, this[RowAt]);
            stream.AddPadding(1);
        }
    }
}
