namespace CfLcd.Nano
{
    /// <summary>The layout of commands 34 and 35, which set and read a pin, and of command 28.</summary>
    internal static class PinCommand
    {
        // Command 34's data: the pin, its level and, if it is given, its function.
        public const int FunctionAt = 2;

        // Command 35's reply, after the pin.
        public const int ReplyLength = 4;
        public const int ReplyStateAt = 1;
        public const int ReplyLevelAt = 2;
        public const int ReplyFunctionAt = 3;

        // A function is a GpioMode, and whether the application has the pin.
        public const int ModeBits = 0b0111;
        public const int UserOwned = 0b1000;

        // Command 28's data: the functions, the pulse's length, and where the host's power is sensed.
        public const int AtxSenseAt = 2;
        public const AtxOptions AtxFunctions = AtxOptions.AutoPolarity | AtxOptions.InvertReset | AtxOptions.InvertPower |
            AtxOptions.BlankWhenHostIsOff | AtxOptions.KeypadReset | AtxOptions.KeypadPowerOn | AtxOptions.KeypadPowerOff;

        // Mode 6 is reserved.
        public const int ReservedMode = 6;
    }
}
