namespace CfLcd.Nano.Simulator
{
    /// <summary>The fans and the 1-Wire bus, which a model has on board or on a SCAB.</summary>
    internal sealed class PacketCooling
    {
        // "Each temperature sensor is read once every second."
        private const long MeasuringPeriod = Time.Second;

        // Assumed: a module that has just started waits for a DS18B20's 12-bit conversion.
        private const long FirstConversion = 750 * Time.Millisecond;

        private readonly bool _isOnI2c;
        private long _nextMeasurementAt;

        public PacketCooling(PacketFans fans, PacketOneWire sensors, bool isOnI2c)
        {
            Fans = fans;
            Sensors = sensors;
            _isOnI2c = isOnI2c;
        }

        public PacketFans Fans { get; }

        public PacketOneWire Sensors { get; }

        public byte[]? Execute(HostPacket packet, bool hasFans)
        {
            byte[] data = packet.Data;
            int length = data.Length;
            return packet.Opcode switch
            {
                PacketOpcode.ReadOneWireId when length == 1 => Sensors.ReadId(index: data[0]),
                PacketOpcode.SetTemperatureReporting when length == PacketOneWire.SensorMaskSize && !_isOnI2c => Sensors.SetReporting(data),
                PacketOpcode.TransactOneWire when length >= 2 => Sensors.Transact(index: data[0], readCount: data[1], written: Bytes.From(data, 2)),
                _ => hasFans ? Fans.Execute(packet) : Answer.Refused,
            };
        }

        /// <summary>Whether the once-a-second measurement is due. If so, the next second starts now.</summary>
        public bool TakeMeasurementDue(long now)
        {
            if (now < _nextMeasurementAt)
            {
                return false;
            }

            _nextMeasurementAt = now + MeasuringPeriod;
            return true;
        }

        public void Restart(long awakeAt)
        {
            _nextMeasurementAt = awakeAt + FirstConversion;
            Fans.Restart();
            Sensors.Restart();
        }
    }
}
