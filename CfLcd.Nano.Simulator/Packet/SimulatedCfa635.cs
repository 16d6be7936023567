namespace CfLcd.Nano.Simulator
{
    /// <summary>A CFA635 or XES635.</summary>
    public sealed class SimulatedCfa635 : SimulatedPacketModule
    {
        /// <summary>The version reply that the XES635's datasheet gives.</summary>
        public const string Xes635Version = "XES635BK:h1.5,u2v1";

        private readonly bool _isXes;

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="version">
        /// Its version reply, or null for a CFA635-KL's. <see cref="Xes635Version"/> makes it an XES635, and
        /// firmware <c>u2</c> makes it take separate backlight levels.
        /// </param>
        public SimulatedCfa635(IClock clock, string? version = null)
            : base(clock, Wiring.Serial, SpecOf(version), version ?? "CFA635:h1.1,s1.6")
        {
            _isXes = Version.IndexOf("XES") == 0;
            Settings.LeaveFactory();
        }

        private protected override bool TakesTwoBacklights => Version.IndexOf(",u2") > 0;

        private protected override bool HasPins => !_isXes;

        private protected override int LastOutput => 12;

        /// <summary>Returns an LED's red level, 0 to 100 percent.</summary>
        /// <param name="index">0 (top) to 3.</param>
        public int GetRed(int index) => GetOutput(6 + (2 * (3 - Require.InRange(index, 0, 3, nameof(index)))));

        /// <summary>Returns an LED's green level, 0 to 100 percent.</summary>
        /// <param name="index">0 (top) to 3.</param>
        public int GetGreen(int index) => GetOutput(5 + (2 * (3 - Require.InRange(index, 0, 3, nameof(index)))));

        private protected override CursorStyle CursorStyleOf(int code) => code switch
        {
            0 => CursorStyle.None,
            1 => CursorStyle.Block,
            2 => CursorStyle.Underline,
            3 => CursorStyle.BlockAndUnderline,
            4 => _isXes ? CursorStyle.BlinkingUnderline : CursorStyle.Inverting,
            _ => (CursorStyle)(-1),
        };

        private protected override byte[] CompleteStatus(byte[] status)
        {
            // The fans' glitch delays, as a real unit reports them.
            status[9] = status[10] = status[11] = status[12] = 1;
            status[13] = (byte)Glass.Contrast.Value;
            return status;
        }

        private protected override byte[]? ChooseBaudRate(byte[] data, ref int baudRate) => _isXes ? Done : base.ChooseBaudRate(data, ref baudRate);

        private protected override byte[]? Execute(int command, byte[] data, long at)
        {
            if (command == 13 && data.Length == 1 && data[0] <= 254)
            {
                Glass.Contrast.Value = data[0];
                return Done;
            }

            return base.Execute(command, data, at);
        }

        private static ModuleSpec SpecOf(string? version) => new(Rom.Crystalfontz())
        {
            Columns = 20,
            Rows = 4,
            GlyphWidth = 6,
            BaudRate = 115_200,
            I2cAddress = 42,
            Contrast = version != null && version.IndexOf("XES") == 0 ? 120 : 95,
            Backlight = 100,
            BootScreen = new[] { string.Empty, "    Crystalfontz", version != null && version.IndexOf("XES") == 0 ? "       XES635" : "       CFA635" },
        };
    }
}
