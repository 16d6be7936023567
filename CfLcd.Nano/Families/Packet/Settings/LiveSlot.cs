namespace CfLcd.Nano
{
    /// <summary>A place on the glass where the module keeps a reading by itself (command 21).</summary>
    internal sealed class LiveSlot : KeptSetting
    {
        // How many slots there are.
        public const int OnCfa533 = 4;
        public const int OnCfa633 = 8;

        // What a slot shows.
        public const int Nothing = 0;
        public const int FanSpeed = 1;
        public const int Temperature = 2;

        // The command's data: slot, what it shows, sensor or fan, digits, column, row, unit or pulses a turn.
        private const int KindAt = 1;
        private const int DigitsAt = 3;
        private const int ColumnAt = 4;
        private const int RowAt = 5;

        private readonly Painter _painter;

        // The module refuses a slot whose sensor is missing. The buffer's text then shows there.
        private bool _isRefused;

        public LiveSlot(int id, Painter painter)
            : base(id) => _painter = painter;

        public override long CellsTaken(int row) =>
            !_isRefused && this[KindAt] != Nothing && this[RowAt] == row ? ColumnSet.Between(this[ColumnAt], this[ColumnAt] + this[DigitsAt]) : 0;

        public override void NoteAnswer(bool isRefused)
        {
            _isRefused = isRefused;
            _painter.Settings.ReserveOn(_painter.Glass);
        }
    }
}
