namespace CfLcd.Nano.Simulator
{
    /// <summary>A CFA631 with fans and sensors fitted, as other drivers describe it. It has no Left or Right key.</summary>
    public sealed class SimulatedCfa631 : SimulatedPacketModule
    {
        private const int KeyCount = 4;
        private const int LastLegend = 9;

        private readonly StoredFlag _showsLegends;
        private readonly StoredBytes _legends;

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="version">Its version reply, or null for the usual one.</param>
        public SimulatedCfa631(IClock clock, string? version = null)
            : base(clock, Wiring.Serial, PacketSpecs.Cfa631(version ?? "CFA631:h2v4,u3v1"))
        {
            _showsLegends = Eeprom.NewFlag(false);
            _legends = Eeprom.NewBytes(new byte[KeyCount]);
        }

        private protected override bool HasFans => true;

        /// <summary>Returns the legends' codes (upper left, upper right, lower left, lower right), or none while they are hidden. They are not drawn on the glass.</summary>
        public byte[] GetKeyLegends() => Read(_showsLegends) ? Bytes.Copy(_legends.Value) : new byte[0];

        private protected override byte[]? Execute(HostPacket packet) => packet.Opcode == PacketOpcode.SetKeyLegends ? SetLegends(packet.Data) : base.Execute(packet);

        private byte[]? SetLegends(byte[] data)
        {
            bool shows = data.Length == 1 + KeyCount && data[0] == 1 && data[1] <= LastLegend && data[2] <= LastLegend && data[3] <= LastLegend && data[4] <= LastLegend;
            if (!shows && !Bytes.AreEqual(data, 0))
            {
                return Answer.Refused;
            }

            _showsLegends.IsOn = shows;
            Bytes.From(data, 1).CopyTo(_legends.Value, 0);
            return Answer.Done;
        }
    }
}
