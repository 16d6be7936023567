namespace CfLcd.Nano
{
    /// <summary>Matrix Orbital's settings, in the order that they are sent.</summary>
    internal static class OrbitalSetting
    {
        public const int KeyMode = StreamProtocol.SetUp + 1;
        public const int Debounce = KeyMode + 1;
        public const int KeyDelivery = Debounce + 1;
        public const int FirstOutput = KeyDelivery + 1;
        public const int MostOutputs = 7;
        public const int Light = FirstOutput + MostOutputs;
        public const int Drawings = Light + 1;
        public const int Contrast = Drawings + 1;
        public const int Brightness = Contrast + 1;
    }
}
