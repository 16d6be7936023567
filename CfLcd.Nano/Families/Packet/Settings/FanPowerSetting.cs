namespace CfLcd.Nano
{
    /// <summary>The fans' power (command 17). Sending it feeds the fail-safe, which only the application may do.</summary>
    internal sealed class FanPowerSetting : VerifiedSetting
    {
        private readonly KeptSettings _settings;

        private FanPowerSetting(KeptSettings settings)
            : base(Command.FanPower) => _settings = settings;

        public override bool IsHarmfulIfLate => true;

        public static PacketSetting FindOrAdd(KeptSettings settings) => Find(settings, Command.FanPower) ?? (PacketSetting)settings.Add(new FanPowerSetting(settings));

        public override int Ask(Message request)
        {
            request.Begin(Command.ReadFans);
            return FanCommand.ReplyLength;
        }

        // No datasheet says what power a tripped fail-safe reports, so a trip could be mistaken for a restart. While a fail-safe is set or
        // wanted, the driver does not restore the power; the application has to send it regularly anyway.
        public override bool IsHeld(Message answer, PacketModel model, SettingState reason) =>
            answer[FanCommand.FailSafeAt] != 0 || FanFailSafeSetting.FindArmed(_settings) != null ||
            answer.NumberAt(0, PacketReports.FanCount) == NumberAt(0, PacketReports.FanCount);

        public override void NoteRawCommand(int command)
        {
            if (command is Command.FanPower or Command.FanFailSafe)
            {
                Forget();
            }
        }
    }
}
