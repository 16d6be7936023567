using System;
using System.Threading;

namespace CfLcd.Nano
{
    /// <summary>
    /// Gives one caller the link, from <see cref="Begin"/> until it is disposed, and runs the scheduler with
    /// waiting added. Each module has one instance, whose monitor is the call lock.
    /// </summary>
    internal class BlockingCall : IDisposable
    {
        // How long a call waits for an offline module to begin answering.
        private const int LookUs = 50_000;

        protected readonly object StateLock;
        protected readonly Scheduler Scheduler;
        protected readonly Connection Connection;
        protected readonly Painter Painter;

        private readonly Protocol _protocol;
        private readonly ForwardClock _clock;

        // Whether the current CatchUp has sent a probe. An earlier probe does not count, since the cable may have been out then.
        private bool _hasProbed;

        // The thread, if any, that is between EnterWithoutScreen and ExitWithoutScreen.
        private Thread? _threadWithoutScreen;

        public BlockingCall(Scheduler scheduler)
        {
            Scheduler = scheduler;
            StateLock = scheduler.StateLock;
            Connection = scheduler.Connection;
            Painter = scheduler.Painter;
            _protocol = scheduler.Protocol;
            _clock = scheduler.Clock;
        }

        /// <summary>
        /// Takes the screen's changes, then the call lock. If letters are waiting for the last frame's glyph slots, it first flushes a frame
        /// to free them. Never call it while holding the call lock, since it takes the screen's lock.
        /// </summary>
        public BlockingCall Begin()
        {
            if (TryTakeScreen() && Scheduler.AwaitsSlots)
            {
                FlushFrame();
            }

            return BeginAtOnce();
        }

        /// <summary>As <see cref="Begin"/>, for a setting's new value. It skips the extra flush if that could resend the old value.</summary>
        public BlockingCall BeginSetting(int command)
        {
            if (TryTakeScreen() && Scheduler.AwaitsSlots)
            {
                using BlockingCall frame = BeginAtOnce();
                if (CanPaintWithout(command))
                {
                    PaintRound();
                }
            }

            return BeginAtOnce();
        }

        /// <summary>Releases the call lock. This runs in a finally, so it must reach no link or clock.</summary>
        public void Dispose()
        {
            lock (StateLock)
            {
                Scheduler.ReturnLink();
            }

            Monitor.Exit(this);
        }

        /// <summary>Takes the call lock and sends what has been drawn. This is one frame, so letters may still wait for slots afterwards.</summary>
        public LcdStatus FlushFrame()
        {
            using BlockingCall frame = BeginAtOnce();
            return Flush();
        }

        /// <summary>Until <see cref="ExitWithoutScreen"/>, this thread's calls leave what has been drawn for later, and so never wait for the screen's lock.</summary>
        public void EnterWithoutScreen()
        {
            Thread thread = Thread.CurrentThread;
            Monitor.Enter(this);
            _threadWithoutScreen = thread;
        }

        public void ExitWithoutScreen()
        {
            _threadWithoutScreen = null;
            Monitor.Exit(this);
        }

