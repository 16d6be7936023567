namespace CfLcd.Nano.Simulator
{
    /// <summary>One index of commands 34 and 35: a GPIO pin, or one colour of an LED.</summary>
    internal sealed class PacketPin
    {
        public const int FullDuty = 100;

        // A mode is the bits FDDD: F gives the pin to the user, and DDD is its drive.
        private const int UserFunctionBit = 0b1000;
        private const int DriveBits = 0b0111;

        // Command 35.
        private const int HighBit = 0b001;
        private const int FellBit = 0b010;
        private const int RoseBit = 0b100;

        private readonly PinDrive _factoryDrive;
        private bool _isDrivenOutside;
        private bool _isHigh;
        private bool _hasFallen;
        private bool _hasRisen;

        public PacketPin(Eeprom eeprom, PinDrive factoryDrive = PinDrive.StrongUpResistiveDown, int factoryDuty = 0)
        {
            _factoryDrive = factoryDrive;
            Duty = eeprom.NewNumber(factoryDuty);
            Mode = eeprom.NewNumber((int)factoryDrive);
        }

        public StoredNumber Duty { get; }

        public StoredNumber Mode { get; }

        /// <summary>Whether its built-in function works. That needs the factory's mode.</summary>
        public bool HasFactoryFunction => HasBuiltInFunction(_factoryDrive);

        public static bool IsValidMode(int mode) => mode <= (UserFunctionBit | DriveBits) && DriveOf(mode) != PinDrive.Reserved;

        public bool HasBuiltInFunction(PinDrive drive) => (Mode.Value & UserFunctionBit) == 0 && DriveOf(Mode.Value) == drive;

        public void DriveFromOutside(bool isHigh)
        {
            _isDrivenOutside = true;
            SetLevel(isHigh);
        }

        /// <summary>Lets the level follow the module's own output, unless something else drives the pin.</summary>
        public void FollowOutput()
        {
            if (!_isDrivenOutside)
            {
                bool canDriveHigh = DriveOf(Mode.Value) is not (PinDrive.HighImpedance or PinDrive.SlowDownOnly);
                SetLevel(canDriveHigh && Duty.Value >= FullDuty / 2);
            }
        }

        /// <summary>Returns the level and the edges since the last reading.</summary>
        public int TakeReading()
        {
            int reading = (_isHigh ? HighBit : 0) | (_hasFallen ? FellBit : 0) | (_hasRisen ? RoseBit : 0);
            _hasFallen = _hasRisen = false;
            return reading;
        }

        private static PinDrive DriveOf(int mode) => (PinDrive)(mode & DriveBits);

        private void SetLevel(bool isHigh)
        {
            _hasRisen |= isHigh && !_isHigh;
            _hasFallen |= !isHigh && _isHigh;
            _isHigh = isHigh;
        }
    }
}
