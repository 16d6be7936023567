namespace CfLcd.Nano
{
    /// <summary>A bar that the module draws by itself. It takes its cells and two glyph slots.</summary>
    internal sealed class Cfa632Bar : KeptSetting
    {
        public const int Count = 4;

        // The command's data: index, pattern, first column, last column, length, row.
        private const int IndexAt = 0;
        private const int FirstColumnAt = 2;
        private const int LastColumnAt = 3;
        private const int RowAt = 5;

        public Cfa632Bar(int index)
            : base(Cfa632Setting.FirstBar + index)
        {
        }

        public override int SlotsTaken => IsShown ? 0b11 << (2 * this[IndexAt]) : 0;

        private bool IsShown => Policy != SettingPolicy.SentOnce;

        /// <summary>No command removes a bar: it is no longer sent, and text is drawn over it.</summary>
        public void Remove()
        {
            Policy = SettingPolicy.SentOnce;
            State = SettingState.Sent;
        }

        public override long CellsTaken(int row) => IsShown && this[RowAt] == row ? ColumnSet.Between(this[FirstColumnAt], this[LastColumnAt] + 1) : 0;
    }
}
