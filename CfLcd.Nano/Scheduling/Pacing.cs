namespace CfLcd.Nano
{
    /// <summary>How a thread passes the time between one look at the link and the next. Times are in microseconds.</summary>
    internal static class Pacing
    {
        /// <summary>How often a port is looked at, where the module may send unasked.</summary>
        public const int ListenUs = 10_000;

        /// <summary>Sleep(1) can last a whole 10 ms tick, so one who is in a hurry only yields for a wait this short.</summary>
        public const int ShortWaitUs = 11_000;

        // Another thread may draw meanwhile.
        private const int LongestSleepUs = 20_000;

        // Not worth a tick to anyone.
        private const int NextToNothingUs = 1000;

        private const int FurthestForesightMs = 60_000;

        /// <summary>The time so many milliseconds from now, to give to <see cref="Rest"/>.</summary>
        public static long EndAfter(Scheduler scheduler, int milliseconds)
        {
            Argument.UpTo(milliseconds, int.MaxValue, Name.Milliseconds);
            lock (scheduler.StateLock)
            {
                return scheduler.Protocol.Link.Clock.After(milliseconds);
            }
        }

        /// <summary>Sleeps until the module or the caller has work. Returns false, at once, if the end has come.</summary>
        public static bool Rest(Scheduler scheduler, long end, long callersWait)
        {
            ForwardClock clock = scheduler.Protocol.Link.Clock;
            long wait;
            lock (scheduler.StateLock)
            {
                long now = clock.Read();
                if (now >= end)
                {
                    return false;
                }

                wait = scheduler.FindTimeUntilDue(now);
                if (wait < NextToNothingUs || scheduler.IsInAHurry)
                {
                    wait = 0;
                }

                wait = wait < callersWait ? wait : callersWait;
                wait = wait < end - now ? wait : end - now;
            }

            clock.Source.Sleep(InMilliseconds(wait < LongestSleepUs ? wait : LongestSleepUs));
            return true;
        }

        /// <summary>The milliseconds until the module or the caller has work.</summary>
        public static int FindMillisecondsUntilDue(Scheduler scheduler, long callersWait)
        {
            lock (scheduler.StateLock)
            {
                long wait = scheduler.FindTimeUntilDue(scheduler.Protocol.Link.Clock.Read());
                return InMilliseconds(wait < callersWait ? wait : callersWait);
            }
        }

        private static int InMilliseconds(long wait) => wait <= 0 ? 0 : wait >= FurthestForesightMs * 1000 ? FurthestForesightMs : ((int)wait + 999) / 1000;
    }
}
