namespace CfLcd.Nano.Simulator
{
    /// <summary>One slot of command 21: a temperature or fan speed that the module keeps up to date on its glass.</summary>
    internal sealed class LiveDisplaySlot
    {
        private const int ShowsNothing = 0;
        private const int ShowsFan = 1;
        private const int ShowsTemperature = 2;
        private const int WholeDegreesWidth = 3;
        private const int TenthsWidth = 5;
        private const int Fahrenheit = 1;
        private const int MostPulsesPerTurn = 32;

        private readonly GlassState _glass;
        private readonly OneWireBus _bus;
        private readonly PacketFans? _fans;
        private readonly StoredNumber _item;
        private readonly StoredNumber _sensor;
        private readonly StoredNumber _width;
        private readonly StoredNumber _column;
        private readonly StoredNumber _row;
        private readonly StoredNumber _units;

        public LiveDisplaySlot(GlassState glass, OneWireBus bus, PacketFans? fans, Eeprom eeprom)
        {
            _glass = glass;
            _bus = bus;
            _fans = fans;
            _item = eeprom.NewNumber(ShowsNothing);
            _sensor = eeprom.NewNumber(0);
            _width = eeprom.NewNumber(0);
            _column = eeprom.NewNumber(0);
            _row = eeprom.NewNumber(0);
            _units = eeprom.NewNumber(0);
        }

        /// <summary>Takes the whole of the command's data, which starts with the slot's number.</summary>
        public byte[]? SetUp(byte[] data)
        {
            int item = data[1];
            switch (item)
            {
                case ShowsNothing when data.Length == 2:
                    _item.Value = ShowsNothing;
                    return Answer.Done;
                case ShowsFan or ShowsTemperature when data.Length == 7:
                    return SetUpReading(item, data);
                default:
                    return Answer.Refused;
            }
        }

        public void Show()
        {
            if (_item.Value == ShowsFan)
            {
                string speed = (_fans!.SpeedOf(_sensor.Value) * PacketFans.PulsesPerTurn / _units.Value).ToString();
                _glass.PutRun(_column.Value, _row.Value, Bytes.OfAscii(speed.PadLeft(_width.Value, ' ').Substring(0, _width.Value)));
            }

            OneWireDevice? sensor = _item.Value == ShowsTemperature ? _bus.DeviceAt(_sensor.Value) : null;
            if (sensor != null)
            {
                string text = !sensor.ReadsWell ? "ERROR".Substring(0, _width.Value) : Format(sensor.Celsius);
                _glass.PutRun(_column.Value, _row.Value, Bytes.OfAscii(text));
            }
        }

        private byte[]? SetUpReading(int item, byte[] data)
        {
            int sensor = data[2];
            int width = data[3];
            int column = data[4];
            int row = data[5];
            int units = data[6];
            bool isValid = item == ShowsFan
                ? _fans != null && sensor < PacketFans.Count && width is 4 or 5 && units is >= 1 and <= MostPulsesPerTurn
                : _bus.SensorAt(sensor) != null && width is WholeDegreesWidth or TenthsWidth && units <= Fahrenheit;
            if (!isValid || !_glass.Contains(column + width - 1, row))
            {
                return Answer.Refused;
            }

            _item.Value = item;
            _sensor.Value = sensor;
            _width.Value = width;
            _column.Value = column;
            _row.Value = row;
            _units.Value = units;
            Show();
            return Answer.Done;
        }

        private string Format(double celsius)
        {
            double degrees = _units.Value == Fahrenheit ? (celsius * 1.8) + 32 : celsius;
            int tenths = (int)(10 * degrees);
            int magnitude = tenths < 0 ? -tenths : tenths;
            string sign = tenths < 0 ? "-" : string.Empty;
            string fraction = _width.Value == TenthsWidth ? "." + (magnitude % 10) : string.Empty;
            return (sign + (magnitude / 10) + fraction).PadLeft(_width.Value, ' ');
        }
    }
}
