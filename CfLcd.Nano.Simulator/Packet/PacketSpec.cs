namespace CfLcd.Nano.Simulator
{
    /// <summary>What sets one packet model apart from another. <see cref="PacketSpecs"/> has the values.</summary>
    internal sealed class PacketSpec : ModuleSpec
    {
        public PacketSpec(Rom rom, string version)
            : base(rom) => Version = version;

        public string Version { get; }

        /// <summary>The style for each code of command 12, from 0.</summary>
        public CursorStyle[] CursorStyles { get; set; } = new CursorStyle[0];

        /// <summary>The highest value of command 13's one-byte form.</summary>
        public int MostContrast { get; set; }

        /// <summary>Whether command 13 has a two-byte form, which alone moves the contrast.</summary>
        public bool HasFineContrast { get; set; }

        public bool HasSeparateKeypadLight { get; set; }

        /// <summary>The bits that command 9 refuses in a glyph's row.</summary>
        public int RefusedGlyphBits { get; set; }

        /// <summary>How far apart the rows are in the controller's memory.</summary>
        public int RowStride { get; set; }

        /// <summary>How many location codes command 22 has.</summary>
        public int ControllerRegisters { get; set; }

        /// <summary>Whether command 31 exists.</summary>
        public bool HasSendData { get; set; } = true;

        /// <summary>Whether GPIO 0 to 4, the ATX functions and the watchdog exist.</summary>
        public bool HasPins { get; set; } = true;

        /// <summary>Whether command 28 has a third byte, which says where the host's power is sensed.</summary>
        public bool HasAtxSenseChoice { get; set; }

        /// <summary>How many LEDs there are, each with a green and a red output.</summary>
        public int Leds { get; set; }

        /// <summary>Whether it has four keys at the corners, not six.</summary>
        public bool HasCornerKeys { get; set; }

        /// <summary>Whether fans are on the module itself.</summary>
        public bool HasFans { get; set; }

        /// <summary>Whether command 33 is acknowledged and has no effect.</summary>
        public bool IgnoresBaudRate { get; set; }
    }
}
