namespace CfLcd.Nano
{
    /// <summary>Turns off the live slots that the application has not used. One stored in the boot state would draw over its text.</summary>
    internal sealed class UnusedLiveSlots : KeptSetting
    {
        private readonly KeptSettings _settings;

        public UnusedLiveSlots(KeptSettings settings)
            : base(PacketSetting.UnusedLiveSlots)
        {
            _settings = settings;
            Policy = SettingPolicy.Restored;
        }

        public override int PartCount => LiveSlot.Count;

        public override void AddPart(Protocol protocol, int part)
        {
            KeptSetting? slot = _settings.Find(PacketSetting.FirstLiveSlot + part);
            if (slot == null || slot.Policy == SettingPolicy.SentOnce)
            {
                Begin(Command.LiveTemperature, part, LiveSlot.Nothing);
                protocol.AddSetting(this);
            }
        }
    }
}
