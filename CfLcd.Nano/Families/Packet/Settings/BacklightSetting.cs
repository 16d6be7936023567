namespace CfLcd.Nano
{
    /// <summary>Command 14, which sets the LCD's light and the keypad's together. An LCD level that the application has not set is read from the module.</summary>
    internal sealed class BacklightSetting : VerifiedSetting
    {
        // An LCD level that means "leave it as the module has it".
        private const int OwnLevel = 0xFF;
        private const int FactoryLevel = 100;

        private BacklightSetting()
            : base(Command.Backlight) => Begin(Command.Backlight, OwnLevel);

        public int LcdLevel => this[0];

        /// <summary><see cref="Message.None"/> while it follows the LCD's.</summary>
        public int KeypadLevel => Length > 1 ? this[1] : None;

        public static BacklightSetting FindOrAdd(KeptSettings settings) => (BacklightSetting)(Find(settings, Command.Backlight) ?? settings.Add(new BacklightSetting()));

        public override bool AsksFirst(SettingState reason) => LcdLevel == OwnLevel;

        public override int Ask(Message request)
        {
            request.Begin(Command.Status);
            return PacketExchange.AnyLength;
        }

        public override bool IsHeld(Message answer, PacketModel model, SettingState reason) => false;

        public override void FillRequest(Message request, Message answer)
        {
            int ownLevel = answer.Length > (int)StatusField.Backlight ? answer[(int)StatusField.Backlight] : FactoryLevel;
            request.Begin(Command.Backlight, LcdLevel == OwnLevel ? ownLevel : LcdLevel, KeypadLevel);
        }
    }
}
