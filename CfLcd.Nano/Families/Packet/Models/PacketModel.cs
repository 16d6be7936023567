namespace CfLcd.Nano
{
    /// <summary>What one variant of packet module has. A sibling model is another row in <see cref="Of"/>.</summary>
    internal sealed class PacketModel : DisplayModel
    {
        public const int PinCount = 5;

        /// <summary>Command 34's outputs after the pins are the LEDs' dies, from the bottom green to the top red.</summary>
        public const int LastLed = 12;

        private const PacketFeatures OnCfa633 =
            PacketFeatures.Pins | PacketFeatures.Movable | PacketFeatures.LineWrites | PacketFeatures.OneWire | PacketFeatures.LiveDisplay | PacketFeatures.AtxAutoPolarity;

        // Old CFA633 firmware lays out command 10's reply differently, so only the CFA533 is read back.
        private const PacketFeatures OnCfa533 =
            OnCfa633 | PacketFeatures.KeypadBacklight | PacketFeatures.FineContrast | PacketFeatures.AtxSenseChoice | PacketFeatures.ReadBack;

        private const PacketFeatures OnScab = PacketFeatures.Fans | PacketFeatures.OneWire | PacketFeatures.TemperatureReports;

        // An XES635 acknowledges command 33 but ignores it.
        private const PacketFeatures OnXes635 = PacketFeatures.Leds | PacketFeatures.ReadBack | PacketFeatures.ExtendedController;
        private const PacketFeatures OnCfa635 = OnXes635 | OnScab | PacketFeatures.Pins | PacketFeatures.Movable;
        private const PacketFeatures OnFirmware1 = PacketFeatures.BlinkingGlyphs;
        private const PacketFeatures OnFirmware2 = PacketFeatures.BlinkingGlyphs | PacketFeatures.KeypadBacklight;
        private const PacketFeatures OnHardware15 = PacketFeatures.KeypadBacklight;

        // Second-hand, from other drivers. Their memory addresses and baud codes are unknown, so these are neither read back nor moved.
        private const PacketFeatures OnCfa631 = OnScab | PacketFeatures.Pins | PacketFeatures.ExtendedController | PacketFeatures.CornerKeys;
        private const PacketFeatures OnCfa735 = PacketFeatures.Leds | PacketFeatures.Pins | PacketFeatures.KeypadBacklight;

        private const StatusBytes GlitchDelays = StatusBytes.Cfa533Settings | StatusBytes.LastGlitchDelay;
        private const StatusBytes Cfa533Filler = StatusBytes.FanReports | StatusBytes.LastGlitchDelay;
        private const StatusBytes Xes635Filler = StatusBytes.FanReports | StatusBytes.TemperatureReports | StatusBytes.AtxAndWatchdog | GlitchDelays;

        public readonly PacketVariant Variant;

        private readonly PacketFeatures _features;
        private readonly CursorSet _cursors;
        private readonly StatusBytes _statusFiller;

        private PacketModel(PacketVariant variant, PacketFeatures features, CursorSet cursors, int typicalContrast, StatusBytes statusFiller)
            : base(
                columns: IsCfa533(variant) ? 16 : 20,
                rows: IsCfa533(variant) || variant == PacketVariant.Cfa631 ? 2 : 4,
                glyphWidth: IsCfa533(variant) ? 5 : 6,
                typicalContrast,
                maxContrast: IsCfa533(variant) ? 200 : variant == PacketVariant.Cfa631 ? 255 : 254)
        {
            Variant = variant;
            _features = features;
            _cursors = cursors;
            _statusFiller = statusFiller;
        }

        /// <summary>The bits that a glyph's row may have. Where cells touch there is a sixth column.</summary>
        public int GlyphRowBits => Has(PacketFeatures.BlinkingGlyphs) ? 0b1011_1111 : (1 << GlyphWidth) - 1;

        /// <summary>The highest output that command 35 reads.</summary>
        public int LastReadablePin => Has(PacketFeatures.Leds) ? LastLed : PinCount - 1;

        // Firmware 1.6 refuses the keypad's backlight byte. The CFA635 and XES635 datasheets differ on what contrast is about right.
        public static PacketModel Of(PacketVariant variant) => variant switch
        {
            PacketVariant.Cfa533I2c => new(variant, OnCfa533 | PacketFeatures.TemperatureQuery, CursorSet.Cfa533, typicalContrast: 100,
                statusFiller: Cfa533Filler | StatusBytes.TemperatureReports | StatusBytes.KeyReports),
            PacketVariant.Cfa533Serial => new(variant, OnCfa533 | PacketFeatures.TemperatureReports, CursorSet.Cfa533, typicalContrast: 100, Cfa533Filler),
            PacketVariant.Cfa631 => new(variant, OnCfa631, CursorSet.Cfa635, typicalContrast: 95, GlitchDelays),
            PacketVariant.Cfa633 => new(variant, OnCfa633 | OnScab, CursorSet.Cfa633, typicalContrast: 100, GlitchDelays),
            PacketVariant.Cfa635 => new(variant, OnCfa635 | OnFirmware1, CursorSet.Cfa635, typicalContrast: 95, GlitchDelays),
            PacketVariant.Cfa635Firmware2 => new(variant, OnCfa635 | OnFirmware2, CursorSet.Cfa635, typicalContrast: 95, GlitchDelays),
            PacketVariant.Cfa635Hardware15 => new(variant, OnCfa635 | OnHardware15, CursorSet.Cfa533, typicalContrast: 95, GlitchDelays),
            PacketVariant.Xes635 => new(variant, OnXes635 | OnFirmware1, CursorSet.Cfa635, typicalContrast: 120, Xes635Filler),
            PacketVariant.Xes635Firmware2 => new(variant, OnXes635 | OnFirmware2, CursorSet.Xes635Firmware2, typicalContrast: 120, Xes635Filler),
            PacketVariant.Xes635Hardware15 => new(variant, OnXes635 | OnHardware15, CursorSet.Cfa533, typicalContrast: 120, Xes635Filler),
            _ => new(variant, OnCfa735, CursorSet.Xes635Firmware2, typicalContrast: 85, GlitchDelays),
        };

        public bool Has(PacketFeatures feature) => (_features & feature) != 0;

        /// <summary>The keys in a mask of command 23, 24 or 30.</summary>
        public Key KeysIn(int mask) => (_features & PacketFeatures.CornerKeys) != 0 ? CornerKeys.KeysIn(mask) : (Key)mask & Key.All;

        /// <summary>Whether a byte of command 30's reply means what <see cref="StatusField"/> says.</summary>
        public bool ReportsStatus(int offset) => ((int)_statusFiller & (1 << offset)) == 0;

        /// <summary>Command 10: rows start 0x40 apart on two-row models and 0x20 apart on four-row ones.</summary>
        public int AddressOf(int column, int row) => 0x80 + (row * (Rows == 2 ? 0x40 : 0x20)) + column;

        /// <summary>Command 12's code for the nearest style that the model has.</summary>
        public int CursorCode(CursorStyle style) => style switch
        {
            CursorStyle.None => 0,
            CursorStyle.Block => 1,
            CursorStyle.Underline => 2,
            CursorStyle.BlockAndUnderline => _cursors == CursorSet.Cfa533 ? 1 : 3,
            CursorStyle.Inverting => _cursors is CursorSet.Cfa533 or CursorSet.Cfa633 ? 1 : 4,
            _ => _cursors == CursorSet.Cfa533 ? 3 : _cursors == CursorSet.Xes635Firmware2 ? 4 : 2,
        };

        public bool Supports(Message request) => request.Code switch
        {
            Command.Power => PowerCommand.IsReboot(request) || Has(PacketFeatures.Pins),
            Command.SetGpio => Has(request[0] < PinCount ? PacketFeatures.Pins : PacketFeatures.Leds),
            Command.Atx or Command.Watchdog or Command.ReadGpio => Has(PacketFeatures.Pins),
            Command.BaudOrAddress => Has(PacketFeatures.Movable),
            Command.OneWireId or Command.OneWireTransaction => Has(PacketFeatures.OneWire),
            _ when FanCommand.IsForFans(request.Code) => Has(PacketFeatures.Fans),
            Command.LiveDisplay => Has(PacketFeatures.LiveDisplay) && (Has(PacketFeatures.Fans) || (request[0] < LiveSlot.OnCfa533 && request[1] != LiveSlot.FanSpeed)),
            Command.ReadTemperature => Has(PacketFeatures.TemperatureQuery),
            Command.TemperatureReports => Has(PacketFeatures.TemperatureReports),
            Command.Controller => request[0] != (int)ControllerRegister.ExtendedControl || Has(PacketFeatures.ExtendedController),
            _ => true,
        };

        /// <summary>As <see cref="Supports"/>, before the module has given its version. One opened as a serial CFA533 may be a CFA633, which has fans.</summary>
        public bool MaySupport(Message request) => Supports(request) || (Variant == PacketVariant.Cfa533Serial && FanCommand.IsForFans(request.Code));

        /// <summary>Adapts a request to this firmware, since settings can be made before the version is known.</summary>
        public void Adapt(Message request)
        {
            switch (request.Code)
            {
                case Command.Backlight when !Has(PacketFeatures.KeypadBacklight):
                    request.Length = 1;
                    break;
                case Command.KeyReporting when Has(PacketFeatures.CornerKeys):
                    request.Begin(Command.KeyReporting, CornerKeys.MaskOf((Key)request[0]), CornerKeys.MaskOf((Key)request[1]));
                    break;
                case Command.Atx when !Has(PacketFeatures.AtxSenseChoice):
                    request.Length = 2;
                    break;
                case Command.Contrast when request.Length == 2 && !Has(PacketFeatures.FineContrast):
                    // The fine scale's "no correction", 100, becomes the coarse scale's "about right", 16.
                    int fine = request[1];
                    request.Begin(Command.Contrast, fine * 16 / 100);
                    break;
            }
        }

        private static bool IsCfa533(PacketVariant variant) => VersionReply.FamilyOf(variant) == PacketFamily.Cfa533;
    }
}
