namespace CfLcd.Nano
{
    /// <summary>Command 5, whose three data bytes are a password that chooses the action.</summary>
    internal static class PowerCommand
    {
        private const int RebootStart = 8;

        public static void Reboot(Message request) => request.Begin(Command.Power, RebootStart, 18).Add(99);

        public static void ResetHost(Message request) => request.Begin(Command.Power, 12, 28).Add(97);

        public static void PowerOffHost(Message request) => request.Begin(Command.Power, 3, 11).Add(95);

        public static bool IsReboot(Message request) => request[0] == RebootStart;
    }
}
