namespace CfLcd.Nano
{
    /// <summary>The layout of the fan commands, and when healing may repeat one.</summary>
    internal static class FanCommand
    {
        public const int AllFans = 0b1111;

        /// <summary>Command 25 counts in eighths of a second.</summary>
        public const int FailSafeTickMs = 125;

        // Command 27's reply: each fan's power, then the fans that have the fail-safe.
        public const int FailSafeAt = PacketReports.FanCount;
        public const int ReplyLength = FailSafeAt + 1;

        public static bool IsForFans(int code) => code is Command.FanReports or Command.FanPower or Command.FanFailSafe or Command.FanGlitchFilter or Command.ReadFans;

        /// <summary>The fail-safe that the application has set, or null if it guards no fan.</summary>
        public static KeptSetting? FindFailSafe(KeptSettings settings)
        {
            KeptSetting? failSafe = settings.Find(PacketSetting.FanFailSafe);
            return failSafe != null && failSafe[0] != 0 ? failSafe : null;
        }

        /// <summary>Forgets what healing would otherwise put back over a raw packet.</summary>
        public static void YieldToRaw(int code, KeptSettings settings)
        {
            if (code is Command.FanPower or Command.FanFailSafe)
            {
                settings.Forget(PacketSetting.FanPower);
            }

            if (code == Command.FanFailSafe)
            {
                settings.Forget(PacketSetting.FanFailSafe);
            }
        }

        /// <summary>Whether command 27 shows this setting.</summary>
        public static bool IsReadBack(KeptSetting setting) => setting.Code is Command.FanPower or Command.FanFailSafe;

        /// <summary>Whether to send a setting again, given command 27's reply.</summary>
        public static bool NeedsRestoring(KeptSetting setting, Packet answer)
        {
            if (setting.Code == Command.FanFailSafe)
            {
                return answer[FailSafeAt] != setting[0];
            }

            // No datasheet says how a tripped fail-safe reads, so it could pass for a restart. While one is set
            // or wanted, power is left to the application, which has to send it regularly anyway.
            KeptSetting? next = setting.Next;
            bool hasFailSafe = answer[FailSafeAt] != 0 || (next != null && next.Code == Command.FanFailSafe && next[0] != 0);
            return !hasFailSafe && answer.NumberAt(0, PacketReports.FanCount) != setting.NumberAt(0, PacketReports.FanCount);
        }
    }
}
