using System;
using System.Threading;

namespace CfLcd.Nano
{
    /// <summary>
    /// A caller's turn at the link, from <see cref="Begin"/> until it is disposed. A module has one, which its callers
    /// take in turn. It does the scheduler's work with waiting added.
    /// </summary>
    internal class BlockingCall : IDisposable
    {
        // How long a call waits on a probe of an offline module.
        private const int ProbeGraceMs = 50;

        // Sleep(1) can last a whole 10 ms tick, so a wait this short only yields.
        private const int ShortWaitUs = 11_000;

        protected readonly Scheduler Scheduler;

        public BlockingCall(Scheduler scheduler) => Scheduler = scheduler;

        /// <summary>Takes what has been drawn, then waits for the turn. Never call it within a turn: it takes the screen's lock.</summary>
        public BlockingCall Begin()
        {
            Scheduler.TakeScreen();
            Monitor.Enter(this);
            lock (Scheduler.StateLock)
            {
                Scheduler.LendLink();
            }

            return this;
        }

        /// <summary>Ends the turn.</summary>
        public void Dispose()
        {
            try
            {
                lock (Scheduler.StateLock)
                {
                    Scheduler.ReturnLink();
                }
            }
            finally
            {
                Monitor.Exit(this);
            }
        }

        /// <summary>Closes the link, once any call has ended.</summary>
        public void Close()
        {
            lock (this)
            {
                lock (Scheduler.StateLock)
                {
                    Scheduler.Close();
                }
            }
        }

        /// <summary>Connects, and sends all that is out of date. If this returns Ok, the link is free for the caller.</summary>
        public LcdStatus CatchUp()
        {
            if (Scheduler.IsClosed)
            {
                throw new ObjectDisposedException(nameof(LcdModule));
            }

            Connection connection = Scheduler.Connection;
            while (connection.State == ConnectionState.Online || Connect())
            {
                if (PaintRound())
                {
                    return LcdStatus.Ok;
                }

                if (connection.State == ConnectionState.Offline)
                {
                    break;
                }
            }

            return connection.Status;
        }

        /// <summary>As <see cref="CatchUp"/>, but also tries again what the module has refused, and reports it if that is refused again.</summary>
        public LcdStatus Flush()
        {
            Painter painter = Scheduler.Painter;
            if (painter.WasRefused)
            {
                lock (Scheduler.StateLock)
                {
                    painter.Repaint();
                }
            }

            LcdStatus status = CatchUp();
            return status == LcdStatus.Ok && painter.WasRefused ? LcdStatus.Refused : status;
        }

        /// <summary>Waits out the transfer that the caller has started, and returns how it ended.</summary>
        public LcdStatus AwaitOutcome()
        {
            while (true)
            {
                lock (Scheduler.StateLock)
                {
                    if (Scheduler.Settle(canPause: false))
                    {
                        return Scheduler.Protocol.Outcome;
                    }
                }

                Pause(Scheduler.Protocol.TimeLeft);
            }
        }

        /// <summary>Sleeps part of a wait.</summary>
        public void Pause(long microseconds) => Scheduler.Protocol.Link.Clock.Source.Sleep(microseconds > 0 && microseconds <= ShortWaitUs ? 0 : 1);

        private bool Connect()
        {
            Connection connection = Scheduler.Connection;
            ForwardClock clock = Scheduler.Protocol.Link.Clock;
            while (true)
            {
                lock (Scheduler.StateLock)
                {
                    bool isFree = Scheduler.Settle(canPause: false);
                    if (connection.State == ConnectionState.Online)
                    {
                        return true;
                    }

                    if (isFree && Scheduler.ProbeIfDue())
                    {
                        continue;
                    }

                    if (connection.State == ConnectionState.Offline && (isFree || clock.Read() >= connection.ProbedAt + (ProbeGraceMs * 1000)))
                    {
                        return false;
                    }
                }

                Pause(Scheduler.Protocol.TimeLeft);
            }
        }

        // Returns false if the module was lost on the way.
        private bool PaintRound()
        {
            Scheduler scheduler = Scheduler;
            bool hasBegun = false;
            while (true)
            {
                lock (scheduler.StateLock)
                {
                    while (scheduler.Settle(canPause: false))
                    {
                        if (scheduler.Connection.State != ConnectionState.Online)
                        {
                            return false;
                        }

                        if (!hasBegun)
                        {
                            scheduler.Painter.BeginRound();
                            hasBegun = true;
                        }

                        if (!scheduler.PaintNext())
                        {
                            return true;
                        }
                    }
                }

                Pause(scheduler.Protocol.TimeLeft);
            }
        }
    }
}
