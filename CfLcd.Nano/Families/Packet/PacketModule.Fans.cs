namespace CfLcd.Nano
{
    // The four fans of a CFA633, or of a SCAB. They are numbered from 0, so fan 0 is the connector marked FAN 1.
    public abstract partial class PacketModule
    {
        /// <summary>Sets the fans' power, on a CFA633 or a SCAB. Every call is sent, and feeds the fail-safe.</summary>
        /// <param name="first">Fan 0's, 0 to 100 percent.</param>
        /// <param name="second">Fan 1's, 0 to 100 percent.</param>
        /// <param name="third">Fan 2's, 0 to 100 percent.</param>
        /// <param name="fourth">Fan 3's, 0 to 100 percent.</param>
        /// <returns>How it ended. After a link fault or a restart it is applied when the module returns, but never while a fail-safe is set.</returns>
        public LcdStatus SetFanPower(int first, int second, int third, int fourth)
        {
            using PacketCall call = BeginSetting(Command.FanPower);
            AddForEachFan(call.Request, first, second, third, fourth, 100, Name.Percent);
            lock (StateLock)
            {
                // Verify the fail-safe first. An unnoticed restart may have cleared it, which would leave slow fans unprotected.
                if (FanFailSafeSetting.FindArmed(Settings) is KeptSetting failSafe)
                {
                    Settings.Doubt(failSafe);
                }
            }

            return call.MayBeSupported ? call.SendAndKeep(FanPowerSetting.FindOrAdd(Settings)) : LcdStatus.NotSupported;
        }

        /// <summary>Has the module run fans at full power unless <see cref="SetFanPower"/> is called in time. The driver never calls it for you.</summary>
        /// <param name="fans">A bit for each of the 4 fans; bit 0 is fan 0. With none, the fail-safe is off.</param>
        /// <param name="milliseconds">The longest time between calls, 125 to 31,875. It is rounded down to a multiple of 125.</param>
        /// <returns>How it ended. After a link fault or a restart it is applied when the module returns.</returns>
        public LcdStatus SetFanFailSafe(int fans, int milliseconds)
        {
            Argument.InRange(milliseconds, FanCommand.FailSafeTickMs, 0xFF * FanCommand.FailSafeTickMs, Name.Milliseconds);
            using PacketCall call = BeginSetting(Command.FanFailSafe, Argument.UpTo(fans, FanCommand.AllFans, Name.Fans), milliseconds / FanCommand.FailSafeTickMs);
            lock (StateLock)
            {
                // The power was not restored while the old fail-safe was set, so the kept value may be long out of date. Forget it.
                if (FanFailSafeSetting.FindArmed(Settings) != null)
                {
                    PacketSetting.Find(Settings, Command.FanPower)?.Forget();
                }
            }

            return call.MayBeSupported ? call.SendAndKeep(FanFailSafeSetting.FindOrAdd(Settings)) : LcdStatus.NotSupported;
        }

        /// <summary>Asks the module for a fan's power.</summary>
        /// <param name="index">The fan, 0 to 3.</param>
        /// <param name="percent">0 to 100; 0 unless the result is Ok.</param>
        /// <param name="hasFailSafe">Whether the fail-safe is set for it.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus ReadFanPower(int index, out int percent, out bool hasFailSafe)
        {
            Argument.UpTo(index, PacketReports.FanCount - 1, Name.Index);
            using PacketCall call = Begin(Command.ReadFans);
            LcdStatus status = call.Send(FanCommand.ReplyLength);
            percent = status == LcdStatus.Ok ? call.Reply[index] : 0;
            hasFailSafe = status == LcdStatus.Ok && (call.Reply[FanCommand.FailSafeAt] & (1 << index)) != 0;
            return status;
        }

        /// <summary>Chooses the fans that raise <see cref="FanReported"/> twice a second. Each measurement may run its fan at full power for 125 ms.</summary>
        /// <param name="fans">A bit for each of the 4 fans; bit 0 is fan 0.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SetFanReporting(int fans)
        {
            using PacketCall call = BeginSetting(Command.FanReports, Argument.UpTo(fans, FanCommand.AllFans, Name.Fans));
            return call.SendAndKeep();
        }

        /// <summary>Sets how long each tachometer is ignored after a power pulse begins. It is 1 from the factory; raise it if a speed reads unsteadily.</summary>
        /// <param name="first">Fan 0's, 0 to 255, in steps of 552.5 µs.</param>
        /// <param name="second">Fan 1's, 0 to 255, in steps of 552.5 µs.</param>
        /// <param name="third">Fan 2's, 0 to 255, in steps of 552.5 µs.</param>
        /// <param name="fourth">Fan 3's, 0 to 255, in steps of 552.5 µs.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SetFanGlitchFilter(int first, int second, int third, int fourth)
        {
            using PacketCall call = BeginSetting(Command.FanGlitchFilter);
            AddForEachFan(call.Request, first, second, third, fourth, 0xFF, Name.Delay);
            return call.SendAndKeep();
        }

        private static void AddForEachFan(Message request, int first, int second, int third, int fourth, int max, Name name) =>
            request.Add(Argument.UpTo(first, max, name)).Add(Argument.UpTo(second, max, name)).Add(Argument.UpTo(third, max, name)).Add(Argument.UpTo(fourth, max, name));
    }
}
