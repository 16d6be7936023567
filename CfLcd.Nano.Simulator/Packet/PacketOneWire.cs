namespace CfLcd.Nano.Simulator
{
    /// <summary>The 1-Wire commands, and the temperature sensors that the module reads by itself.</summary>
    internal sealed class PacketOneWire
    {
        /// <summary>Command 19 has a bit for each device.</summary>
        public const int SensorMaskSize = MostDevices / 8;

        private const int MostDevices = 32;
        private const int CountsPerDegree = 16;
        private const int CountsSize = 2;

        // Command 20.
        private const int NoAddressPhase = 32;
        private const int MostTransactionBytes = 14;

        private readonly OneWireBus _bus;
        private readonly PacketPin _pin;
        private readonly SerialReplies? _serial;
        private int _reportedSensors;

        public PacketOneWire(OneWireBus bus, PacketPin pin, SerialReplies? serial)
        {
            _bus = bus;
            _pin = pin;
            _serial = serial;
        }

        public byte[]? ReadId(int index) => index < MostDevices
            ? Bytes.Join(Bytes.Of(index), _bus.DeviceAt(index)?.Id ?? new byte[OneWireDevice.IdLength])
            : Answer.Refused;

        public byte[]? ReadTemperature(int index)
        {
            OneWireDevice? sensor = _bus.SensorAt(index);
            if (sensor == null)
            {
                return Answer.Refused;
            }

            byte[] counts = Bytes.LowFirst((int)(sensor.Celsius * CountsPerDegree), CountsSize);
            bool isCrcGood = sensor.ReadsWell && _pin.HasFactoryFunction;
            return Bytes.Join(Bytes.Of(index), counts, Bytes.Of(isCrcGood ? 1 : 0));
        }

        public byte[]? Transact(int index, int readCount, byte[] written)
        {
            if (index > NoAddressPhase || readCount > MostTransactionBytes || written.Length > MostTransactionBytes)
            {
                return Answer.Refused;
            }

            // With no address phase, only a lone device makes sense of the bytes.
            int listener = index == NoAddressPhase && _bus.Count == 1 ? 0 : index;
            byte[] read = _bus.Transact(listener, written, readCount);
            return Bytes.Join(Bytes.Of(index), read, Bytes.Of(Checksums.OfOneWire(read)));
        }

        public byte[] SetReporting(byte[] mask)
        {
            _reportedSensors = Bytes.ReadLowFirst(mask);
            return Answer.Done;
        }

        public void ReportTemperatures(long now)
        {
            for (int index = 0; index < _bus.Count; index++)
            {
                bool isReported = (_reportedSensors & (1 << (index % MostDevices))) != 0;
                byte[]? reading = isReported ? ReadTemperature(index) : null;
                if (reading != null)
                {
                    _serial?.Report(PacketFormat.TemperatureReport, reading, now);
                }
            }
        }

        public void Restart()
        {
            // "When power is applied to the CFA533, it detects any devices connected to the 1-Wire (DOW) bus" (command 18).
            _bus.Search();
            _reportedSensors = 0;
        }

        public void Describe(StatusReply status) => status.SetRun(StatusReply.ReportedSensors, Bytes.LowFirst(_reportedSensors, SensorMaskSize));
    }
}
