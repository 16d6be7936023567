namespace CfLcd.Nano
{
    /// <summary>A place on the glass where the module keeps a reading by itself (command 21).</summary>
    internal sealed class LiveSlot : PacketSetting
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

        // Index 0 is UnusedLiveSlots, which goes first.
        private const int FirstIndex = 1;

        private readonly KeptSettings _settings;
        private readonly Glass _glass;

        // The module refuses a slot whose sensor is missing. The buffer's text then shows there.
        private bool _isRefused;

        private LiveSlot(int slot, KeptSettings settings, Glass glass)
            : base(Command.LiveDisplay, FirstIndex + slot)
        {
            _settings = settings;
            _glass = glass;
        }

        public static PacketSetting FindOrAdd(KeptSettings settings, Glass glass, int slot) =>
            Find(settings, Command.LiveDisplay, FirstIndex + slot) ?? (PacketSetting)settings.Add(new LiveSlot(slot, settings, glass));

        public static bool IsUsed(KeptSettings settings, int slot) => Find(settings, Command.LiveDisplay, FirstIndex + slot) is { IsKept: true };

        public override long CellsTaken(int row) =>
            !_isRefused && this[KindAt] != Nothing && this[RowAt] == row ? ColumnSet.Between(this[ColumnAt], this[ColumnAt] + this[DigitsAt]) : 0;

        public override void NoteAnswer(bool isRefused)
        {
            _isRefused = isRefused;
            _settings.ReserveOn(_glass);
        }
    }
}
