using System;

namespace CfLcd.Nano
{
    /// <summary>How a GPIO pin is driven.</summary>
    public enum GpioMode
    {
        /// <summary>Driven high; pulled low through about 5 kΩ.</summary>
        PullDown = 0,

        /// <summary>Driven both ways, with fast edges.</summary>
        Output = 1,

        /// <summary>Not driven.</summary>
        Input = 2,

        /// <summary>Pulled high through about 5 kΩ; driven low.</summary>
        PullUp = 3,

        /// <summary>Driven high; otherwise not driven.</summary>
        OpenSource = 4,

        /// <summary>Driven both ways, with slow edges.</summary>
        SlowOutput = 5,

        /// <summary>Driven low; otherwise not driven.</summary>
        OpenDrain = 7,
    }

    /// <summary>What a GPIO pin is doing and has done since it was last read.</summary>
    [Flags]
    public enum GpioState
    {
        /// <summary>Low, with no edges, and left to its ATX or 1-Wire function.</summary>
        None = 0,

        /// <summary>It is high.</summary>
        High = 1,

        /// <summary>It has fallen.</summary>
        Fell = 2,

        /// <summary>It has risen.</summary>
        Rose = 4,

        /// <summary>The application has taken it.</summary>
        UserOwned = 8,
    }

    /// <summary>The ATX functions of command 28.</summary>
    [Flags]
    public enum AtxOptions
    {
        /// <summary>All off.</summary>
        None = 0,

        /// <summary>Detects the polarity of the reset and power lines, in place of the two options that invert them. CFA533 only.</summary>
        AutoPolarity = 0x01,

        /// <summary>The reset line is driven high, not low.</summary>
        InvertReset = 0x02,

        /// <summary>The power line is driven high, not low.</summary>
        InvertPower = 0x04,

        /// <summary>The display goes dark while the host is off.</summary>
        BlankWhenHostIsOff = 0x10,

        /// <summary>Holding Enter for 4 s resets the host.</summary>
        KeypadReset = 0x20,

        /// <summary>Holding Enter for 0.25 s turns the host on.</summary>
        KeypadPowerOn = 0x40,

        /// <summary>Holding Cancel for 4 s turns the host off.</summary>
        KeypadPowerOff = 0x80,

        /// <summary>A CFA533 senses the host's power on pin 1, as a CFA635 always does, not on its supply connector.</summary>
        SenseOnGpio1 = 0x100,
    }

    /// <summary>A field of the reply to command 30. Its number is its offset; any from 0 to 20 may be read.</summary>
    public enum StatusField
    {
        /// <summary>The fans being reported, a bit each.</summary>
        FanReports = 0,

        /// <summary>The temperature sensors being reported, a bit each of 32.</summary>
        TemperatureReports = 1,

        /// <summary>The <see cref="Key"/> presses being reported.</summary>
        KeyPressReports = 5,

        /// <summary>The <see cref="Key"/> releases being reported.</summary>
        KeyReleaseReports = 6,

        /// <summary>The <see cref="AtxOptions"/> in force.</summary>
        Atx = 7,

        /// <summary>Seconds until the watchdog resets the host; 0 if it is off.</summary>
        Watchdog = 8,

        /// <summary>A CFA533's fine contrast, 0 to 200.</summary>
        FineContrast = 9,

        /// <summary>A CFA533's keypad backlight in percent.</summary>
        KeypadBacklight = 10,

        /// <summary>1 if a CFA533 senses the host's power on its supply connector, 0 if on pin 1.</summary>
        AtxSense = 11,

        /// <summary>A CFA635's contrast, 0 to 254, or a CFA533's coarse contrast, 0 to 50.</summary>
        Contrast = 13,

        /// <summary>The LCD backlight in percent.</summary>
        Backlight = 14,
    }
}
