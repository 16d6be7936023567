namespace CfLcd.Nano
{
    /// <summary>"Control Codes and Functions" in the CFA632 datasheet.</summary>
    internal static class Cfa632Code
    {
        public const int Home = 1;
        public const int HideDisplay = 2;
        public const int RestoreDisplay = 3;
        public const int HideCursor = 4;
        public const int UnderlineCursor = 5;
        public const int BlockCursor = 6;
        public const int InvertingCursor = 7;
        public const int Backspace = 8;
        public const int BootScreen = 9;
        public const int LineFeed = 10;
        public const int Delete = 11;
        public const int FormFeed = 12;
        public const int CarriageReturn = 13;
        public const int Backlight = 14;
        public const int Contrast = 15;
        public const int Position = 17;
        public const int Bar = 18;
        public const int ScrollOn = 19;
        public const int ScrollOff = 20;
        public const int MarqueeCharacter = 21;
        public const int Marquee = 22;
        public const int WrapOn = 23;
        public const int WrapOff = 24;
        public const int Glyph = 25;
        public const int Restart = 26;
        public const int Escape = 27;
        public const int Controller = 30;
        public const int Information = 31;
        public const int FirstGlyph = 0x80;

        // BootScreen's data, after the five boot modes.
        public const int SaveBootState = 5;
        public const int RecallBootState = 6;

        // Controller's first data byte.
        public const int ControlRegister = 0;
        public const int DataRegister = 1;
        public const int ExtendedRegister = 2;

        /// <summary>Replaces 9 with 8, because after a lost byte the module would read 9 as the <see cref="BootScreen"/> command.</summary>
        public static int HarmlessLevel(int level) => level == BootScreen ? level - 1 : level;
    }
}
