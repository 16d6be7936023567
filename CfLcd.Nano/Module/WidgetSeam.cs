namespace CfLcd.Nano
{
    /// <summary>All that the widgets may use of the driver beyond its public API. It takes the driver's locks itself, where they are needed.</summary>
    internal sealed class WidgetSeam
    {
        /// <summary>As a time or a wait, in microseconds.</summary>
        public const long Never = ForwardClock.Never;

        /// <summary>How often the driver itself wakes to look at a port, in microseconds.</summary>
        public const int TickUs = Pacing.ListenUs;

        private const int RecentPollUs = 500_000;

        private readonly LcdModule _lcd;
        private readonly Scheduler _scheduler;
        private readonly Pacing _pacing;
        private readonly Keypad _keypad;
        private readonly EventQueue _events;

        public WidgetSeam(LcdModule lcd)
        {
            _lcd = lcd;
            _scheduler = lcd.Scheduler;
            _pacing = lcd.Pacing;
            _keypad = _scheduler.Protocol.Keypad;
            _events = _scheduler.Protocol.Events;
        }

        /// <summary>Whether some of what has been drawn has yet to reach the glass.</summary>
        public bool IsGlassBehind
        {
            get
            {
                lock (_scheduler.StateLock)
                {
                    return _scheduler.IsGlassBehind;
                }
            }
        }

        /// <summary>As <see cref="IsGlassBehind"/>, but false once the last transfer has been started.</summary>
        public bool HasUnsentText
        {
            get
            {
                lock (_scheduler.StateLock)
                {
                    return _scheduler.HasUnsentText;
                }
            }
        }

        /// <inheritdoc cref="LcdModule.BacklightSets"/>
        public int BacklightSets => _lcd.BacklightSets;

        /// <inheritdoc cref="LcdModule.BacklightChanges"/>
        public int BacklightChanges => _lcd.BacklightChanges;

        /// <summary>Whether the display has been cleared for a frame whose text is still on its way.</summary>
        public bool IsGlassBlank => _scheduler.Painter.HasCleared && _scheduler.Connection.State == ConnectionState.Online && !_scheduler.IsClosed;

        /// <inheritdoc cref="Keypad.ConfirmsHeldKeys"/>
        public bool ConfirmsHeldKeys => _keypad.ConfirmsHeldKeys;

        /// <summary>Whether the module is offline and a loop is polling it, so that a blocking call would only wait for what Poll will find.</summary>
        public bool IsPollLookingForModule
        {
            get
            {
                lock (_scheduler.StateLock)
                {
                    return _lcd.Status != LcdStatus.Ok && _scheduler.Clock.Read() - _scheduler.BusyPollAt < RecentPollUs;
                }
            }
        }

        /// <inheritdoc cref="LcdModule.ForbidsWritingUserFlash"/>
        public bool ForbidsWritingUserFlash => _lcd.ForbidsWritingUserFlash;

        /// <summary>A number that goes up whenever what was drawn on a screen may no longer be there.</summary>
        public static int RevisionOf(Screen screen) => screen.Grid.Revision;

        /// <summary>Makes a blank screen of the same size and ROM.</summary>
        public static Screen MakeScreenLike(Screen screen) => new(screen.Columns, screen.Rows, screen.Rom, screen.GlyphWidth);

        // The caller of the next four holds the screen's lock.

        public static void BeginDrawing(Screen screen) => screen.ForgetShortage();

        /// <summary>Whether every glyph since <see cref="BeginDrawing"/> found a slot. If not, it is worth drawing again later.</summary>
        public static bool WasDrawnInFull(Screen screen) => !screen.HasRunShortOfSlots;

        /// <summary>Draws characters that take one cell each, from one index up to another.</summary>
        public static void WriteCells(Screen screen, int column, int row, char[] cells, int start, int end) => screen.WriteCells(column, row, cells, start, end);

        public static void Blank(Screen screen, int row, int start, int end) => screen.BlankClipped(row, start, end);

        /// <summary>Withholds glyph slots from borrowed letters, until the screen is cleared.</summary>
        public static void LeaveSlotsToBars(Screen screen, int count) => screen.Borrowed?.LeaveToBars(count);

        /// <summary>Splits voiced kana into its two cells. Returns the second, or NUL for any other character.</summary>
        public static char TakeVoicingMark(ref char character) => Kana.TakeMark(ref character);

        public static bool IsVoicingMark(char character) => Kana.IsMark(character);

        /// <summary>Whether a character takes one cell by itself, whatever is beside it.</summary>
        public static bool IsSimple(char character) => character is > '\0' and < Unicode.FirstAttached || Unicode.IsSimpleLetter(character);

        /// <summary>How many characters a fixed-point number takes.</summary>
        public static int LengthOfNumber(int value, int decimals, int minDigits) => Digits.LengthOf(value, decimals, minDigits);

        /// <summary>One character of a fixed-point number, counting from 0 at the right.</summary>
        public static char CharacterOfNumber(int fromRight, int length, int value, int decimals, bool usesComma) =>
            Digits.CharacterAt(fromRight, length, value, decimals, usesComma);

        /// <inheritdoc cref="Crc16"/>
        public static int CrcOf(byte[] bytes) => Crc16.Compute(bytes, bytes.Length);

        /// <summary>The first half of a Poll. Returns whether events wait; if so, call <see cref="RaiseEvents"/> and then <see cref="EndPoll"/>.</summary>
        public bool BeginPoll() => _scheduler.Poll(stopsForEvents: true);

        public void RaiseEvents() => _lcd.RaiseEvents();

        public void EndPoll() => _scheduler.Poll(stopsForEvents: false);

        /// <inheritdoc cref="Pacing.EndAfter"/>
        public long EndAfter(int milliseconds) => _pacing.EndAfter(milliseconds);

        /// <inheritdoc cref="Pacing.Rest"/>
        public bool Rest(long end, long callersWait) => _pacing.Rest(end, callersWait);

        /// <summary>Ends a rest within one nap. Any thread may call.</summary>
        public void InterruptRest() => _scheduler.Work.Raise();

        /// <inheritdoc cref="Pacing.FindMillisecondsUntilDue"/>
        public int FindMillisecondsUntilDue(long callersWait) => _pacing.FindMillisecondsUntilDue(callersWait);

        /// <inheritdoc cref="Scheduler.TakeScreen"/>
        public void TakeScreen() => _scheduler.TakeScreen();

        /// <summary>As the module's method of this name, but it never waits for the screen's lock, so the caller may hold a lock that comes later in the order.</summary>
        public LcdStatus ReadUserFlash(byte[] data) => AccessUserFlash(data, isWrite: false);

        /// <inheritdoc cref="ReadUserFlash"/>
        public LcdStatus WriteUserFlash(byte[] data) => AccessUserFlash(data, isWrite: true);

        /// <summary>Has the glass show another screen of the same size.</summary>
        public void Show(Screen screen) => _scheduler.SwitchTo(screen);

        /// <summary>Schedules a key poll, if the keypad is being polled. Returns the time to give to <see cref="HaveKeysBeenHeardSince"/>.</summary>
        public long AskForKeys()
        {
            lock (_scheduler.StateLock)
            {
                if (_keypad.IsPollPlanned)
                {
                    _keypad.PollSoon();
                }

                return _scheduler.Clock.Read();
            }
        }

        /// <summary>Has a key that is held confirmed again soon.</summary>
        public void AskAboutHeldKeys()
        {
            lock (_scheduler.StateLock)
            {
                _keypad.PollSoon();
            }
        }

        /// <summary>Whether every press from before a time has been raised.</summary>
        public bool HaveKeysBeenHeardSince(long time)
        {
            lock (_scheduler.StateLock)
            {
                return _events.IsEmpty && (_keypad.AnsweredAt >= time || (!_keypad.IsPollPlanned && !_scheduler.Protocol.MayHaveUnreadKeys));
            }
        }

        /// <summary>How long ago the module last confirmed the held keys, in microseconds; <see cref="Never"/> while events wait.</summary>
        /// <param name="answeredAt">When that was, which identifies the poll.</param>
        public long FindAgeOfKeys(out long answeredAt)
        {
            lock (_scheduler.StateLock)
            {
                answeredAt = _keypad.AnsweredAt;
                return _events.IsEmpty ? _scheduler.Clock.Read() - answeredAt : Never;
            }
        }

        private LcdStatus AccessUserFlash(byte[] data, bool isWrite)
        {
            BlockingCall call = _lcd.Call;
            call.EnterWithoutScreen();
            try
            {
                return isWrite ? _lcd.WriteUserFlash(data) : _lcd.ReadUserFlash(data);
            }
            finally
            {
                call.ExitWithoutScreen();
            }
        }
    }
}
