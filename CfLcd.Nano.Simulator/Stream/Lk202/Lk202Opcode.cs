namespace CfLcd.Nano.Simulator
{
    /// <summary>The byte that follows 254, by the sections of the LK202-25's manual.</summary>
    internal enum Lk202Opcode
    {
        // 6.1 Communication
        SetBaudRate = 57,
        SetI2cAddress = 51,
        SelectProtocol = 160,
        SetNonStandardBaudRate = 164,

        // 6.2 Text
        Clear = 88,
        SetBootScreen = 64,
        ScrollOn = 81,
        ScrollOff = 82,
        WrapOn = 67,
        WrapOff = 68,
        SetCursorPosition = 71,
        CursorHome = 72,
        CursorBack = 76,
        CursorForward = 77,
        UnderlineOn = 74,
        UnderlineOff = 75,
        BlockOn = 83,
        BlockOff = 84,

        // 6.3 Special Characters
        SetGlyph = 78,
        SaveGlyph = 193,
        LoadBank = 192,
        SaveBootGlyph = 194,
        LoadMediumDigits = 109,
        PlaceMediumDigit = 111,
        LoadHorizontalBars = 104,
        PlaceHorizontalBar = 124,
        LoadNarrowVerticalBars = 115,
        LoadWideVerticalBars = 118,
        PlaceVerticalBar = 61,

        // 6.4 General Purpose Output
        OutputOn = 87,
        OutputOff = 86,
        SetBootOutput = 195,

        // 6.5 Dallas One-Wire
        OneWire = 200,

        // 6.6 Keypad. From here on, the facts come from earlier editions and from sibling models' manuals.
        SendKeys = 65,
        HoldKeys = 79,
        PollKey = 38,
        ClearKeys = 69,
        SetDebounce = 85,
        SetRepeatMode = 126,
        RepeatOff = 96,
        SaveKeyCodes = 213,

        // 6.7 Display Functions
        BacklightOn = 66,
        BacklightOff = 70,
        SetBrightness = 153,
        SaveBrightness = 152,
        SetContrast = 80,
        SaveContrast = 145,
        SetVfdBrightness = 89,

        // 6.8 Data Security
        SetRemember = 147,
        SetLock = 202,
        SaveLock = 203,

        // 6.9 Miscellaneous
        WriteCustomerData = 52,
        ReadCustomerData = 53,
        ReadVersion = 54,
        ReadModuleType = 55,
    }
}
