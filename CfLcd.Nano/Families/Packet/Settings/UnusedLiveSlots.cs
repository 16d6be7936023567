namespace CfLcd.Nano
{
    /// <summary>Turns off the live slots that the application has not used. One stored in the boot state would draw over its text.</summary>
    internal sealed class UnusedLiveSlots : PacketSetting
    {
        private readonly Painter _painter;
        private bool _isPutOff;

        public UnusedLiveSlots(Painter painter, int slotCount)
            : base(Command.LiveDisplay)
        {
            PartCount = slotCount;
            _painter = painter;
            Policy = SettingPolicy.Restored;
        }

        public override int PartCount { get; }

        // Refresh only if the work was put off. Otherwise a refresh could only turn off a slot that the application has set with a raw packet.
        public override bool CanRefresh => _isPutOff;

        public override void AddPart(Protocol protocol, int part, SettingState reason)
        {
            // No command tells where a slot draws, and it may be in the preserved cells.
            _isPutOff = _painter.Glass.Text.HasPreserved;
            if (_isPutOff)
            {
                return;
            }

            if (!LiveSlot.IsUsed(_painter.Settings, part))
            {
                Begin(Command.LiveDisplay, part, LiveSlot.Nothing);
                protocol.AddSetting(this, reason);
            }

            if (part == PartCount - 1 && _painter.IsPastText)
            {
                // A slot may have drawn over the text after the text was sent.
                _painter.Glass.ForgetText();
            }
        }
    }
}
