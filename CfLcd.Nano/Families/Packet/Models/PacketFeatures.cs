using System;

namespace CfLcd.Nano
{
    /// <summary>What only some packet modules have.</summary>
    [Flags]
    internal enum PacketFeatures
    {
        None = 0,

        /// <summary>Five GPIO pins, with the ATX functions, the watchdog and the host's power lines.</summary>
        Pins = 1 << 0,

        Leds = 1 << 1,

        /// <summary>Command 33 changes the baud rate or address.</summary>
        Movable = 1 << 2,

        /// <summary>Commands 7 and 8 write a whole row.</summary>
        LineWrites = 1 << 3,

        OneWire = 1 << 4,
        LiveDisplay = 1 << 5,
        TemperatureQuery = 1 << 6,
        TemperatureReports = 1 << 7,

        /// <summary>Command 14 takes a second byte, for the keypad.</summary>
        KeypadBacklight = 1 << 8,

        /// <summary>Command 13 takes a second byte, on a scale of 0 to 200.</summary>
        FineContrast = 1 << 9,

        /// <summary>Command 28 takes a third byte, for where the host's power is sensed.</summary>
        AtxSenseChoice = 1 << 10,

        AtxAutoPolarity = 1 << 11,

        /// <summary>Command 10's reply can be trusted to check the glass.</summary>
        ReadBack = 1 << 12,

        /// <summary>The controller has the register that the RE bit selects.</summary>
        ExtendedController = 1 << 13,

        /// <summary>Bit 7 of a glyph's row makes the row blink.</summary>
        BlinkingGlyphs = 1 << 14,

        /// <summary>Four fans, on the module or on a SCAB. No reply tells whether a SCAB is fitted.</summary>
        Fans = 1 << 15,

        /// <summary>Four keys beside the corners of the glass, in place of the usual six.</summary>
        CornerKeys = 1 << 16,
    }
}
