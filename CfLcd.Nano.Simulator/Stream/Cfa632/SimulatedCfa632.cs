namespace CfLcd.Nano.Simulator
{
    /// <summary>A CFA632 or CFA634. Its marquee is recorded but does not move.</summary>
    public sealed class SimulatedCfa632 : SimulatedStreamModule
    {
        private const int FirstGlyphCode = 128;
        private const int MostPercent = 100;

        // The locations of "Send Data Directly to the LCD Controller". Its control registers are not modelled.
        private const int DataMemory = 1;
        private const int LastLocation = 2;

        private readonly string _name;
        private readonly Cfa632InputBuffer _input;
        private readonly Cfa632BootScreen _bootScreen;
        private readonly Cfa632Marquee _marquee;
        private readonly StoredFlag _isDisplayOn;

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="isCfa634">20x4, not 16x2.</param>
        public SimulatedCfa632(IClock clock, bool isCfa634 = false)
            : base(clock, Wiring.Serial, isCfa634 ? SpecOf(columns: 20, rows: 4) : SpecOf(columns: 16, rows: 2))
        {
            _name = isCfa634 ? "CFA634" : "CFA632";
            _input = new Cfa632InputBuffer(Log);
            _bootScreen = new Cfa632BootScreen(Glass, Eeprom, _input);
            _marquee = new Cfa632Marquee(Rows, Eeprom);
            _isDisplayOn = Eeprom.NewFlag(true);
        }

        /// <summary>The stored boot mode, 0 to 4.</summary>
        public int BootMode
        {
            get
            {
                CatchUp();
                return _bootScreen.Mode;
            }
        }

        /// <summary>Whether the text is visible.</summary>
        public bool IsDisplayOn => Read(_isDisplayOn);

        /// <summary>The row that the marquee turns, or -1.</summary>
        public int MarqueeRow
        {
            get
            {
                CatchUp();
                return _marquee.Row;
            }
        }

        /// <summary>Returns the code of one of the marquee's hidden characters.</summary>
        /// <param name="index">0 to 19.</param>
        public int GetMarqueeCode(int index)
        {
            Require.InRange(index, 0, Cfa632Marquee.HiddenCharacters - 1, nameof(index));
            CatchUp();
            return _marquee.GetCharacter(index);
        }

        private protected override void Receive(byte value, long at)
        {
            if (_input.IsBusy(at))
            {
                _input.Add(value);
                return;
            }

            _bootScreen.Dismiss();
            base.Receive(value, at);
        }

        private protected override void Tick(long now)
        {
            while (!_input.IsEmpty && !_input.IsBusy(now))
            {
                base.Receive(_input.Take(), _input.BusyUntil);
            }

            _bootScreen.Tick(now);
        }

        private protected override void Restart(long at)
        {
            base.Restart(at);
            if (_bootScreen.ShowsLogo)
            {
                // The logo comes with the factory's settings, but the baud rate is set by switches.
                Eeprom.RecallFactory();
                Port.BaudRate.Recall();
            }

            _input.Restart();
            _bootScreen.Restart(at);
        }

        private protected override int LengthOf(byte[] start) => 1 + (Cfa632Opcode)start[0] switch
        {
            Cfa632Opcode.ControlBootScreen or Cfa632Opcode.SetBacklight or Cfa632Opcode.SetContrast or Cfa632Opcode.Reboot => 1,
            Cfa632Opcode.SetCursorPosition or Cfa632Opcode.SetMarqueeCharacter or Cfa632Opcode.Escape or Cfa632Opcode.WriteController => 2,
            Cfa632Opcode.EnableMarquee => 3,
            Cfa632Opcode.DrawBar => Cfa632Bar.ArgumentCount,
            Cfa632Opcode.SetGlyph => GlyphDefinition.Size,
            _ => 0,
        };

        private protected override bool Execute(byte[] command, long at)
        {
            int code = command[0];
            if (code < ' ')
            {
                return Terminal.TryControl(code) || Obey((Cfa632Opcode)code, Bytes.From(command, 1), at);
            }

            bool isGlyph = code is >= FirstGlyphCode and < FirstGlyphCode + GlassState.GlyphSlots;
            Terminal.Print(isGlyph ? code - FirstGlyphCode : code, Terminal.Wraps.IsOn);
            return true;
        }

        private static ModuleSpec SpecOf(int columns, int rows) => new(Rom.Crystalfontz())
        {
            Columns = columns,
            Rows = rows,
            GlyphWidth = 6,
            BaudRate = 19_200,
            Contrast = 50,
            Backlight = 100,
            CursorStyle = CursorStyle.Inverting,
            BootScreen = new[] { "  Crystalfontz" },
        };

        private static bool Switch(StoredFlag setting, bool isOn)
        {
            setting.IsOn = isOn;
            return true;
        }

        private static bool SetPercent(StoredNumber setting, int percent)
        {
            if (percent > MostPercent)
            {
                return false;
            }

            setting.Value = percent;
            return true;
        }

        private bool Obey(Cfa632Opcode opcode, byte[] arguments, long at) => opcode switch
        {
            Cfa632Opcode.Nothing => true,
            Cfa632Opcode.CursorHome => Glass.MoveCursor(0, 0),
            Cfa632Opcode.HideDisplay => Switch(_isDisplayOn, isOn: false),
            Cfa632Opcode.RestoreDisplay => Switch(_isDisplayOn, isOn: true),
            Cfa632Opcode.HideCursor => SetCursorStyle(CursorStyle.None),
            Cfa632Opcode.UnderlineCursor => SetCursorStyle(CursorStyle.Underline),
            Cfa632Opcode.BlockCursor => SetCursorStyle(CursorStyle.BlockAndUnderline),
            Cfa632Opcode.InvertingCursor => SetCursorStyle(CursorStyle.Inverting),
            Cfa632Opcode.ControlBootScreen => _bootScreen.Control(arguments[0], at),
            Cfa632Opcode.DeleteInPlace => DeleteInPlace(),
            Cfa632Opcode.SetBacklight => SetPercent(Glass.Backlight, arguments[0]),
            Cfa632Opcode.SetContrast => SetPercent(Glass.Contrast, arguments[0]),
            Cfa632Opcode.SetCursorPosition => Glass.MoveCursor(column: arguments[0], row: arguments[1]),
            Cfa632Opcode.DrawBar => new Cfa632Bar(arguments).TryDraw(Glass),
            Cfa632Opcode.ScrollOn => Switch(Terminal.Scrolls, isOn: true),
            Cfa632Opcode.ScrollOff => Switch(Terminal.Scrolls, isOn: false),
            Cfa632Opcode.SetMarqueeCharacter => _marquee.SetCharacter(index: arguments[0], code: arguments[1]),
            Cfa632Opcode.EnableMarquee => _marquee.Enable(row: arguments[0], step: arguments[1], period: arguments[2]),
            Cfa632Opcode.WrapOn => Switch(Terminal.Wraps, isOn: true),
            Cfa632Opcode.WrapOff => Switch(Terminal.Wraps, isOn: false),
            Cfa632Opcode.SetGlyph => GlyphDefinition.TryApply(arguments, GlyphWidth, Glass.GlyphMemory),
            Cfa632Opcode.Reboot when (Cfa632Opcode)arguments[0] == Cfa632Opcode.Reboot => Reboot(at),
            Cfa632Opcode.Escape when arguments[0] == '[' => FollowArrow(letter: arguments[1]),
            Cfa632Opcode.WriteController => WriteController(location: arguments[0], value: arguments[1]),
            Cfa632Opcode.ShowInformation => ShowInformation(),
            _ => false,
        };

        private bool SetCursorStyle(CursorStyle style)
        {
            Glass.CursorStyle = style;
            return true;
        }

        private bool DeleteInPlace()
        {
            Glass.PutAtCursor(GlassState.Blank);
            return true;
        }

        private bool Reboot(long at)
        {
            Restart(at);
            return true;
        }

        private bool FollowArrow(int letter) => letter switch
        {
            'A' => Nudge(right: 0, down: -1),
            'B' => Nudge(right: 0, down: 1),
            'C' => Nudge(right: 1, down: 0),
            'D' => Nudge(right: -1, down: 0),
            _ => false,
        };

        // At an edge the cursor stays, and the host has done nothing wrong.
        private bool Nudge(int right, int down)
        {
            Glass.MoveCursor(Glass.CursorColumn + right, Glass.CursorRow + down);
            return true;
        }

        private bool WriteController(int location, int value)
        {
            if (location == DataMemory)
            {
                Terminal.Print(value, Terminal.Wraps.IsOn);
            }

            return location <= LastLocation;
        }

        private bool ShowInformation()
        {
            Glass.Clear();
            Glass.PutRun(column: 0, row: 0, Bytes.OfAscii(_name + " v2.0"));
            Glass.PutRun(column: 0, row: 1, Bytes.OfAscii(Port.BaudRate.Value + " baud"));
            return true;
        }
    }
}
