namespace CfLcd.Nano.Simulator
{
    /// <summary>The packet models. Each is its nearest sibling, with the differences.</summary>
    internal static class PacketSpecs
    {
        private const int FactoryAddress = 42;

        /// <summary>Returns the 16x2 model that gives this version reply.</summary>
        public static PacketSpec TwoRowModel(string version, Wiring wiring) => version.IndexOf("CFA633") == 0 ? Cfa633(version) : Cfa533(version, wiring);

        /// <summary>Returns the 20x4 model that gives this version reply.</summary>
        public static PacketSpec FourRowModel(string version)
        {
            PacketSpec spec = version.IndexOf("XES") == 0 ? Xes635(version) : version.IndexOf("CFA735") == 0 ? Cfa735(version) : Cfa635(version);
            if (version.IndexOf("635:h1.5,u2.") > 0 || version.IndexOf("635:h1.5,s2.") > 0)
            {
                // The datasheet of 2019. It allows cursor 4 without describing it, and no row blinks.
                spec.CursorStyles = new[] { CursorStyle.None, CursorStyle.Block, CursorStyle.Underline, CursorStyle.BlinkingUnderline, CursorStyle.BlinkingUnderline };
                spec.RefusedGlyphBits = 0b1100_0000;
            }

            return spec;
        }

        /// <summary>From other drivers, not a datasheet. Its contrast and memory addresses are assumed.</summary>
        public static PacketSpec Cfa631(string version)
        {
            PacketSpec spec = Cfa635(version);
            spec.Rows = 2;
            spec.BootScreen = new[] { "  Crystalfontz", "     CFA631" };
            spec.MostContrast = 255;
            spec.HasSeparateKeypadLight = false;
            spec.RowStride = 64;
            spec.Leds = 0;
            spec.HasCornerKeys = true;
            return spec;
        }

        private static PacketSpec Cfa533(string version, Wiring wiring) => new(Rom.Japanese(), version)
        {
            Columns = 16,
            Rows = 2,
            GlyphWidth = 5,
            BaudRate = 19_200,
            I2cAddress = FactoryAddress,
            Contrast = 100,
            Backlight = 100,
            BootScreen = new[] { "  Crystalfontz", "     CFA533" },
            CursorStyles = new[] { CursorStyle.None, CursorStyle.Block, CursorStyle.Underline, CursorStyle.BlinkingUnderline },
            MostContrast = 50,
            HasFineContrast = true,
            HasSeparateKeypadLight = true,

            // A row is 0 to 31 in the I²C model's datasheet, and 0 to 63 in the serial one's.
            RefusedGlyphBits = wiring == Wiring.I2c ? 0b1110_0000 : 0b1100_0000,
            RowStride = 64,
            ControllerRegisters = 2,
            HasAtxSenseChoice = true,
        };

        private static PacketSpec Cfa633(string version)
        {
            PacketSpec spec = Cfa533(version, Wiring.Serial);
            spec.Contrast = 16;
            spec.CursorStyles = new[] { CursorStyle.None, CursorStyle.Block, CursorStyle.Underline, CursorStyle.BlockAndUnderline };
            spec.HasFineContrast = false;
            spec.HasSeparateKeypadLight = false;
            spec.HasAtxSenseChoice = false;
            spec.HasFans = true;

            // Command 31 came with firmware 1.9.
            spec.HasSendData = version[version.Length - 3] >= '2' || version[version.Length - 1] >= '9';
            return spec;
        }

        private static PacketSpec Cfa635(string version) => new(Rom.Crystalfontz(), version)
        {
            Columns = 20,
            Rows = 4,
            GlyphWidth = 6,
            BaudRate = 115_200,
            I2cAddress = FactoryAddress,
            Contrast = 95,
            Backlight = 100,
            BootScreen = new[] { string.Empty, "    Crystalfontz", "       CFA635" },
            CursorStyles = new[] { CursorStyle.None, CursorStyle.Block, CursorStyle.Underline, CursorStyle.BlockAndUnderline, CursorStyle.Inverting },
            MostContrast = 254,
            HasSeparateKeypadLight = version.IndexOf(",u2") > 0 || version.IndexOf(",s2") > 0,

            // The top bit makes a row blink.
            RefusedGlyphBits = 0b0100_0000,
            RowStride = 32,
            ControllerRegisters = 3,
            Leds = 4,
        };

        private static PacketSpec Xes635(string version)
        {
            PacketSpec spec = Cfa635(version);
            spec.Contrast = 120;
            spec.BootScreen = new[] { string.Empty, "    Crystalfontz", "       XES635" };
            spec.CursorStyles = new[] { CursorStyle.None, CursorStyle.Block, CursorStyle.Underline, CursorStyle.BlockAndUnderline, CursorStyle.BlinkingUnderline };
            spec.HasPins = false;
            spec.IgnoresBaudRate = true;
            return spec;
        }

        // From other drivers, not a datasheet.
        private static PacketSpec Cfa735(string version)
        {
            PacketSpec spec = Cfa635(version);
            spec.Contrast = 85;
            spec.BootScreen = new[] { string.Empty, "    Crystalfontz", "       CFA735" };
            spec.CursorStyles = new[] { CursorStyle.None, CursorStyle.Block, CursorStyle.Underline, CursorStyle.BlockAndUnderline, CursorStyle.BlinkingUnderline };
            spec.HasSeparateKeypadLight = true;
            spec.RefusedGlyphBits = 0b1100_0000;
            spec.ControllerRegisters = 2;
            return spec;
        }
    }
}
