namespace CfLcd.Nano
{
    /// <summary>The CFA632's settings, in the order that they are sent.</summary>
    internal static class Cfa632Setting
    {
        public const int Display = StreamProtocol.SetUp + 1;
        public const int FirstBar = Display + 1;
        public const int Marquee = FirstBar + Cfa632Bar.Count;
        public const int Contrast = Marquee + 1;
        public const int Backlight = Contrast + 1;
    }
}
