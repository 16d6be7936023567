namespace CfLcd.Nano.Simulator
{
    /// <summary>The control functions of the CFA632's datasheet, but for the four that <see cref="StreamTerminal"/> obeys.</summary>
    internal enum Cfa632Opcode
    {
        Nothing = 0,
        CursorHome = 1,
        HideDisplay = 2,
        RestoreDisplay = 3,
        HideCursor = 4,
        UnderlineCursor = 5,
        BlockCursor = 6,
        InvertingCursor = 7,
        ControlBootScreen = 9,
        DeleteInPlace = 11,
        SetBacklight = 14,
        SetContrast = 15,
        SetCursorPosition = 17,
        DrawBar = 18,
        ScrollOn = 19,
        ScrollOff = 20,
        SetMarqueeCharacter = 21,
        EnableMarquee = 22,
        WrapOn = 23,
        WrapOff = 24,
        SetGlyph = 25,
        Reboot = 26,
        Escape = 27,
        WriteController = 30,
        ShowInformation = 31,
    }
}
