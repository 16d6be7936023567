namespace CfLcd.Nano.Simulator
{
    /// <summary>Where the module's end of the cable listens.</summary>
    internal sealed class PortSettings
    {
        public PortSettings(ModuleSpec spec, Eeprom eeprom)
        {
            BaudRate = eeprom.NewNumber(spec.BaudRate);
            I2cAddress = eeprom.NewNumber(spec.I2cAddress);
        }

        public StoredNumber BaudRate { get; }

        public StoredNumber I2cAddress { get; }
    }
}
