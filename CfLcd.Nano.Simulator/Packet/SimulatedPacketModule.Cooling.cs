namespace CfLcd.Nano.Simulator
{
    // The fans and the 1-Wire bus, which a model has on board or on a SCAB.
    public abstract partial class SimulatedPacketModule
    {
        // "Each temperature sensor is read once every second."
        private const long MeasuringPeriod = Time.Second;

        private long _nextMeasurementAt;

        private protected PacketFans Fans { get; }

        private protected PacketOneWire Sensors { get; }

        private protected virtual bool HasFans => false;

        private protected virtual bool HasSensors => HasFans;

        /// <summary>Returns a fan's power, 0 to 100 percent. It is 100 once its fail-safe has tripped.</summary>
        /// <param name="index">0 to 3.</param>
        public int GetFanPower(int index)
        {
            CatchUp();
            return Fans.PowerOf(RequireFan(index));
        }

        /// <summary>Sets how fast a fan turns at full power, which starts as 3000. At less, it slows in proportion.</summary>
        /// <param name="index">0 to 3.</param>
        /// <param name="turnsPerMinute">0 (stalled) to 50,000.</param>
        public void SetFanTopSpeed(int index, int turnsPerMinute) => Fans.SetTopSpeed(RequireFan(index), Require.InRange(turnsPerMinute, 0, 50_000, nameof(turnsPerMinute)));

        /// <summary>Does what the module does once a second.</summary>
        private protected virtual void Measure(long now) => Sensors.ReportTemperatures(now);

        private static int RequireFan(int index) => Require.InRange(index, 0, PacketFans.Count - 1, nameof(index));

        private byte[]? ExecuteCooling(HostPacket packet)
        {
            byte[] data = packet.Data;
            int length = data.Length;
            return packet.Opcode switch
            {
                PacketOpcode.ReadOneWireId when length == 1 => Sensors.ReadId(index: data[0]),
                PacketOpcode.SetTemperatureReporting when length == PacketOneWire.SensorMaskSize && !IsOnI2c => Sensors.SetReporting(data),
                PacketOpcode.TransactOneWire when length >= 2 => Sensors.Transact(index: data[0], readCount: data[1], written: Bytes.From(data, 2)),
                _ => HasFans ? Fans.Execute(packet) : Answer.Refused,
            };
        }

        private void TickCooling(long now)
        {
            if (HasFans)
            {
                Fans.Tick(now);
            }

            if (now >= _nextMeasurementAt && Power.IsAwake(now))
            {
                _nextMeasurementAt = now + MeasuringPeriod;
                Measure(now);
            }
        }
    }
}
