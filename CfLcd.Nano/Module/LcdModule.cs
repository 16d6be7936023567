using System;

namespace CfLcd.Nano
{
    /// <summary>
    /// What every module can do. Any thread may call. Members that return an <see cref="LcdStatus"/> wait for
    /// the module, after sending whatever was drawn or set before them; only <see cref="PollFor"/> waits otherwise.
    /// </summary>
    public abstract class LcdModule : IDisposable
    {
        /// <summary>The size of the user flash area in bytes.</summary>
        public const int UserFlashLength = 16;

        private readonly Scheduler _scheduler;
        private readonly Protocol _protocol;
        private readonly Link _link;
        private readonly Pacing _pacing;
        private int _contrast = 50;
        private int _backlight = 100;

        private protected LcdModule(Protocol protocol, CharacterRom rom)
        {
            DisplayModel model = protocol.Model;
            Screen = new Screen(model.Columns, model.Rows, rom, model.GlyphWidth);
            _scheduler = new Scheduler(protocol, Screen);
            _protocol = protocol;
            _link = protocol.Link;
            _pacing = new Pacing(_scheduler);
        }

        /// <summary>Raised from <see cref="Poll"/> when a key goes down.</summary>
        public event KeyEventHandler? KeyPressed;

        /// <summary>Raised from <see cref="Poll"/> when a key comes up, or the module goes offline with it down.</summary>
        public event KeyEventHandler? KeyReleased;

        /// <summary>Raised from <see cref="Poll"/> after the first attempt to reach the module, then each time it goes online or offline.</summary>
        public event ConnectionEventHandler? ConnectionChanged;

        /// <summary>The buffer to draw in.</summary>
        public Screen Screen { get; }

        /// <summary>The clock given to the constructor, or the system's.</summary>
        public IClock Clock => _link.Clock.Source;

        /// <summary><see cref="LcdStatus.Ok"/> while the module is online; otherwise why it is not.</summary>
        public LcdStatus Status => _scheduler.Connection.Status;

        /// <summary>The keys that are down, as far as the driver knows. Their events may still be queued.</summary>
        public Key HeldKeys => _protocol.Events.Held;

        /// <summary>
        /// The contrast, 0 (light) to 100 (dark); 50 is the datasheet's typical value on every model.
        /// Until it is set, the module keeps its own and this reads 50.
        /// </summary>
        public int Contrast
        {
            get => _contrast;
            set
            {
                lock (StateLock)
                {
                    _contrast = Argument.UpTo(value, 100, Name.Value);
                    KeepContrast(_protocol.Model.RawContrast(value));
                }
            }
        }

        /// <summary>The backlight in percent, 0 to 100. Until it is set, the module keeps its own and this reads 100.</summary>
        public int Backlight
        {
            get => _backlight;
            set
            {
                lock (StateLock)
                {
                    Argument.UpTo(value, 100, Name.Value);
                    BacklightSets++;
                    BacklightChanges += value != _backlight ? 1 : 0;
                    _backlight = value;
                    KeepBacklight(value);
                }
            }
        }

        /// <summary>
        /// How long the background check takes to go over the whole screen and every setting, in
        /// milliseconds: 0 (off) to 600,000. The default is 4000.
        /// </summary>
        public int CheckInterval
        {
            get => _scheduler.Checker.IntervalMs;
            set
            {
                lock (StateLock)
                {
                    _scheduler.Checker.IntervalMs = Argument.UpTo(value, 600_000, Name.Value);
                    _scheduler.Work.Raise();
                }
            }
        }

        /// <summary>
        /// How long until <see cref="Poll"/> next has work, in milliseconds: 0 to 60,000. Read it after Poll, and again after drawing.
        /// It is at most 10 on a serial module with keys, which may send one at any time.
        /// </summary>
        public int MillisecondsUntilDue => _pacing.FindMillisecondsUntilDue(ForwardClock.Never);

        /// <summary>How often <see cref="Backlight"/> has been set, even to what it was.</summary>
        internal int BacklightSets { get; private set; }

        /// <summary>How many of those changed it.</summary>
        internal int BacklightChanges { get; private set; }

        /// <summary>The terminal view finds the attached panel among these, to turn its encoder.</summary>
        internal KeyEventHandler? KeyPressedHandlers => KeyPressed;

        internal Scheduler Scheduler => _scheduler;

        internal Pacing Pacing => _pacing;

        internal abstract BlockingCall Call { get; }

        /// <summary>Whether <see cref="WriteUserFlash"/> would be refused, though a read may work.</summary>
        internal virtual bool ForbidsWritingUserFlash => false;

        private protected object StateLock => _scheduler.StateLock;

        private protected Glass Glass => _scheduler.Painter.Glass;

        private protected KeptSettings Settings => _scheduler.Painter.Settings;

        private protected bool IsOnI2c => _link.I2c != null;

        /// <summary>
        /// Does whatever is due and raises events. It never sleeps and never throws on a link fault; an
        /// exception from a handler passes through and loses no later event. Call it every 10 to 50 ms, or use <see cref="PollFor"/>.
        /// </summary>
        public void Poll()
        {
            if (_scheduler.Poll(stopsForEvents: true))
            {
                try
                {
                    RaiseEvents();
                }
                catch
                {
                    // Otherwise a handler that throws at every Poll would stop all sending.
                    _scheduler.Poll(stopsForEvents: false);
                    throw;
                }

                _scheduler.Poll(stopsForEvents: false);
            }
        }

