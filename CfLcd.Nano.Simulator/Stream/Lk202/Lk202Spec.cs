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

        public int Outputs { get; private set; }

        /// <summary>The codes of the switches that are Left, Right, Up, Down, Enter and Cancel.</summary>
        public string KeyCodes { get; private set; } = string.Empty;

        // Only the LK202-25's row is from a manual. The other type bytes are LCDproc's.
        public static Lk202Spec Of(OrbitalModel model, Rom rom) => model switch
        {
            OrbitalModel.Lk162 => Row(rom, "LK162-12", type: 0x34, columns: 16, rows: 2, outputs: 7),
            OrbitalModel.Vk162 => Row(rom, "VK162-12", type: 0x3B, columns: 16, rows: 2, outputs: 7),
            OrbitalModel.Lk202 => Row(rom, "LK202-25", type: 0x08, columns: 20, rows: 2, outputs: 6),
            OrbitalModel.Vk202 => Row(rom, "VK202-25", type: 0x0E, columns: 20, rows: 2, outputs: 6),
            OrbitalModel.Lk204 => Row(rom, "LK204-25", type: 0x09, columns: 20, rows: 4, outputs: 6),
            OrbitalModel.Vk204 => Row(rom, "VK204-25", type: 0x0F, columns: 20, rows: 4, outputs: 6),
            OrbitalModel.Lk204SevenKeys => Row(rom, "LK204-7T-1U", type: 0x2B, columns: 20, rows: 4, outputs: 6, keyCodes: "DCBHEA"),
            OrbitalModel.Lk402 => Row(rom, "LK402-12", type: 0x33, columns: 40, rows: 2, outputs: 7),
            OrbitalModel.Vk402 => Row(rom, "VK402-12", type: 0x49, columns: 40, rows: 2, outputs: 7),
            OrbitalModel.Lk404 => Row(rom, "LK404-55", type: 0x0A, columns: 40, rows: 4, outputs: 6),
            OrbitalModel.Vk404 => Row(rom, "VK404-55", type: 0x4A, columns: 40, rows: 4, outputs: 6),
            _ => throw new System.ArgumentOutOfRangeException(nameof(model), "model must be one of OrbitalModel's."),
        };

        private static Lk202Spec Row(Rom rom, string name, int type, int columns, int rows, int outputs, string keyCodes = "ABCDEF") => new(rom)
        {
            Columns = columns,
            Rows = rows,
            GlyphWidth = 5,
            BaudRate = 19_200,

            // The manual gives the 8-bit form, 80.
            I2cAddress = 0x28,
            Contrast = 128,
            Backlight = FullBrightness,
            BootScreen = new[] { Centred("Matrix Orbital", columns), Centred(name, columns) },
            ModuleType = type,
            IsVfd = name[0] == 'V',
            Outputs = outputs,
            KeyCodes = keyCodes,
        };

        private static string Centred(string text, int columns) => new string(' ', (columns - text.Length) / 2) + text;
    }
}
