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

        // Reading a board's clock costs nearly as much as a nap. A nap can run long, though, beside a busy thread.
        private const int NapsBetweenReadings = 4;

        private const int FurthestForesightUs = 60_000_000;

        private readonly Scheduler _scheduler;
        private readonly ForwardClock _clock;
        private readonly Sleeper _sleeper;

        // Null unless the module may send unasked.
        private readonly ISerialLink? _port;

        private readonly int _napMs;
        private bool _isInterrupted;

        public Pacing(Scheduler scheduler)
        {
            _scheduler = scheduler;
            _clock = scheduler.Clock;
            _sleeper = new Sleeper(_clock.Source);
            _port = scheduler.Protocol.Listens ? scheduler.Protocol.Link.Serial : null;
            _napMs = (_port != null ? ListenUs : LongestSleepUs) / 1000;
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

        /// <summary>Sleeps until the module or the caller has work. Returns false if the end has come first.</summary>
        public bool Rest(long end, long callersWait)
        {
            long now;
            long wait;
            bool isIdle;
            lock (_scheduler.StateLock)
            {
                now = _clock.Read();
                if (now >= end)
                {
                    return false;
                }

                isIdle = _scheduler.IsIdle;
                wait = isIdle ? _scheduler.NextDueAt - now : _scheduler.FindTimeUntilDue(now);
                if (!isIdle && _scheduler.IsModuleAbsent)
                {
                    wait = LongestSleepUs;
                }
                else if (wait < NextToNothingUs || (!isIdle && _scheduler.IsInAHurry))
                {
                    wait = 0;
                }
            }

            wait = wait < callersWait ? wait : callersWait;
            long dueAt = now + (wait < FurthestForesightUs ? wait : FurthestForesightUs);
            long wakeAt = dueAt < end ? dueAt : end;
            if (!isIdle)
            {
                _sleeper.Sleep(InMilliseconds(wakeAt - now < LongestSleepUs ? wakeAt - now : LongestSleepUs));
                return true;
            }

            // With nothing due at the end, there is no need for one more Poll.
            return !Doze(now, wakeAt) || wakeAt == dueAt || !IsIdleBetween(end, dueAt);
        }

        /// <summary>Ends a rest within one nap. Any thread may call.</summary>
        public void Interrupt() => _isInterrupted = true;

        /// <summary>The milliseconds until the module or the caller has work.</summary>
        public int FindMillisecondsUntilDue(long callersWait)
        {
            lock (_scheduler.StateLock)
            {
                long wait = _scheduler.FindTimeUntilDue(_clock.Read());
                return InMilliseconds(wait < callersWait ? wait : callersWait);
            }
        }

        private static int InMilliseconds(long wait) => wait <= 0 ? 0 : ((wait < FurthestForesightUs ? (int)wait : FurthestForesightUs) + 999) / 1000;

        // Sleeps in naps, and between them looks only at the port and a few flags. Returns false if those cut it short.
        private bool Doze(long now, long wakeAt)
        {
            int leftMs = InMilliseconds(wakeAt - now);
            for (int naps = 1; leftMs > _napMs; naps++)
            {
                _clock.Source.Sleep(_napMs);
                lock (_scheduler.StateLock)
                {
                    if (_isInterrupted || _scheduler.IsDisturbed || (_port != null && _port.BytesToRead != 0))
                    {
                        _isInterrupted = false;
                        return false;
                    }

                    leftMs -= _napMs;
                    if (naps % NapsBetweenReadings == 0)
                    {
                        // Another thread may also have shortened an interval.
                        long dueAt = _scheduler.NextDueAt;
                        leftMs = InMilliseconds((dueAt < wakeAt ? dueAt : wakeAt) - _clock.Read());
                    }
                }
            }

            _sleeper.Sleep(leftMs);
            return true;
        }

        private bool IsIdleBetween(long start, long end)
        {
            lock (_scheduler.StateLock)
            {
                long now = _clock.Read();
                return now >= start && now < end && _scheduler.IsIdle;
            }
        }
    }
}
