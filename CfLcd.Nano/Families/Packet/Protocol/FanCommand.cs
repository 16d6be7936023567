namespace CfLcd.Nano
{
    /// <summary>The layout of the fan commands.</summary>
    internal static class FanCommand
    {
        public const int AllFans = 0b1111;

        /// <summary>Command 25 counts in eighths of a second.</summary>
        public const int FailSafeTickMs = 125;

        // Command 27's reply: each fan's power, then the fans that have the fail-safe.
        public const int FailSafeAt = PacketReports.FanCount;
        public const int ReplyLength = FailSafeAt + 1;

        public static bool IsForFans(int code) => code is Command.FanReports or Command.FanPower or Command.FanFailSafe or Command.FanGlitchFilter or Command.ReadFans;
    }
}
