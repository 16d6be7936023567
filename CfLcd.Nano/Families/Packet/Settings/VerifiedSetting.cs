namespace CfLcd.Nano
{
    /// <summary>
    /// A setting that could do harm if it were repeated. Before a resend the driver queries the
    /// module, and writes the setting only if it has been lost.
    /// </summary>
    internal abstract class VerifiedSetting : PacketSetting
    {
        protected VerifiedSetting(int command, int index = 0)
            : base(command, index)
        {
        }

        /// <summary>How the question is sent.</summary>
        public virtual Sending Asking => Sending.Confirmed;

        /// <summary>Whether to query the module first, given the reason that the setting is being sent.</summary>
        public virtual bool AsksFirst(SettingState reason) => reason != SettingState.New;

        /// <summary>Fills in the question. Returns the least data that its reply carries, or <see cref="PacketExchange.AnyLength"/>.</summary>
        public abstract int Ask(Message request);

        /// <summary>Judges the reply: true if the setting need not be sent.</summary>
        public abstract bool IsHeld(Message answer, PacketModel model, SettingState reason);
    }
}
