using System;

namespace CfLcd.Nano
{
    /// <summary>Adapts a user's <see cref="DisplayProtocol"/>, whose calls are synchronous, to the scheduler's transfers.</summary>
    internal sealed class CustomProtocol : Protocol
    {
        // The settings, each with its percentage as its data.
        public const int Contrast = 0;
        public const int Backlight = 1;

        /// <summary>The setting that calls <see cref="DisplayProtocol.TakeTurn"/>. It has no data.</summary>
        public const int OwnSetting = 2;

        // One Poll makes calls until they have sent about this many bytes.
        private const int BytesPerTransfer = 40;

        private const int NotConnecting = -1;

        private readonly DisplayProtocol _display;
        private readonly byte[] _buffer = new byte[ColumnSet.MaxColumns];
        private readonly Cursor _cursor = new();
        private readonly Countdown _rest;
        private int _nextConnectStage = NotConnecting;
        private int _bytesInTransfer;

        // The wait that the current call to the display has requested.
        private int _waitMs;

        public CustomProtocol(DisplayProtocol display, IClock? clock)
            : base(new Link(clock))
        {
            _display = display ?? throw new ArgumentNullException(nameof(display));
            _rest = new Countdown(Link.Clock);
            Keypad = new CustomKeypad(this);
            RunCost = display.RunCost;
            ClearCost = NeverClears;
        }

        public override DisplayModel Model => _display.Model;

        public override Keypad Keypad { get; }

        public override long TimeLeft => _rest.Remaining;

        public override bool EndsAtOnce => true;

        public override bool CanRefreshGlyphs => !_display.StoresGlyphs;

        public void WaitAfterCall(int milliseconds) => _waitMs = milliseconds;

        public override void Probe() => Connect(0);

        public override void AddRun(int column, int row, byte[] codes, int offset, int count)
        {
            for (int index = 0; index < count; index++)
            {
                byte code = codes[offset + index];
                _buffer[index] = code >= Screen.GlyphCount || _display.HasGlyphs ? code : (byte)CharacterRom.Space;
            }

            BeginCall(RunCost + count);
            EndCall(_display.WriteRun(column, row, _buffer, count));
        }

        public override void AddGlyph(int slot, long bitmap)
        {
            for (int row = 0; row < GlyphBitmap.Height; row++)
            {
                _buffer[row] = (byte)(GlyphBitmap.RowOf(bitmap, row) & ((1 << Model.GlyphWidth) - 1));
            }

            BeginCall(GlyphBitmap.Height);
            EndCall(_display.DefineGlyph(slot, _buffer));
        }

        public override void AddCursorStyle(CursorStyle style)
        {
            // A cursor that shows is sent with its position, at the end of the round.
            _cursor.Restyle(style);
            if (style == CursorStyle.None)
            {
                AddCursorPosition(_cursor.Column, _cursor.Row);
            }
        }

        public override void AddCursorPosition(int column, int row)
        {
            _cursor.MoveTo(column, row);
            BeginCall(1);
            EndCall(_display.SetCursor(column, row, _cursor.Style));
        }

        public override void AddSetting(KeptSetting setting, SettingState reason)
        {
            BeginCall(1);
            EndCall(setting.Id switch
            {
                Contrast => _display.SetContrast(setting[0]),
                Backlight => _display.SetBacklight(setting[0]),
                _ => _display.TakeTurn(),
            });
        }

        public override void AddBlindCheck(int column, int row)
        {
            BeginCall(1);
            EndCall(_display.Check());
        }

        /// <summary>Asks for the keys, as a transfer of its own. Returns the display's own answer.</summary>
        public LcdStatus ReadKeys(out Key down)
        {
            BeginCall(1);
            LcdStatus status = _display.ReadKeys(out down);
            EndCall(status);
            EndTransfer();
            return status;
        }

        // The display was called as each piece of work was added, so nothing is left to write.
        public override bool EndTransfer()
        {
            bool hasCalled = _bytesInTransfer != 0;
            _bytesInTransfer = 0;
            IsFull = false;
            return hasCalled;
        }

        public override bool Pump(bool canPause)
        {
            while (_rest.Remaining <= 0 || _rest.IsOver())
            {
                if (_nextConnectStage == NotConnecting)
                {
                    return true;
                }

                Connect(_nextConnectStage);
            }

            return false;
        }

        public override void Close() => _display.Close();

        private void Connect(int stage)
        {
            _nextConnectStage = NotConnecting;
            BeginCall(1);
            EndCall(_display.Connect(stage));
            EndTransfer();
            if (Outcome == LcdStatus.Ok && _waitMs != 0)
            {
                _nextConnectStage = stage + 1;
            }
        }

        private void BeginCall(int bytes)
        {
            // Assume a fault, so that the data does not count as sent if the call throws.
            Outcome = LcdStatus.PortFault;
            _bytesInTransfer += bytes;
            _waitMs = 0;
        }

        private void EndCall(LcdStatus status)
        {
            // Report Refused and OutcomeUnknown as Garbled. The scheduler would take them for a working link, and not reconnect.
            Outcome = status is LcdStatus.Ok or LcdStatus.NotSupported ? LcdStatus.Ok
                : Link.AddTransferFault(status is LcdStatus.Refused or LcdStatus.OutcomeUnknown ? LcdStatus.Garbled : status);
            if (status != LcdStatus.NotSupported)
            {
                Link.Counters.Add(LinkCounter.Writes);
            }

            if (_waitMs != 0)
            {
                _rest.Start(_waitMs * 1000);
            }

            IsFull = Outcome != LcdStatus.Ok || _waitMs != 0 || _bytesInTransfer > BytesPerTransfer;
        }
    }
}
