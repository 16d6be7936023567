namespace CfLcd.Nano
{
    /// <summary>The ATX functions (command 28), which the status reply shows.</summary>
    internal sealed class AtxSetting : VerifiedSetting
    {
        private AtxSetting()
            : base(Command.Atx)
        {
        }

        public static PacketSetting FindOrAdd(KeptSettings settings) => Find(settings, Command.Atx) ?? (PacketSetting)settings.Add(new AtxSetting());

        // "Previous and future firmware versions may return fewer or additional bytes" (command 30).
        public override int Ask(Message request)
        {
            request.Begin(Command.Status);
            return PacketExchange.AnyLength;
        }

        public override bool IsHeld(Message answer, PacketModel model, SettingState reason)
        {
            if (answer.Length <= (int)StatusField.Atx)
            {
                // It cannot be verified, so it is sent again only after a sign of a restart.
                return reason != SettingState.MayBeLost;
            }

            // The module may show the polarity that it detected, and a CFA633 shows its watchdog in a spare bit.
            AtxOptions wanted = (AtxOptions)this[0];
            AtxOptions compared = PinCommand.AtxFunctions & ~((wanted & AtxOptions.AutoPolarity) != 0 ? AtxOptions.InvertReset | AtxOptions.InvertPower : 0);
            bool showsSense = model.Has(PacketFeatures.AtxSenseChoice) && answer.Length > (int)StatusField.AtxSense;
            return (((AtxOptions)answer[(int)StatusField.Atx] ^ wanted) & compared) == 0 &&
                (!showsSense || answer[(int)StatusField.AtxSense] == this[PinCommand.AtxSenseAt]);
        }
    }
}
