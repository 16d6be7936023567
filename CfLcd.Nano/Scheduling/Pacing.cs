namespace CfLcd.Nano
{
    /// <summary>Decides how a thread sleeps or yields between polls. Times are in microseconds.</summary>
    internal sealed class Pacing
    {
        /// <summary>How often a port is looked at, where the module may send unasked.</summary>
        public const int ListenUs = 10_000;

        /// <summary>Sleep(1) can last a whole 10 ms tick, so an urgent wait up to this long yields instead of sleeping.</summary>
        public const int ShortWaitUs = 11_000;

        // Limits a sleep, since another thread may draw meanwhile.
        private const int LongestSleepUs = 20_000;

        // Below this, yield instead of sleeping.
        private const int NextToNothingUs = 1000;

        // Reading a board's clock is costly, so it is not read after every nap. The count stays small because a busy thread can make naps run long.
        private const int NapsBetweenReadings = 5;

        private const int FurthestForesightUs = 60_000_000;

        private readonly Scheduler _scheduler;
        private readonly ForwardClock _clock;
        private readonly Sleeper _sleeper;

        private readonly int _napMs;
        private readonly bool _isPortSafeForThreads;

        public Pacing(Scheduler scheduler)
        {
            _scheduler = scheduler;
            _clock = scheduler.Clock;
            _sleeper = new Sleeper(_clock);
            _napMs = (scheduler.Port != null ? ListenUs : LongestSleepUs) / 1000;
            _isPortSafeForThreads = scheduler.Protocol.Link.Ring != null;
        }

        /// <summary>Whether a Poll straight after <see cref="EndAfter"/> might find work.</summary>
        public bool MayHaveWork => _scheduler.Work.IsRaised || _clock.Latest >= _scheduler.NextDueAt || (_scheduler.Port != null && HasBytes(_scheduler.Port));

        /// <summary>The time the given number of milliseconds from now, to give to <see cref="Rest"/>.</summary>
        public long EndAfter(int milliseconds)
        {
            Argument.UpTo(milliseconds, int.MaxValue, Name.Milliseconds);
            lock (_scheduler.StateLock)
            {
                return _clock.After(milliseconds);
            }
        }

        /// <summary>Call straight after a Poll. Sleeps until the module or the caller has work, and returns false if the end has come first.</summary>
        public bool Rest(long end, long callersWait)
        {
            if (_scheduler.Work.IsRaised || callersWait <= 0)
            {
                return RestWhileBusy(end, callersWait);
            }

            // A Poll that leaves the module idle has just read the clock.
            long now = _clock.Latest;
            bool isCallerFirst = callersWait < end - now;
            return now < end && (!TryDozeUntil(isCallerFirst ? now + callersWait : end) || isCallerFirst);
        }

        /// <summary>The milliseconds until the module or the caller has work.</summary>
        public int FindMillisecondsUntilDue(long callersWait)
        {
            lock (_scheduler.StateLock)
            {
                long length = _scheduler.FindLength(_scheduler.FindWait(), _clock.Read());
                return InMilliseconds(length < callersWait ? length : callersWait);
            }
        }

        private static int InMilliseconds(long wait) => wait <= 0 ? 0 : ((wait < FurthestForesightUs ? (int)wait : FurthestForesightUs) + 999) / 1000;

        private bool RestWhileBusy(long end, long callersWait)
        {
            long now;
            long sleep;
            bool hurries;
            lock (_scheduler.StateLock)
            {
                now = _clock.Read();
                if (now >= end)
                {
                    return false;
                }

                Wait wait = _scheduler.FindWait();
                hurries = wait == Wait.Link && _scheduler.IsTransferInTheWay && _scheduler.Protocol.NextLookIn <= ShortWaitUs;
                sleep = hurries ? ShortWaitUs : ChooseSleep(wait, now);
            }

            sleep = sleep < callersWait ? sleep : callersWait;
            sleep = sleep < end - now ? sleep : end - now;
            if (hurries)
            {
                YieldUntilReply(now + sleep);
            }
            else
            {
                _sleeper.Sleep(InMilliseconds(sleep));
            }

            return true;
        }

        private long ChooseSleep(Wait wait, long now)
        {
            long length = wait switch
            {
                // The signal was raised for the caller's own work, or by a changed interval. Only a Poll lowers it, so do not sleep.
                Wait.Schedule => 0,
                Wait.AbsentModule => LongestSleepUs,
                Wait.Link when _scheduler.AwaitsReplyInPort => ListenUs,
                _ => _scheduler.FindLength(wait, now),
            };
            return length < NextToNothingUs ? 0 : length < LongestSleepUs ? length : LongestSleepUs;
        }

        // Checks only for the reply between yields, which notices it sooner than a full Poll would.
        private void YieldUntilReply(long giveUpAt)
        {
            while (true)
            {
                _clock.Source.Sleep(0);
                lock (_scheduler.StateLock)
                {
                    if (!_scheduler.IsReplyOnItsWay || _clock.Read() >= giveUpAt)
                    {
                        return;
                    }
                }
            }
        }

        // Sleeps until a time, waking for an idle module's key polls. Returns false if work for Poll comes first.
        private bool TryDozeUntil(long wakeAt)
        {
            Scheduler scheduler = _scheduler;
            for (long now = _clock.Latest; now < wakeAt; now = _clock.Latest)
            {
                long dueAt = scheduler.NextDueAt;
                if (!TryNapFor((dueAt < wakeAt ? dueAt : wakeAt) - now))
                {
                    return false;
                }

                lock (scheduler.StateLock)
                {
                    if (scheduler.Work.IsRaised || !scheduler.TryStayIdle())
                    {
                        return false;
                    }
                }
            }

            return true;
        }

        // Sleeps for a few naps at most, and after each looks at the signal and the port. Returns false if either has work.
        private bool TryNapFor(long wait)
        {
            int napMs = _napMs;
            IClock clock = _clock.Source;
            WorkSignal work = _scheduler.Work;
            ISerialLink? port = _scheduler.Port;
            for (int leftMs = wait < NapsBetweenReadings * napMs * 1000 ? InMilliseconds(wait) : NapsBetweenReadings * napMs; leftMs > 0; leftMs -= napMs)
            {
                if (leftMs >= napMs)
                {
                    clock.Sleep(napMs);
                }
                else
                {
                    _sleeper.Sleep(leftMs);
                }

                if (work.IsRaised || (port != null && (_isPortSafeForThreads ? port.BytesToRead != 0 : HasBytes(port))))
                {
                    work.Raise();
                    return false;
                }
            }

            return true;
        }

        // Only a board's own port may be looked at while another thread is using or closing it.
        private bool HasBytes(ISerialLink port)
        {
            lock (_scheduler.StateLock)
            {
                return !_scheduler.Work.IsRaised && port.BytesToRead != 0;
            }
        }
    }
}
