namespace CfLcd.Nano
{
    /// <summary>A place on the glass where the module keeps a reading by itself (command 21). A temperature's sensor is identified before each send.</summary>
    internal sealed class LiveSlot : VerifiedSetting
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
        private const int SensorAt = 2;
        private const int DigitsAt = 3;
        private const int ColumnAt = 4;
        private const int RowAt = 5;

        // Index 0 is UnusedLiveSlots, which goes first.
        private const int FirstIndex = 1;

        private readonly KeptSettings _settings;
        private readonly Glass _glass;
        private readonly PacketProtocol _protocol;

        // Whether the slot was refused, or turned off because its sensor is missing. The buffer's text then shows there.
        private bool _isOff;

        private LiveSlot(int slot, KeptSettings settings, Glass glass, PacketProtocol protocol)
            : base(Command.LiveDisplay, FirstIndex + slot)
        {
            _settings = settings;
            _glass = glass;
            _protocol = protocol;
        }

        private bool LacksSensor => this[KindAt] == Temperature && _protocol.Sensors!.IsBarred(this[SensorAt]);

        public static PacketSetting FindOrAdd(KeptSettings settings, Glass glass, PacketProtocol protocol, int slot) =>
            Find(settings, Command.LiveDisplay, FirstIndex + slot) ?? (PacketSetting)settings.Add(new LiveSlot(slot, settings, glass, protocol));

        public static bool IsUsed(KeptSettings settings, int slot) => Find(settings, Command.LiveDisplay, FirstIndex + slot) is { IsKept: true };

        public override long CellsTaken(int row) =>
            !_isOff && this[KindAt] != Nothing && this[RowAt] == row ? ColumnSet.Between(this[ColumnAt], this[ColumnAt] + this[DigitsAt]) : 0;

        public bool ShowsSensor(int index) => this[KindAt] == Temperature && this[SensorAt] == index;

        public override bool AsksFirst(SettingState reason) => this[KindAt] == Temperature;

        public override int Ask(Message request)
        {
            request.Begin(Command.OneWireId, this[SensorAt]);
            return SensorIds.ReplyLength;
        }

        // No command reads a slot back, so it is always sent.
        public override bool IsHeld(Message answer, PacketModel model, SettingState reason)
        {
            _protocol.Sensors!.Judge(answer);
            return false;
        }

        public override void FillRequest(Message request, Message answer)
        {
            if (LacksSensor)
            {
                request.Begin(Command.LiveDisplay, this[0], Nothing);
            }
            else
            {
                request.CopyFrom(this);
            }
        }

        public override void NoteAnswer(bool isRefused)
        {
            _isOff = isRefused || LacksSensor;
            _settings.ReserveOn(_glass);
        }
    }
}
