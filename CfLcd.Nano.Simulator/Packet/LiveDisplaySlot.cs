namespace CfLcd.Nano.Simulator
{
    /// <summary>One slot of command 21: a temperature that the module keeps up to date on its glass.</summary>
    internal sealed class LiveDisplaySlot
    {
        private const int ShowsNothing = 0;
        private const int ShowsTemperature = 2;
        private const int WholeDegreesWidth = 3;
        private const int TenthsWidth = 5;
        private const int Fahrenheit = 1;

        private readonly GlassState _glass;
        private readonly OneWireBus _bus;
        private readonly StoredFlag _isShown;
        private readonly StoredNumber _sensor;
        private readonly StoredNumber _width;
        private readonly StoredNumber _column;
        private readonly StoredNumber _row;
        private readonly StoredNumber _units;

        public LiveDisplaySlot(GlassState glass, OneWireBus bus, Eeprom eeprom)
        {
            _glass = glass;
            _bus = bus;
            _isShown = eeprom.NewFlag(false);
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
                    _isShown.IsOn = false;
                    return Answer.Done;
                case ShowsTemperature when data.Length == 7:
                    return SetUpTemperature(data);
                default:
                    return Answer.Refused;
            }
        }

        public void Show()
        {
            OneWireDevice? sensor = _isShown.IsOn ? _bus.DeviceAt(_sensor.Value) : null;
            if (sensor != null)
            {
                string text = sensor.IsFaulty ? "ERROR".Substring(0, _width.Value) : Format(sensor.Celsius);
                _glass.PutRun(_column.Value, _row.Value, Bytes.OfAscii(text));
            }
        }

        private byte[]? SetUpTemperature(byte[] data)
        {
            int sensor = data[2];
            int width = data[3];
            int column = data[4];
            int row = data[5];
            int units = data[6];
            bool fits = width is WholeDegreesWidth or TenthsWidth && _glass.Contains(column + width - 1, row);
            if (!fits || units > Fahrenheit || _bus.SensorAt(sensor) == null)
            {
                return Answer.Refused;
            }

            _isShown.IsOn = true;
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
