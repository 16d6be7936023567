namespace CfLcd.Nano
{
    /// <summary>The fans' fail-safe (command 25). Sending it again would restart its timer.</summary>
    internal sealed class FanFailSafeSetting : VerifiedSetting
    {
        private FanFailSafeSetting()
            : base(Command.FanFailSafe)
        {
        }

        private int Fans => this[0];

        public static PacketSetting FindOrAdd(KeptSettings settings) => Find(settings, Command.FanFailSafe) ?? (PacketSetting)settings.Add(new FanFailSafeSetting());

        /// <summary>The fail-safe that the application has set, or null if it covers no fan.</summary>
        public static FanFailSafeSetting? FindArmed(KeptSettings settings) =>
            Find(settings, Command.FanFailSafe) is FanFailSafeSetting failSafe && failSafe.Fans != 0 ? failSafe : null;

        public override int Ask(Message request)
        {
            request.Begin(Command.ReadFans);
            return FanCommand.ReplyLength;
        }

        public override bool IsHeld(Message answer, PacketModel model, SettingState reason) => answer[FanCommand.FailSafeAt] == Fans;

        public override void NoteRawCommand(int command)
        {
            if (command == Command.FanFailSafe)
            {
                Forget();
            }
        }
    }
}
