namespace CfLcd.Nano
{
    /// <summary>A setting of a packet module, known by its command and, where that has several, an index. A plain one needs no subclass.</summary>
    internal class PacketSetting : KeptSetting
    {
        private const int MostIndexes = 16;

        protected PacketSetting(int command, int index = 0)
            : base(IdOf(command, index))
        {
        }

        /// <summary>Whether a value that failed to send could do harm by arriving later. It is then retried as a resend, which queries the module first.</summary>
        public virtual bool IsHarmfulIfLate => false;

        /// <summary>Finds a plain setting. Like each subclass's method of this name, it makes the setting at its first use.</summary>
        public static PacketSetting FindOrAdd(KeptSettings settings, int command, int index) =>
            Find(settings, command, index) ?? (PacketSetting)settings.Add(new PacketSetting(command, index));

        public static PacketSetting? Find(KeptSettings settings, int command, int index = 0) => (PacketSetting?)settings.Find(IdOf(command, index));

        /// <summary>Fills in the command that sets it.</summary>
        /// <param name="request">The command.</param>
        /// <param name="answer">The reply to a <see cref="VerifiedSetting"/>'s question, if one was asked.</param>
        public virtual void FillRequest(Message request, Message answer) => request.CopyFrom(this);

        /// <summary>Called with the module's response to the setting.</summary>
        public virtual void NoteAnswer(bool isRefused)
        {
        }

        /// <summary>Called when the application sends a raw packet, so that the setting can avoid undoing it later.</summary>
        public virtual void NoteRawCommand(int command)
        {
        }

        private static int IdOf(int command, int index) => (PlaceOf(command) * MostIndexes) + index;

        // The order of sending. Pins go before the functions that use them, and any command that is not listed goes last.
        private static int PlaceOf(int command) => command switch
        {
            Command.SetGpio => 0,
            Command.LiveDisplay => 1,
            Command.TemperatureReports => 2,
            Command.FanPower => 3,
            Command.FanFailSafe => 4,
            Command.FanGlitchFilter => 5,
            Command.FanReports => 6,
            Command.Atx => 7,
            Command.KeyReporting => 8,
            Command.KeyLegends => 9,
            _ => 10 + command,
        };
    }
}
