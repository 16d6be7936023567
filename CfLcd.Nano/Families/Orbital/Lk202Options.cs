using System;

namespace CfLcd.Nano
{
    /// <summary>Which character ROM an LK202-25 has. No command tells; code 0xB2 is a degree sign only on the European one.</summary>
    public enum Lk202Rom
    {
        /// <summary>Only what both have: ASCII without backslash, backtick and tilde.</summary>
        Common = 0,

        /// <summary>The newer ROM, with accented letters and Greek.</summary>
        European = 1,

        /// <summary>The older ROM, with katakana.</summary>
        Japanese = 2,
    }

    /// <summary>What an LK202-25 sends while a key is held.</summary>
    public enum Lk202KeyMode
    {
        /// <summary>One code when it goes down and one when it comes up.</summary>
        DownAndUp = 0,

        /// <summary>Its down code, then again about five times a second. Each is a press and a release. Polled keys do not repeat.</summary>
        Repeat = 1,

        /// <summary>Its down code only, as a press and a release.</summary>
        DownOnly = 2,
    }

    /// <summary>The glyph banks in an LK202-25's EEPROM.</summary>
    public enum Lk202Bank
    {
        /// <summary>The glyphs of the start-up screen.</summary>
        StartUp = 0,

        /// <summary>The pieces of horizontal bars.</summary>
        HorizontalBars = 1,

        /// <summary>The pieces of vertical bars.</summary>
        VerticalBars = 2,

        /// <summary>The pieces of two-row digits.</summary>
        MediumDigits = 3,

        /// <summary>The pieces of four-row digits.</summary>
        LargeDigits = 4,
    }

    /// <summary>What an LK202-25's data lock protects.</summary>
    [Flags]
    public enum Lk202Locks
    {
        /// <summary>Nothing.</summary>
        None = 0,

        /// <summary>The baud rate and I²C address.</summary>
        Communication = 0x08,

        /// <summary>The settings.</summary>
        Settings = 0x10,

        /// <summary>Every command but the lock itself. The driver cannot position text under this lock.</summary>
        Commands = 0x40,

        /// <summary>The text.</summary>
        Text = 0x80,
    }
}
