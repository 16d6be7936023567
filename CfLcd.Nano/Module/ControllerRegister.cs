namespace CfLcd.Nano
{
    /// <summary>A register of the LCD controller chip behind a module's processor.</summary>
    public enum ControllerRegister
    {
        /// <summary>The data register.</summary>
        Data = 0,

        /// <summary>The control register.</summary>
        Control = 1,

        /// <summary>The control register with the RE bit set.</summary>
        ExtendedControl = 2,
    }
}
