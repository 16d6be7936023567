namespace CfLcd.Nano
{
    /// <summary>Which sensors report (command 19). Each time that it is sent, their IDs are checked.</summary>
    internal sealed class TemperatureReporting : PacketSetting
    {
        private readonly PacketProtocol _protocol;

        private TemperatureReporting(PacketProtocol protocol)
            : base(Command.TemperatureReports) => _protocol = protocol;

        public static PacketSetting FindOrAdd(KeptSettings settings, PacketProtocol protocol) =>
            Find(settings, Command.TemperatureReports) ?? (PacketSetting)settings.Add(new TemperatureReporting(protocol));

        public override void NoteAnswer(bool isRefused) => _protocol.Sensors?.NoteReporting(isRefused ? 0 : NumberAt(0, sizeof(int)));
    }
}
