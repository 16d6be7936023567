namespace CfLcd.Nano
{
    /// <summary>Turns off the live slots that the application has not used. One stored in the boot state would draw over its text.</summary>
    internal sealed class UnusedLiveSlots : KeptSetting
    {
        private readonly Painter _painter;

        public UnusedLiveSlots(Painter painter)
            : base(PacketSetting.UnusedLiveSlots)
        {
            _painter = painter;
            Policy = SettingPolicy.Restored;
        }

        public override int PartCount => LiveSlot.Count;

        public override void AddPart(Protocol protocol, int part)
        {
            KeptSetting? slot = _painter.Settings.Find(PacketSetting.FirstLiveSlot + part);
            if (slot == null || slot.Policy == SettingPolicy.SentOnce)
            {
                Begin(Command.LiveTemperature, part, LiveSlot.Nothing);
                protocol.AddSetting(this);
            }

            if (part == LiveSlot.Count - 1 && _painter.IsPastText)
            {
                // A slot may have drawn over the text since that was sent.
                _painter.Glass.ForgetText();
            }
        }
    }
}
