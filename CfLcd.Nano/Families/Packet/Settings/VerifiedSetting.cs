namespace CfLcd.Nano
{
    /// <summary>A setting that could do harm if it were repeated. Healing asks the module first, and sends it only if it has been lost.</summary>
    internal abstract class VerifiedSetting : PacketSetting
    {
        protected VerifiedSetting(int command, int index = 0)
            : base(command, index)
        {
        }

        /// <summary>How the question is sent.</summary>
        public virtual Sending Asking => Sending.Confirmed;

        /// <summary>Whether the question goes first, when it is being sent for this reason.</summary>
        public virtual bool AsksFirst(SettingState reason) => reason != SettingState.New;

        /// <summary>Fills in the question. Returns the least data that its reply carries, or <see cref="PacketExchange.AnyLength"/>.</summary>
        public abstract int Ask(Message request);

        /// <summary>Judges the reply: true if the setting need not be sent.</summary>
        public abstract bool IsHeld(Message answer, PacketModel model, SettingState reason);
    }
}
