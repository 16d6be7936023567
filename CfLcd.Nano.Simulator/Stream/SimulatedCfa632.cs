using System.Collections;

namespace CfLcd.Nano.Simulator
{
    /// <summary>A CFA632 or CFA634. Its marquee is recorded but does not move.</summary>
    public sealed class SimulatedCfa632 : SimulatedStreamModule
    {
        private const int InputBuffer = 64;
        private const int IsHidden = OwnSettings;
        private const int MarqueeLine = OwnSettings + 1;
        private const int MarqueeCharacters = OwnSettings + 2;
        private const int NoMarquee = 255;

        private readonly ArrayList _waiting = new();
        private long _busyUntil;
        private int _bootMode = 1;

        // The boot screen goes when a character comes, or at this time; 0 once it has gone.
        private long _bootScreenUntil = long.MaxValue;

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="isCfa634">20x4, not 16x2.</param>
        public SimulatedCfa632(IClock clock, bool isCfa634 = false)
            : base(clock, Wiring.Serial, SpecOf(isCfa634))
        {
            Settings.Value[MarqueeLine] = NoMarquee;
            for (int i = 0; i < 20; i++)
            {
                Settings.Value[MarqueeCharacters + i] = ' ';
            }

            Settings.LeaveFactory();
        }

        /// <summary>The stored boot mode, 0 to 4.</summary>
        public int BootMode
        {
            get
            {
                CatchUp();
                return _bootMode;
            }
        }

        /// <summary>Whether the text is visible.</summary>
        public bool IsDisplayOn => Setting(IsHidden) == 0;

        /// <summary>The row that the marquee turns, or -1.</summary>
        public int MarqueeRow => Setting(MarqueeLine) == NoMarquee ? -1 : Setting(MarqueeLine);

        /// <summary>Returns the code of one of the marquee's hidden characters.</summary>
        /// <param name="index">0 to 19.</param>
        public int GetMarqueeCode(int index) => Setting(MarqueeCharacters + Require.InRange(index, 0, 19, nameof(index)));

        private protected override void Receive(byte value, long at)
        {
            if (at >= _busyUntil)
            {
                EndBootScreen();
                base.Receive(value, at);
                return;
            }

            if (_waiting.Count == InputBuffer)
            {
                Log.AddUnlessExcused("the 64-byte input buffer overflowed");
                _waiting.RemoveAt(0);
            }

            _waiting.Add(value);
        }

        private protected override void Tick(long now)
        {
            while (_waiting.Count > 0 && now >= _busyUntil)
            {
                byte value = (byte)_waiting[0]!;
                _waiting.RemoveAt(0);
                base.Receive(value, _busyUntil);
            }

            if (now >= _bootScreenUntil)
            {
                EndBootScreen();
            }
        }

        private protected override void Restart(long at)
        {
            // The baud rate is set by switches.
            int baudRate = Port.BaudRate.Value;
            base.Restart(at);
            if (_bootMode < 2)
            {
                Eeprom.RecallFactory();
            }

            Port.BaudRate.Value = baudRate;
            _waiting.Clear();
            _busyUntil = 0;
            _bootScreenUntil = _bootMode == 4 ? 0 : _bootMode is 0 or 2 ? at + 5_000_000 : long.MaxValue;
        }

        private protected override int LengthOf(byte[] start, int count) => start[0] switch
        {
            9 or 14 or 15 or 26 => 2,
            17 or 21 or 27 or 30 => 3,
            22 => 4,
            18 => 7,
            25 => 10,
            _ => 1,
        };

