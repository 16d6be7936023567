namespace CfLcd.Nano
{
    /// <summary>How a thread passes the time between one look at the link and the next. Times are in microseconds.</summary>
    internal sealed class Pacing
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

        private readonly Scheduler _scheduler;
        private readonly ForwardClock _clock;

        public Pacing(Scheduler scheduler)
        {
            _scheduler = scheduler;
            _clock = scheduler.Clock;
        }

        /// <summary>The time so many milliseconds from now, to give to <see cref="Rest"/>.</summary>
        public long EndAfter(int milliseconds)
        {
            Argument.UpTo(milliseconds, int.MaxValue, Name.Milliseconds);
            lock (_scheduler.StateLock)
            {
                return _clock.After(milliseconds);
            }
        }

        /// <summary>Sleeps until the module or the caller has work. Returns false, at once, if the end has come.</summary>
        public bool Rest(long end, long callersWait)
        {
            long wait;
            lock (_scheduler.StateLock)
            {
                long now = _clock.Read();
                if (now >= end)
                {
                    return false;
                }

                wait = _scheduler.FindTimeUntilDue(now);
                if (wait < NextToNothingUs || _scheduler.IsInAHurry)
                {
                    wait = 0;
                }

                wait = wait < callersWait ? wait : callersWait;
                wait = wait < end - now ? wait : end - now;
            }

            _clock.Source.Sleep(InMilliseconds(wait < LongestSleepUs ? wait : LongestSleepUs));
            return true;
        }

        /// <summary>The milliseconds until the module or the caller has work.</summary>
        public int FindMillisecondsUntilDue(long callersWait)
        {
            lock (_scheduler.StateLock)
            {
                long wait = _scheduler.FindTimeUntilDue(_clock.Read());
                return InMilliseconds(wait < callersWait ? wait : callersWait);
            }
        }

        private static int InMilliseconds(long wait) => wait <= 0 ? 0 : wait >= FurthestForesightMs * 1000 ? FurthestForesightMs : ((int)wait + 999) / 1000;
    }
}
