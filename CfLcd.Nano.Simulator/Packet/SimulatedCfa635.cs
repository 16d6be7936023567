namespace CfLcd.Nano.Simulator
{
    /// <summary>A CFA635, XES635 or CFA735.</summary>
    public sealed class SimulatedCfa635 : SimulatedPacketModule
    {
        /// <summary>The version reply that the XES635's earlier datasheet prints. It has 18 bytes, where other drivers allow 16.</summary>
        public const string Xes635Version = "XES635BK:h1.5,u2v1";

        /// <summary>The version reply in the XES635's datasheet of 2019, which has 16 bytes.</summary>
        public const string LaterXes635Version = "XES635:h1.5,u2.1";

        /// <summary>A CFA735's version reply, on the pattern of its siblings'. No real one has been seen.</summary>
        public const string Cfa735Version = "CFA735:h1.3,f1.5";

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="version">
        /// Its version reply, or null for a CFA635-KL's. This class's constants make it an XES635 or a CFA735, and
        /// firmware <c>u2</c> or <c>s2</c> makes it take separate backlight levels.
        /// </param>
        public SimulatedCfa635(IClock clock, string? version = null)
            : base(clock, Wiring.Serial, PacketSpecs.FourRowModel(version ?? "CFA635:h1.1,s1.6"))
        {
        }

        /// <summary>Whether a SCAB is fitted, with fans and a 1-Wire bus. The module is then deaf for 3 s at each restart. An XES635 takes none.</summary>
        public bool HasScab { get; set; }

        private protected override bool HasFans => HasScab && Spec.HasPins;

        // The longest time in the note on command 5: it starts the fans in turn.
        private protected override long StartingTime => HasFans ? 3 * Time.Second : base.StartingTime;

        /// <summary>Returns an LED's red level, 0 to 100 percent.</summary>
        /// <param name="index">0 (top) to 3.</param>
        public int GetRed(int index) => Read(Pins.Red(index).Duty);

        /// <summary>Returns an LED's green level, 0 to 100 percent.</summary>
        /// <param name="index">0 (top) to 3.</param>
        public int GetGreen(int index) => Read(Pins.Green(index).Duty);
    }
}
