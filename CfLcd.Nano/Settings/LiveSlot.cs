namespace CfLcd.Nano
{
    /// <summary>A place on the glass where the module keeps a temperature by itself (command 21).</summary>
    internal sealed class LiveSlot : KeptSetting
    {
        public const int Count = 4;

        // What a slot shows.
        public const int Nothing = 0;
        public const int Temperature = 2;

        // The command's data: slot, what it shows, sensor, digits, column, row, unit.
        private const int KindAt = 1;
        private const int DigitsAt = 3;
        private const int ColumnAt = 4;
        private const int RowAt = 5;

        public LiveSlot(int id)
            : base(id)
        {
        }

        public override long CellsTaken(int row) =>
            this[KindAt] != Nothing && this[RowAt] == row ? ColumnSet.Between(this[ColumnAt], this[ColumnAt] + this[DigitsAt]) : 0;
    }
}
