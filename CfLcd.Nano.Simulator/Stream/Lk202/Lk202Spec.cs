namespace CfLcd.Nano.Simulator
{
    /// <summary>The Matrix Orbital models, and what sets one apart from another.</summary>
    internal sealed class Lk202Spec : ModuleSpec
    {
        public const int FullBrightness = 255;

        private Lk202Spec(Rom rom)
            : base(rom)
        {
        }

        /// <summary>The answer to "Read Module Type".</summary>
        public int ModuleType { get; private set; }

        /// <summary>Whether it is vacuum fluorescent, with four brightnesses and no contrast.</summary>
        public bool IsVfd { get; private set; }

        public static Lk202Spec Lk202(Rom rom) => new(rom)
        {
            Columns = 20,
            Rows = 2,
            GlyphWidth = 5,
            BaudRate = 19_200,

            // The manual gives the 8-bit form, 80.
            I2cAddress = 0x28,
            Contrast = 128,
            Backlight = FullBrightness,
            BootScreen = new[] { "   Matrix Orbital", "      LK202-25" },
            ModuleType = 0x08,
        };

        public static Lk202Spec Vk202(Rom rom)
        {
            Lk202Spec spec = Lk202(rom);
            spec.BootScreen = new[] { "   Matrix Orbital", "      VK202-25" };
            spec.ModuleType = 0x0E;
            spec.IsVfd = true;
            return spec;
        }
    }
}
