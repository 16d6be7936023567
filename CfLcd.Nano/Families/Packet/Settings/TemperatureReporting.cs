namespace CfLcd.Nano
{
    /// <summary>Which sensors report (command 19). Sending it delays reports until the IDs are read again, so the check queries the module first.</summary>
    internal sealed class TemperatureReporting : VerifiedSetting
    {
        private const int MaskAt = (int)StatusField.TemperatureReports;

        private readonly PacketProtocol _protocol;

        private TemperatureReporting(PacketProtocol protocol)
            : base(Command.TemperatureReports) => _protocol = protocol;

        public static PacketSetting FindOrAdd(KeptSettings settings, PacketProtocol protocol) =>
            Find(settings, Command.TemperatureReports) ?? (PacketSetting)settings.Add(new TemperatureReporting(protocol));

        public override bool AsksFirst(SettingState reason) => base.AsksFirst(reason) && _protocol.Variant.ReportsStatus(MaskAt);

        public override int Ask(Message request)
        {
            request.Begin(Command.Status);
            return PacketExchange.AnyLength;
        }

        // "You cannot store the temperature reporting" (command 4), so a module that still has it has not restarted.
        public override bool IsHeld(Message answer, PacketModel model, SettingState reason) =>
            answer.Length >= MaskAt + sizeof(int) && answer.NumberAt(MaskAt, sizeof(int)) == NumberAt(0, sizeof(int));

        public override void FillRequest(Message request, Message answer)
        {
            _protocol.Sensors?.NoteRestart();
            base.FillRequest(request, answer);
        }

        public override void NoteAnswer(bool isRefused) => _protocol.Sensors?.NoteReporting(isRefused ? 0 : NumberAt(0, sizeof(int)));
    }
}
