namespace CfLcd.Nano.Simulator
{
    /// <summary>A setting with three values: the live one, the one in EEPROM, and the factory's.</summary>
    internal abstract class StoredSetting
    {
        /// <summary>Copies the live value to the stored one. Commands do so through <see cref="Eeprom"/>, which counts the write.</summary>
        public abstract void Store();

        public abstract void Recall();

        public abstract void RecallFactory();
    }
}
