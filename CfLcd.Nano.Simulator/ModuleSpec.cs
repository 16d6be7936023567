namespace CfLcd.Nano.Simulator
{
    /// <summary>What a datasheet says of one model, and how it leaves the factory.</summary>
    internal class ModuleSpec
    {
        public ModuleSpec(Rom rom) => Rom = rom;

        public Rom Rom { get; }

        public int Columns { get; set; }

        public int Rows { get; set; }

        public int GlyphWidth { get; set; }

        public int BaudRate { get; set; }

        public int I2cAddress { get; set; }

        /// <summary>On the model's own scale.</summary>
        public int Contrast { get; set; }

        /// <summary>On the model's own scale.</summary>
        public int Backlight { get; set; }

        public CursorStyle CursorStyle { get; set; }

        /// <summary>Rows of ASCII from the top. Those left out are blank.</summary>
        public string[] BootScreen { get; set; } = new string[0];
    }
}
