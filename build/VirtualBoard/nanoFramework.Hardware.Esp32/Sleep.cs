using System;

namespace nanoFramework.Hardware.Esp32
{
    /// <summary>Only the signatures that the manual's example needs to compile.</summary>
    public static class Sleep
    {
        public static void EnableWakeupByTimer(TimeSpan time) => throw new NotSupportedException();

        public static void StartDeepSleep() => throw new NotSupportedException();
    }
}
