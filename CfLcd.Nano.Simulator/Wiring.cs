namespace CfLcd.Nano.Simulator
{
    /// <summary>How a simulated module is wired.</summary>
    public enum Wiring
    {
        /// <summary>Through <see cref="SimulatedModule.SerialLink"/>.</summary>
        Serial = 0,

        /// <summary>Through <see cref="SimulatedModule.I2cLink"/>.</summary>
        I2c = 1,
    }
}
