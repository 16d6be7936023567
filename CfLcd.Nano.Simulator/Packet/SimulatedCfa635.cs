namespace CfLcd.Nano.Simulator
{
    /// <summary>A CFA635 or XES635.</summary>
    public sealed class SimulatedCfa635 : SimulatedPacketModule
    {
        /// <summary>The version reply that the XES635's datasheet gives.</summary>
        public const string Xes635Version = "XES635BK:h1.5,u2v1";

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="version">
        /// Its version reply, or null for a CFA635-KL's. <see cref="Xes635Version"/> makes it an XES635, and
        /// firmware <c>u2</c> makes it take separate backlight levels.
        /// </param>
        public SimulatedCfa635(IClock clock, string? version = null)
            : base(clock, Wiring.Serial, PacketSpecs.FourRowModel(version ?? "CFA635:h1.1,s1.6"))
        {
        }

        /// <summary>Returns an LED's red level, 0 to 100 percent.</summary>
        /// <param name="index">0 (top) to 3.</param>
        public int GetRed(int index) => Read(Pins.Red(index).Duty);

        /// <summary>Returns an LED's green level, 0 to 100 percent.</summary>
        /// <param name="index">0 (top) to 3.</param>
        public int GetGreen(int index) => Read(Pins.Green(index).Duty);
    }
}