        /// <summary>
        /// Does the work of <see cref="Poll"/> for a while, and sleeps whenever nothing is due. It may return a scheduler
        /// tick late, or early if the clock is set forward.
        /// </summary>
        /// <param name="milliseconds">How long, 0 or more. It polls at least once.</param>
        public void PollFor(int milliseconds)
        {
            long end = _pacing.EndAfter(milliseconds);
            if (_pacing.MayHaveWork)
            {
                Poll();
            }

            while (_pacing.Rest(end, ForwardClock.Never))
            {
                Poll();
            }
        }

        /// <summary>
        /// Waits until everything drawn or set so far is on the glass. If the module is offline it looks for it
        /// for 50 ms, and otherwise leaves the work until it is back. Events still come only from <see cref="Poll"/>.
        /// </summary>
        /// <returns>How it ended.</returns>
        public LcdStatus Flush()
        {
            LcdStatus status = Call.FlushFrame();
            return status == LcdStatus.Ok && _scheduler.AwaitsSlots ? Call.FlushFrame() : status;
        }

        /// <summary>
        /// Leaves each cell that is blank in the buffer as the module shows it, until something is drawn there, even a
        /// space. Call it before the first Poll or Flush. These cells are neither checked nor restored. While there are
        /// any, the module's own live readings and key legends stay on.
        /// </summary>
        public void KeepGlass()
        {
            lock (Screen)
            {
                Screen.PreserveBlanks();
                lock (StateLock)
                {
                    Glass.Text.BeginPreserving();
                    _protocol.PreserveGlass();
                }

                _scheduler.TakeScreen();
            }
        }

        /// <summary>Has the text, glyphs, cursor and settings sent again in full.</summary>
        public void Repaint()
        {
            lock (StateLock)
            {
                _scheduler.Painter.Repaint();
            }
        }

        /// <summary>Sets the contrast on the module's own scale. <see cref="Contrast"/> does not follow.</summary>
        /// <param name="value">0 to 200 on a CFA533, 254 on a CFA635, 100 on a CFA632, 255 on a CFA631 or LK202.</param>
        public void SetRawContrast(int value) => KeepContrast(Argument.UpTo(value, _protocol.Model.MaxContrast, Name.Value));

        /// <summary>Returns a running total since the module was opened. It wraps at 2³¹.</summary>
        /// <param name="counter">Which one.</param>
        public int GetCount(LinkCounter counter)
        {
            Argument.UpTo((int)counter, (int)LinkCounters.Last, Name.Value);
            return _link.Counters.Get(counter);
        }

        /// <summary>Stores the screen, glyphs and settings as what the module shows at power-up. This wears its flash.</summary>
        /// <returns>How it ended.</returns>
        public abstract LcdStatus SaveBootState();

        /// <summary>Reads the 16 bytes that the module keeps for the application. It fails for the first half second after power-up, so retry.</summary>
        /// <param name="data">An array of 16 bytes to fill.</param>
        /// <returns>How it ended. A CFA632 or CFA634 has no such area.</returns>
        public virtual LcdStatus ReadUserFlash(byte[] data) => LcdStatus.NotSupported;

        /// <summary>Writes the 16 bytes that the module keeps for the application. This wears its flash.</summary>
        /// <param name="data">16 bytes.</param>
        /// <returns>How it ended. A CFA632 or CFA634 has no such area.</returns>
        public virtual LcdStatus WriteUserFlash(byte[] data) => LcdStatus.NotSupported;

        /// <summary>Disposes the link, once any blocking call has ended and a board's port has sent its last write. Nothing more is sent, and the glass stays as it is.</summary>
        public void Dispose() => Call.Close();

        private protected abstract void KeepContrast(int raw);

        private protected abstract void KeepBacklight(int percent);

        /// <summary>Raises an event that only one family has.</summary>
        private protected virtual void Raise(EventKind kind, int value)
        {
        }

        /// <summary>Remembers a setting's command for as long as the module is open, and has it sent if it is new.</summary>
        private protected void Keep(int id, int code, int first = Message.None, int second = Message.None)
        {
            lock (StateLock)
            {
                Settings.Keep(Settings.FindOrAdd(id), code, first, second);
            }
        }

        /// <summary>The caller holds no lock, so a handler may call anything.</summary>
        internal void RaiseEvents()
        {
            EventQueue events = _protocol.Events;
            if (!events.BeginDelivery())
            {
                return;
            }

            try
            {
                while (events.TryTake(out EventKind kind, out int value))
                {
                    switch (kind)
                    {
                        case EventKind.KeyPressed:
                            KeyPressed?.Invoke(this, (Key)value);
                            break;
                        case EventKind.KeyReleased:
                            KeyReleased?.Invoke(this, (Key)value);
                            break;
                        case EventKind.Connection:
                            ConnectionChanged?.Invoke(this, (LcdStatus)value);
                            break;
                        default:
                            Raise(kind, value);
                            break;
                    }
                }
            }
            finally
            {
                events.EndDelivery();
            }
        }
    }
}
