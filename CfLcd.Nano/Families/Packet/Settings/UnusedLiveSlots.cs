namespace CfLcd.Nano
{
    /// <summary>Turns off the live slots that the application has not used. One stored in the boot state would draw over its text.</summary>
    internal class UnusedLiveSlots : KeptSetting
    {
        private readonly Painter _painter;
        private bool _isPutOff;

        public UnusedLiveSlots(Painter painter)
            : base(PacketSetting.UnusedLiveSlots)
        {
            _painter = painter;
            Policy = SettingPolicy.Restored;
        }

        public override int PartCount => LiveSlot.OnCfa533;

        // Once they have been turned off, the check would only turn off a slot that the application has set with a raw packet.
        public override bool CanRefresh => _isPutOff;

        public override void AddPart(Protocol protocol, int part, SettingState reason)
        {
            // No command tells where a slot draws, and it may be in the cells that are to be left alone.
            _isPutOff = _painter.Glass.Text.HasKeptCells;
            if (_isPutOff)
            {
                return;
            }

            KeptSetting? slot = _painter.Settings.Find(PacketSetting.FirstLiveSlot + part);
            if (slot == null || slot.Policy == SettingPolicy.SentOnce)
            {
                Begin(Command.LiveDisplay, part, LiveSlot.Nothing);
                protocol.AddSetting(this, reason);
            }

            if (part == PartCount - 1 && _painter.IsPastText)
            {
                // A slot may have drawn over the text since that was sent.
                _painter.Glass.ForgetText();
            }
        }

        /// <summary>A class of its own, because a field for the count would cost every CFA533 heap.</summary>
        internal sealed class OnCfa633 : UnusedLiveSlots
        {
            public OnCfa633(Painter painter)
                : base(painter)
            {
            }

            public override int PartCount => LiveSlot.OnCfa633;
        }
    }
}
