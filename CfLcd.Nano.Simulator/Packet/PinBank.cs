namespace CfLcd.Nano.Simulator
{
    /// <summary>Commands 34 and 35: five GPIO pins, then each LED's green and red from the bottom LED up.</summary>
    internal sealed class PinBank
    {
        private const int GpioCount = 5;
        private const int OutputsPerLed = 2;

        private readonly PacketSpec _spec;
        private readonly PacketPin[] _pins;

        public PinBank(PacketSpec spec, Eeprom eeprom)
        {
            _spec = spec;
            _pins = new PacketPin[GpioCount + (spec.Leds * OutputsPerLed)];

            // The factory modes are those in the notes on commands 18 and 28.
            _pins[0] = KeyReady = new PacketPin(eeprom);
            _pins[1] = new PacketPin(eeprom, PinDrive.ResistiveUpStrongDown);
            _pins[2] = HostPower = new PacketPin(eeprom, PinDrive.HighImpedance);
            _pins[3] = HostReset = new PacketPin(eeprom, PinDrive.HighImpedance);
            _pins[4] = OneWire = new PacketPin(eeprom, PinDrive.SlowDownOnly, PacketPin.FullDuty);
            for (int index = GpioCount; index < _pins.Length; index++)
            {
                _pins[index] = new PacketPin(eeprom);
            }
        }

        /// <summary>Called with the index and duty of each command 34 that is carried out.</summary>
        public OutputHandler? Watcher { get; set; }

        public PacketPin KeyReady { get; }

        public PacketPin HostPower { get; }

        public PacketPin HostReset { get; }

        public PacketPin OneWire { get; }

        public PacketPin Output(int pin) => _pins[Require.InRange(pin, 0, _pins.Length - 1, nameof(pin))];

        public PacketPin Gpio(int pin) => _pins[Require.InRange(pin, 0, GpioCount - 1, nameof(pin))];

        public PacketPin Green(int index) => _pins[GreenIndexOf(index)];

        public PacketPin Red(int index) => _pins[GreenIndexOf(index) + 1];

        public byte[]? Set(int index, int duty)
        {
            if (!CanSet(index, duty))
            {
                return Answer.Refused;
            }

            // An XES635 acknowledges the pins that it lacks.
            if (IsGpio(index) && !_spec.HasPins)
            {
                return Answer.Done;
            }

            _pins[index].Duty.Value = duty;
            Watcher?.Invoke(index, duty);
            if (IsGpio(index))
            {
                _pins[index].FollowOutput();
            }

            return Answer.Done;
        }

        public byte[]? Configure(int index, int duty, int mode)
        {
            if (!CanSet(index, duty) || !PacketPin.IsValidMode(mode))
            {
                return Answer.Refused;
            }

            if (IsGpio(index))
            {
                _pins[index].Mode.Value = mode;
            }

            return Set(index, duty);
        }

        public byte[]? Read(int index)
        {
            if (index >= _pins.Length)
            {
                return Answer.Refused;
            }

            PacketPin pin = _pins[index];
            return Bytes.Of(index, pin.TakeReading(), pin.Duty.Value, pin.Mode.Value);
        }

        private static bool IsGpio(int index) => index < GpioCount;

        private bool CanSet(int index, int duty) => index < _pins.Length && duty <= PacketPin.FullDuty;

        private int GreenIndexOf(int index)
        {
            int ledsBelow = _spec.Leds - 1 - Require.InRange(index, 0, _spec.Leds - 1, nameof(index));
            return GpioCount + (ledsBelow * OutputsPerLed);
        }
    }
}
