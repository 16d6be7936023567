namespace CfLcd.Nano.Simulator
{
    /// <summary>A command that has arrived whole, with a good CRC.</summary>
    internal sealed class HostPacket
    {
        public HostPacket(PacketOpcode opcode, byte[] data, long arrivedAt)
        {
            Opcode = opcode;
            Data = data;
            ArrivedAt = arrivedAt;
        }

        public PacketOpcode Opcode { get; }

        public byte[] Data { get; }

        public long ArrivedAt { get; }

        /// <summary>What a violation calls it.</summary>
        public string Name => "command " + (int)Opcode;
    }
}