        private protected override bool Execute(byte[] command, long at)
        {
            int code = command[0];
            int[] settings = Settings.Value;
            switch (code)
            {
                case >= 32:
                    Print(code >= 128 && code <= 135 ? code - 128 : code, settings[Wraps] == 1);
                    return true;
                case 0:
                    return true;
                case 1:
                    return MoveTo(0, 0);
                case 2 or 3:
                    settings[IsHidden] = 3 - code;
                    return true;
                case >= 4 and <= 7:
                    Glass.CursorStyle = code == 4 ? CursorStyle.None : code == 5 ? CursorStyle.Underline : code == 6 ? CursorStyle.BlockAndUnderline : CursorStyle.Inverting;
                    return true;
                case 9 when command[1] <= 6:
                    ControlBootScreen(command[1], at);
                    return true;
                case 11:
                    Put(Glass.CursorColumn, Glass.CursorRow, ' ');
                    return true;
                case 14 when command[1] <= 100:
                    Glass.Backlight.Value = command[1];
                    return true;
                case 15 when command[1] <= 100:
                    Glass.Contrast.Value = command[1];
                    return true;
                case 17:
                    return MoveTo(command[1], command[2]);
                case 18 when command[1] < 4 && command[3] <= command[4] && command[4] < Columns && command[6] < Rows:
                    DrawHorizontalBar(command[1], command[2], command[3], command[4], command[5] < 128 ? command[5] : command[5] - 256, command[6]);
                    return true;
                case 19 or 20:
                    settings[Scrolls] = 20 - code;
                    return true;
                case 21 when command[1] < 20:
                    settings[MarqueeCharacters + command[1]] = command[2];
                    return true;
                case 22 when (command[1] < Rows || command[1] == NoMarquee) && command[2] >= 1 && command[2] <= 6 && command[3] >= 5 && command[3] <= 100:
                    settings[MarqueeLine] = command[1];
                    return true;
                case 23 or 24:
                    settings[Wraps] = 24 - code;
                    return true;
                case 25:
                    return Define(command, 1, Glass.GlyphMemory);
                case 26 when command[1] == 26:
                    Restart(at);
                    return true;
                case 27 when command[1] == '[' && command[2] >= 'A' && command[2] <= 'D':
                    int arrow = command[2];
                    MoveTo(Glass.CursorColumn + (arrow == 'C' ? 1 : arrow == 'D' ? -1 : 0), Glass.CursorRow + (arrow == 'B' ? 1 : arrow == 'A' ? -1 : 0));
                    return true;
                case 30 when command[1] == 1:
                    Print(command[2], settings[Wraps] == 1);
                    return true;
                case 30:
                    return command[1] <= 2;
                case 31:
                    Glass.Clear();
                    Glass.PutRun(0, 0, Bytes.OfAscii(Rows == 4 ? "CFA634 v2.0" : "CFA632 v2.0"));
                    Glass.PutRun(0, 1, Bytes.OfAscii(Port.BaudRate.Value + " baud"));
                    return true;
                default:
                    return Control(code);
            }
        }

        private void EndBootScreen()
        {
            if (_bootScreenUntil != 0)
            {
                _bootScreenUntil = 0;
                Glass.Clear();
            }
        }

        private void ControlBootScreen(int action, long at)
        {
            _busyUntil = at + (action == 5 ? 800_000 : action == 6 ? 91_000 : 5100);
            if (action == 5)
            {
                Eeprom.WriteAll();
            }
            else if (action == 6)
            {
                Eeprom.RecallAll();
            }
            else
            {
                _bootMode = action;
                Eeprom.CountWrite();
            }
        }

        // A graph's first glyph is a whole cell and its second the part cell at the tip.
        private void DrawHorizontalBar(int graph, int style, int first, int last, int length, int row)
        {
            int size = length < 0 ? -length : length;
            int tip = (1 << (size % 6)) - 1;
            for (int line = 0; line < 8; line++)
            {
                bool isLit = (style & (0x80 >> line)) != 0;
                Glass.GlyphMemory[(graph * 16) + line] = (byte)(isLit ? 0x3F : 0);
                Glass.GlyphMemory[(graph * 16) + 8 + line] = (byte)(!isLit ? 0 : length < 0 ? tip : tip << (6 - (size % 6)));
            }

            for (int cell = 0; cell <= last - first; cell++)
            {
                int left = size - (cell * 6);
                Put(length < 0 ? last - cell : first + cell, row, left >= 6 ? graph * 2 : left > 0 ? (graph * 2) + 1 : ' ');
            }
        }

        private static ModuleSpec SpecOf(bool isCfa634) => new(Rom.Crystalfontz())
        {
            Columns = isCfa634 ? 20 : 16,
            Rows = isCfa634 ? 4 : 2,
            GlyphWidth = 6,
            BaudRate = 19_200,
            Contrast = 50,
            Backlight = 100,
            CursorStyle = CursorStyle.Inverting,
            BootScreen = new[] { "  Crystalfontz" },
        };
    }
}
