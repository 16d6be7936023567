namespace CfLcd.Nano.Simulator
{
    /// <summary>A Matrix Orbital LK202-25 or one of its siblings, on a serial link or I²C.</summary>
    public sealed class SimulatedLk202 : SimulatedStreamModule
    {
        // A command is this byte, an opcode and its arguments. Any other byte is text.
        private const int CommandPrefix = 254;
        private const int HeaderSize = 2;

        // A digit to a nibble: 5.7.
        private const int FirmwareVersion = 0x57;
        private const int VfdBrightnesses = 4;

        private readonly Lk202Spec _spec;
        private readonly Lk202Memory _memory;
        private readonly Lk202DataLock _dataLock;
        private readonly Lk202Port _port;
        private readonly Lk202Text _text;
        private readonly Lk202Banks _banks;
        private readonly Lk202Outputs _outputs;
        private readonly Lk202OneWire _oneWire;
        private readonly Lk202Keypad _keypad;
        private readonly Lk202CustomerData _customerData;
        private readonly StoredFlag _isLit;

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="wiring">Its link.</param>
        /// <param name="isVk202">The vacuum fluorescent model.</param>
        /// <param name="hasJapaneseRom">The older character ROM, not the European one.</param>
        public SimulatedLk202(IClock clock, Wiring wiring = Wiring.Serial, bool isVk202 = false, bool hasJapaneseRom = false)
            : this(clock, isVk202 ? OrbitalModel.Vk202 : OrbitalModel.Lk202, wiring, hasJapaneseRom)
        {
        }

        /// <summary>Makes a module of any size. Its commands are the LK202-25's.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="model">Which one.</param>
        /// <param name="wiring">Its link.</param>
        /// <param name="hasJapaneseRom">The older character ROM, not the European one.</param>
        public SimulatedLk202(IClock clock, OrbitalModel model, Wiring wiring = Wiring.Serial, bool hasJapaneseRom = false)
            : this(clock, wiring, Lk202Spec.Of(model, hasJapaneseRom ? Rom.Japanese() : Rom.European()))
        {
        }

        private SimulatedLk202(IClock clock, Wiring wiring, Lk202Spec spec)
            : base(clock, wiring, spec)
        {
            _spec = spec;
            _memory = new Lk202Memory(Eeprom);
            _dataLock = new Lk202DataLock(_memory, Eeprom);
            _port = new Lk202Port(Serial, Port, _memory, Eeprom);
            _text = new Lk202Text(Glass, Terminal, Eeprom);
            _banks = new Lk202Banks(Glass, Eeprom);
            _outputs = new Lk202Outputs(Eeprom, spec.Outputs);
            _oneWire = new Lk202OneWire(OneWire);
            _keypad = new Lk202Keypad(_port, _memory, Eeprom);
            _customerData = new Lk202CustomerData(Eeprom);
            _isLit = Eeprom.NewFlag(true);
        }

        /// <summary>Whether it is an old board, with a write-once serial number in place of customer data.</summary>
        public bool IsOldBoard
        {
            get => _customerData.IsOldBoard;
            set => _customerData.IsOldBoard = value;
        }

        /// <summary>Whether it sends up codes when asked to. The manuals of sibling models say that it does.</summary>
        public bool HasUpCodes
        {
            get => _keypad.HasUpCodes;
            set => _keypad.HasUpCodes = value;
        }

        /// <summary>How long it takes to answer a query on a serial link, in milliseconds; -1 for never. The default is 1.</summary>
        public int ReplyDelay { get; set; } = 1;

        /// <inheritdoc/>
        public override int Backlight => Read(_isLit) ? PercentRoundedUp(Glass.Backlight.Value) : 0;

        /// <summary>The EEPROM writes made by "remember" itself, which <see cref="SimulatedModule.FlashWrites"/> leaves out.</summary>
        public int RememberWrites
        {
            get
            {
                CatchUp();
                return _memory.RememberWrites;
            }
        }

        /// <summary>Returns whether a general-purpose output is at 5 V.</summary>
        /// <param name="index">From 0, for GPO 1 and up.</param>
        public bool GetOutput(int index) => Read(_outputs.At(index));

        /// <summary>Closes or opens a switch of the keypad. But for an LK204-7T-1U, the six named keys are switches 0 to 5: Left, Right, Up, Down, Enter, Cancel.</summary>
        /// <param name="index">0 to 24, by rows.</param>
        /// <param name="isDown">Whether it is closed.</param>
        public void SetSwitch(int index, bool isDown)
        {
            lock (Lock)
            {
                Update();
                Require.InRange(index, 0, Lk202Keypad.Switches - 1, nameof(index));
                if (Power.IsAwake(Now))
                {
                    _keypad.Change(index, isDown, Now);
                }
            }
        }

        internal override byte[]? AnswerRead(int count) => Power.IsAwake(Now) ? _port.Read(count) : null;

        private protected override void ChangeKey(Key key, bool isDown) => SetSwitch(_spec.KeyCodes[Lk202Keypad.PlaceOf(key)] - 'A', isDown);

        private protected override void Restart(long at)
        {
            base.Restart(at);
            _memory.Restart();
            _port.Restart();
            _banks.Restart();
            _keypad.DropHeldKeys();
        }

        private protected override int LengthOf(byte[] start)
        {
            if (start[0] != CommandPrefix)
            {
                return 1;
            }

            return start.Length < HeaderSize ? HeaderSize : HeaderSize + ArgumentCount(OpcodeOf(start), ArgumentsOf(start));
        }

        private protected override bool Execute(byte[] command, long at)
        {
            if (command[0] == CommandPrefix)
            {
                Lk202Opcode opcode = OpcodeOf(command);
                return _dataLock.Blocks(opcode) || Obey(opcode, ArgumentsOf(command), at);
            }

            if (!_dataLock.BlocksText)
            {
                _text.Print(command[0]);
            }

            return true;
        }

        private static Lk202Opcode OpcodeOf(byte[] command) => (Lk202Opcode)command[1];

        private static byte[] ArgumentsOf(byte[] command) => Bytes.From(command, HeaderSize);

        private static int PercentRoundedUp(int brightness) => ((brightness * 100) + Lk202Spec.FullBrightness - 1) / Lk202Spec.FullBrightness;

        private int ArgumentCount(Lk202Opcode opcode, byte[] heard) => opcode switch
        {
            Lk202Opcode.SetBaudRate or Lk202Opcode.SetI2cAddress or Lk202Opcode.SelectProtocol => 1,
            Lk202Opcode.SetNonStandardBaudRate => 2,
            Lk202Opcode.SetBootScreen => _text.BootScreenSize,
            Lk202Opcode.SetCursorPosition => 2,
            Lk202Opcode.SetGlyph or Lk202Opcode.SaveBootGlyph => GlyphDefinition.Size,
            Lk202Opcode.SaveGlyph => 1 + GlyphDefinition.Size,
            Lk202Opcode.LoadBank => 1,
            Lk202Opcode.PlaceMediumDigit => 3,
            Lk202Opcode.PlaceHorizontalBar => 4,
            Lk202Opcode.PlaceVerticalBar => 2,
            Lk202Opcode.OutputOn or Lk202Opcode.OutputOff => 1,
            Lk202Opcode.SetBootOutput => 2,
            Lk202Opcode.OneWire => Lk202OneWire.ArgumentCount(heard),
            Lk202Opcode.SetDebounce or Lk202Opcode.SetRepeatMode => 1,
            Lk202Opcode.SaveKeyCodes => 2 * Lk202Keypad.Switches,
            Lk202Opcode.BacklightOn or Lk202Opcode.SetBrightness or Lk202Opcode.SaveBrightness or Lk202Opcode.SetVfdBrightness => 1,
            Lk202Opcode.SetContrast or Lk202Opcode.SaveContrast => 1,
            Lk202Opcode.SetRemember => 1,
            Lk202Opcode.SetLock or Lk202Opcode.SaveLock => Lk202DataLock.ArgumentCount,
            Lk202Opcode.WriteCustomerData => _customerData.Size,
            _ => 0,
        };

        // Each part returns whether its command was valid. Commands count columns and rows from 1, and the parts from 0.
        private bool Obey(Lk202Opcode opcode, byte[] arguments, long at) => opcode switch
        {
            Lk202Opcode.SetBaudRate => _port.SetBaudRate(speed: arguments[0]),
            Lk202Opcode.SetI2cAddress => _port.SetI2cAddress(writeAddress: arguments[0]),
            Lk202Opcode.SelectProtocol => _port.SelectProtocol(protocol: arguments[0]),
            Lk202Opcode.SetNonStandardBaudRate => _port.SetNonStandardBaudRate(divisor: Bytes.ReadLowFirst(arguments)),

            Lk202Opcode.Clear => _text.Clear(),
            Lk202Opcode.SetBootScreen => _text.SaveBootScreen(arguments),
            Lk202Opcode.ScrollOn => _memory.Set(Terminal.Scrolls, isOn: true),
            Lk202Opcode.ScrollOff => _memory.Set(Terminal.Scrolls, isOn: false),
            Lk202Opcode.WrapOn => _memory.Set(Terminal.Wraps, isOn: true),
            Lk202Opcode.WrapOff => _memory.Set(Terminal.Wraps, isOn: false),
            Lk202Opcode.SetCursorPosition => Glass.MoveCursor(column: arguments[0] - 1, row: arguments[1] - 1),
            Lk202Opcode.CursorHome => Glass.MoveCursor(0, 0),
            Lk202Opcode.CursorBack => _text.StepCursor(-1),
            Lk202Opcode.CursorForward => _text.StepCursor(1),
            Lk202Opcode.UnderlineOn => _text.SetUnderline(isOn: true),
            Lk202Opcode.UnderlineOff => _text.SetUnderline(isOn: false),
            Lk202Opcode.BlockOn => _text.SetBlock(isOn: true),
            Lk202Opcode.BlockOff => _text.SetBlock(isOn: false),

            Lk202Opcode.SetGlyph => _banks.Define(arguments),
            Lk202Opcode.SaveGlyph => _banks.Save(bank: arguments[0], definition: Bytes.From(arguments, 1)),
            Lk202Opcode.LoadBank => _banks.Load(bank: arguments[0]),
            Lk202Opcode.SaveBootGlyph => _banks.Save(Lk202Banks.BootBank, arguments),
            Lk202Opcode.LoadMediumDigits => _banks.Load(Lk202Banks.MediumDigitBank),
            Lk202Opcode.PlaceMediumDigit => _banks.PlaceMediumDigit(row: arguments[0] - 1, column: arguments[1] - 1, digit: arguments[2]),
            Lk202Opcode.LoadHorizontalBars => _banks.Load(Lk202Banks.HorizontalBarBank),
            Lk202Opcode.PlaceHorizontalBar =>
                _banks.PlaceHorizontalBar(column: arguments[0] - 1, row: arguments[1] - 1, direction: arguments[2], length: arguments[3]),
            Lk202Opcode.LoadNarrowVerticalBars => _banks.LoadNarrowBars(),
            Lk202Opcode.LoadWideVerticalBars => _banks.Load(Lk202Banks.VerticalBarBank),
            Lk202Opcode.PlaceVerticalBar => _banks.PlaceVerticalBar(column: arguments[0] - 1, height: arguments[1]),

            Lk202Opcode.OutputOn => _outputs.Set(number: arguments[0], isOn: true),
            Lk202Opcode.OutputOff => _outputs.Set(number: arguments[0], isOn: false),
            Lk202Opcode.SetBootOutput => _outputs.SetAtBoot(number: arguments[0], state: arguments[1]),

            Lk202Opcode.OneWire => Reply(_oneWire.Execute(arguments), at),

            Lk202Opcode.SendKeys => _keypad.SetSending(sendsAtOnce: true),
            Lk202Opcode.HoldKeys => _keypad.SetSending(sendsAtOnce: false),
            Lk202Opcode.PollKey => _keypad.Poll(at),
            Lk202Opcode.ClearKeys => _keypad.DropHeldKeys(),
            Lk202Opcode.SetDebounce => _keypad.SetDebounce(time: arguments[0]),
            Lk202Opcode.SetRepeatMode => _keypad.SetRepeatMode(mode: arguments[0]),
            Lk202Opcode.RepeatOff => _keypad.StopRepeating(),
            Lk202Opcode.SaveKeyCodes => _keypad.SaveCodes(arguments),

            Lk202Opcode.BacklightOn => _memory.Set(_isLit, isOn: true),
            Lk202Opcode.BacklightOff => _memory.Set(_isLit, isOn: false),
            Lk202Opcode.SetBrightness when !_spec.IsVfd => _memory.Set(Glass.Backlight, arguments[0]),
            Lk202Opcode.SaveBrightness when !_spec.IsVfd => _memory.Save(Glass.Backlight, arguments[0]),
            Lk202Opcode.SetContrast when !_spec.IsVfd => _memory.Set(Glass.Contrast, arguments[0]),
            Lk202Opcode.SaveContrast when !_spec.IsVfd => _memory.Save(Glass.Contrast, arguments[0]),
            Lk202Opcode.SetVfdBrightness when _spec.IsVfd => SetVfdBrightness(stepsDown: arguments[0]),

            Lk202Opcode.SetRemember => _memory.SetRemember(code: arguments[0]),
            Lk202Opcode.SetLock => _dataLock.Set(arguments, saves: false),
            Lk202Opcode.SaveLock => _dataLock.Set(arguments, saves: true),

            Lk202Opcode.WriteCustomerData => _customerData.Write(arguments),
            Lk202Opcode.ReadCustomerData => Reply(_customerData.Read(), at),
            Lk202Opcode.ReadVersion => Reply(Bytes.Of(FirmwareVersion), at),
            Lk202Opcode.ReadModuleType => Reply(Bytes.Of(_spec.ModuleType), at),
            _ => false,
        };

        private bool SetVfdBrightness(int stepsDown) =>
            stepsDown < VfdBrightnesses && _memory.Set(Glass.Backlight, Lk202Spec.FullBrightness * (VfdBrightnesses - stepsDown) / VfdBrightnesses);

        // An invalid query has no answer.
        private bool Reply(byte[]? answer, long askedAt)
        {
            if (answer != null && ReplyDelay >= 0)
            {
                _port.Send(answer, askedAt + (ReplyDelay * Time.Millisecond));
            }

            return answer != null;
        }
    }
}