        /// <summary>Closes the link, once any call has ended.</summary>
        public void Close()
        {
            lock (this)
            {
                if (_protocol.Link.Ring != null && !Scheduler.IsClosed)
                {
                    AwaitLastWrite();
                }

                lock (StateLock)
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

            lock (StateLock)
            {
                Scheduler.MakeUpForMissedPoll();
            }

            _hasProbed = false;
            while (Connection.State == ConnectionState.Online || Connect())
            {
                if (PaintRound())
                {
                    return LcdStatus.Ok;
                }
            }

            return Connection.Status;
        }

        /// <summary>As <see cref="CatchUp"/>, but also tries again what the module has refused, and reports it if that is refused again.</summary>
        public LcdStatus Flush()
        {
            if (Painter.WasRefused)
            {
                lock (StateLock)
                {
                    Painter.Repaint();
                }
            }

            LcdStatus status = CatchUp();
            return status == LcdStatus.Ok && Painter.WasRefused ? LcdStatus.Refused : status;
        }

        /// <summary>Waits out the transfer that the caller has started, and returns how it ended.</summary>
        public LcdStatus AwaitOutcome()
        {
            while (true)
            {
                lock (StateLock)
                {
                    if (Scheduler.TryFinishTransfer(canPause: false))
                    {
                        return _protocol.Outcome;
                    }
                }

                Pause(_protocol.TimeLeft);
            }
        }

        /// <summary>Sleeps part of a wait.</summary>
        public void Pause(long microseconds) => _clock.Source.Sleep(microseconds > 0 && microseconds <= Pacing.ShortWaitUs ? 0 : 1);

        // Closing an ESP32's port discards what it has yet to send, which would leave the module in mid-command.
        private void AwaitLastWrite()
        {
            long sentAt;
            lock (StateLock)
            {
                Scheduler.LendLink();
                sentAt = _protocol.TimeLeftOnLine + _clock.Read();
            }

            while (ReadClock() < sentAt)
            {
                _clock.Source.Sleep(1);
            }
        }

        private long ReadClock()
        {
            lock (StateLock)
            {
                return _clock.Read();
            }
        }

        private BlockingCall BeginAtOnce()
        {
            TryTakeScreen();
            Monitor.Enter(this);
            lock (StateLock)
            {
                Scheduler.LendLink();
            }

            return this;
        }

        private bool TryTakeScreen()
        {
            bool mayTake = _threadWithoutScreen == null || _threadWithoutScreen != Thread.CurrentThread;
            if (mayTake)
            {
                Scheduler.TakeScreen();
            }

            return mayTake;
        }

        private bool CanPaintWithout(int command)
        {
            lock (StateLock)
            {
                KeptSetting? pending = KeptSettings.FindPending(Painter.Settings.First);
                while (pending != null && pending.Code != command)
                {
                    pending = KeptSettings.FindPending(pending.Next);
                }

                return pending == null && !Scheduler.IsClosed && Connection.State == ConnectionState.Online;
            }
        }

        // Waits for a module that is expected. One that is offline gets one short probe at each baud rate or address that it may have.
        private bool Connect()
        {
            int looks = _hasProbed ? 0 : Connection.Endpoints != null ? Endpoints.Count : 1;
            long lookEndsAt = 0;
            while (true)
            {
                lock (StateLock)
                {
                    bool isFree = Scheduler.TryFinishTransfer(canPause: false);
                    long now = _clock.Read();
                    if (Connection.State == ConnectionState.Online)
                    {
                        return true;
                    }

                    if (Connection.State == ConnectionState.Connecting)
                    {
                        if (isFree && Scheduler.ProbeIfDue())
                        {
                            _hasProbed = true;
                            looks = 0;
                            continue;
                        }
                    }
                    else if (isFree || (now >= lookEndsAt && !_protocol.IsAnswering && !Connection.ForbidsEarlyProbe))
                    {
                        if (looks-- <= 0 || (Connection.ForbidsEarlyProbe && now < Connection.ProbeDueAt))
                        {
                            return false;
                        }

                        if (!isFree && _hasProbed)
                        {
                            Connection.Endpoints?.TryNext();
                        }

                        Scheduler.Probe();
                        _hasProbed = true;
                        lookEndsAt = now + LookUs;
                        continue;
                    }
                }

                Pause(_protocol.TimeLeft);
            }
        }

        // Returns false if the module was lost on the way.
        private bool PaintRound()
        {
            bool hasBegun = false;
            while (true)
            {
                lock (StateLock)
                {
                    while (Scheduler.TryFinishTransfer(canPause: false))
                    {
                        if (Connection.State != ConnectionState.Online)
                        {
                            return false;
                        }

                        if (!hasBegun)
                        {
                            Painter.BeginRound(textFirst: false);
                            hasBegun = true;
                        }

                        if (!Scheduler.PaintNext())
                        {
                            return true;
                        }
                    }
                }

                Pause(_protocol.TimeLeft);
            }
        }
    }
}
