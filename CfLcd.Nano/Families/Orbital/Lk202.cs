using System;
using System.Device.I2c;
using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>The Matrix Orbital LK202-25: 20x2 with a 25-key keypad and six outputs, on a serial port, USB or I²C.</summary>
    public partial class Lk202 : StreamModule
    {
        /// <summary>The factory address, in 7 bits. The manual's 80 is the same in 8 bits and decimal.</summary>
        public const byte DefaultI2cAddress = 0x28;

        /// <summary>The factory baud rate.</summary>
        public const int DefaultBaudRate = 19_200;

        private const int MaxKeyCode = 0x7F;

        private KeyCodeEventHandler? _keyCodeReceived;
        private Lk202KeyMode _keyMode;

        /// <summary>Opens the module on I²C. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="device">The device, at 100 kHz. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="rom">Its character ROM.</param>
        public Lk202(I2cDevice device, IClock? clock = null, Lk202Rom rom = Lk202Rom.Common)
            : this(new I2cDeviceLink(device), clock, rom)
        {
        }

        /// <summary>Opens the module on a serial port. Nothing is sent yet.</summary>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to, 977 to 153,800.</param>
        /// <param name="rom">Its character ROM.</param>
        public Lk202(SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate, Lk202Rom rom = Lk202Rom.Common)
            : this(new SerialPortLink(port), clock, baudRate, rom)
        {
        }

        /// <summary>Opens the module on any I²C link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="rom">Its character ROM.</param>
        public Lk202(II2cLink link, IClock? clock = null, Lk202Rom rom = Lk202Rom.Common)
            : this(OrbitalModel.Lk202, new Link(link, clock), rom)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to, 977 to 153,800.</param>
        /// <param name="rom">Its character ROM.</param>
        public Lk202(ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate, Lk202Rom rom = Lk202Rom.Common)
            : this(OrbitalModel.Lk202, new Link(link, baudRate, clock), rom)
        {
        }

        private protected Lk202(OrbitalModel model, Link link, Lk202Rom rom)
            : base(new OrbitalProtocol(link, OrbitalFacts.Of(model)), new CharacterRom(RomTables.FirstCode, rom switch
            {
                Lk202Rom.European => RomTables.European,
                Lk202Rom.Japanese => RomTables.Japanese,
                _ => RomTables.Common,
            }))
        {
            KeyMode = Lk202KeyMode.DownAndUp;
            PollsKeys = false;
            if (model == OrbitalModel.Lk204SevenKeys)
            {
                Keys.Map.UseSevenKeys();
            }
        }

        /// <summary>Raised from Poll with every code from the keypad, mapped or not.</summary>
        public event KeyCodeEventHandler? KeyCodeReceived
        {
            // Queue raw codes only while there is a handler, since they take queue space from key events.
            add
            {
                lock (StateLock)
                {
                    _keyCodeReceived += value;
                    Keys.QueuesCodes = _keyCodeReceived != null;
                }
            }

            remove
            {
                lock (StateLock)
                {
                    _keyCodeReceived -= value;
                    Keys.QueuesCodes = _keyCodeReceived != null;
                }
            }
        }

        /// <summary>What the module sends while a key is held. The default is <see cref="Lk202KeyMode.DownAndUp"/>.</summary>
        public Lk202KeyMode KeyMode
        {
            get => _keyMode;
            set
            {
                Argument.UpTo((int)value, (int)Lk202KeyMode.DownOnly, Name.Value);
                lock (StateLock)
                {
                    _keyMode = value;
                    Keys.Map.DoubtUpCodes();
                    if (value == Lk202KeyMode.DownOnly)
                    {
                        Keep(OrbitalSetting.KeyMode, Orbital.RepeatOff);
                    }
                    else
                    {
                        Keep(OrbitalSetting.KeyMode, Orbital.SetRepeatMode, value == Lk202KeyMode.DownAndUp ? 1 : 0);
                    }
                }
            }
        }

        /// <summary>Whether keys wait in the module to be polled every 50 ms, and are not sent at once. Always true on I²C.</summary>
        public bool PollsKeys
        {
            get => Keys.IsPolled;
            set
            {
                lock (StateLock)
                {
                    Keys.IsPolled = value || IsOnI2c;
                    Keep(OrbitalSetting.KeyDelivery, Keys.IsPolled ? Orbital.HoldKeys : Orbital.SendKeys);
                }
            }
        }

        /// <summary>Whether a vacuum fluorescent display's brightness steps run from dim to bright.</summary>
        private protected virtual bool HasReversedSteps => false;

        private OrbitalProtocol Protocol => (OrbitalProtocol)Stream;

        private OrbitalFacts Facts => (OrbitalFacts)Stream.Model;

        private OrbitalKeypad Keys => Protocol.Keys;

        private OrbitalDrawings Drawings => (OrbitalDrawings)(Settings.Find(OrbitalSetting.Drawings) ?? CreateDrawings());

        /// <summary>Says which of the keypad's codes is one of the six keys. From the factory, codes run from A by rows to Y.</summary>
        /// <param name="key">One key.</param>
        /// <param name="downCode">Its code going down, 1 to 127; 0 leaves the key unmapped.</param>
        /// <param name="upCode">Its code coming up, 1 to 127; 0 means the lower case of the down code, as from the factory.</param>
        public void MapKey(Key key, int downCode, int upCode = 0)
        {
            Argument.UpTo(upCode, MaxKeyCode, Name.Code);
            Argument.UpTo(downCode, MaxKeyCode, Name.Code);
            lock (StateLock)
            {
                if (!Keys.Map.TryMap(key, downCode, upCode))
                {
                    throw new ArgumentOutOfRangeException(nameof(key), "key must be one of the six keys.");
                }
            }
        }

        /// <summary>Sets how long a key must be steady. Like drawing, it does not wait.</summary>
        /// <param name="value">In steps of 6.554 ms, 0 to 255. The factory value is 8. A few values are sent as a neighbour, which is safe if a byte is lost.</param>
        public void SetKeyDebounce(int value) => Keep(OrbitalSetting.Debounce, Orbital.SetDebounce, Orbital.HarmlessLevel(Argument.UpTo(value, 0xFF, Name.Value)));

        /// <summary>Drops the keys waiting in the module.</summary>
        /// <returns>How it ended.</returns>
        public LcdStatus ClearKeyBuffer()
        {
            using StreamCall call = Begin();
            return call.Run(busyMs: 0, Orbital.ClearKeys);
        }

        /// <summary>Switches a general-purpose output. Like drawing, it does not wait: Poll or Flush sends it, when the module returns if it is away.</summary>
        /// <param name="index">From 0, for the pins marked GPO 1 and up: 6 on an LK202-25.</param>
        /// <param name="isOn">5 V, not 0 V.</param>
        public void SetOutput(int index, bool isOn) =>
            Keep(OrbitalSetting.FirstOutput + CheckOutput(index), isOn ? Orbital.OutputOn : Orbital.OutputOff, index + 1);

        /// <summary>Has the module draw a horizontal bar. It takes the cells it covers and all eight glyphs. It does not wait.</summary>
        /// <param name="column">Where it starts.</param>
        /// <param name="row">Its row.</param>
        /// <param name="length">In pixels, 5 to a cell, up to the edge of the screen. A negative bar grows to the left.</param>
        public void DrawHorizontalBar(int column, int row, int length)
        {
            Argument.UpTo(row, Screen.Rows - 1, Name.Row);
            int cellsToTheRight = Screen.Columns - CheckColumn(column);
            Argument.InRange(length, -(column + 1) * OrbitalDrawings.PixelsPerCell, cellsToTheRight * OrbitalDrawings.PixelsPerCell, Name.Length);
            Draw(Orbital.LoadHorizontalBars, column, row, length);
        }

        /// <summary>Has the module draw a bar up from the bottom. It takes the column and all eight glyphs. It does not wait.</summary>
        /// <param name="column">Its column.</param>
        /// <param name="length">In pixels, 8 to a row, up to the top.</param>
        /// <param name="isWide">5 pixels wide, not 2. The two widths count as different kinds.</param>
        public void DrawVerticalBar(int column, int length, bool isWide = true) =>
            Draw(isWide ? Orbital.LoadWideBars : Orbital.LoadNarrowBars, CheckColumn(column), 0, Argument.UpTo(length, GlyphBitmap.Height * Screen.Rows, Name.Length));

        /// <summary>Has the module draw a digit in the top two rows. It takes those cells and all eight glyphs. It does not wait.</summary>
        /// <param name="column">Its column.</param>
        /// <param name="value">0 to 9.</param>
        public void DrawMediumDigit(int column, int value) => Draw(Orbital.LoadMediumDigits, CheckColumn(column), 0, Argument.UpTo(value, 9, Name.Value));

        /// <summary>Puts a stored bank in the eight glyph slots, for <see cref="Screen.SetCode"/> to show. It does not wait.</summary>
        /// <param name="bank">The bank. It stays until <see cref="RemoveDrawings"/> or a drawing.</param>
        public void LoadGlyphBank(Lk202Bank bank)
        {
            lock (StateLock)
            {
                Drawings.LoadBank(CheckBank(bank));
            }
        }

        /// <summary>Gives the cells and glyphs of all bars, digits and banks back to the screen buffer.</summary>
        public void RemoveDrawings()
        {
            lock (StateLock)
            {
                Drawings.Remove();
            }
        }

        private protected override void KeepContrast(int raw)
        {
            // The LCD's contrast and brightness commands would leave stray characters on a VK.
            if (!Facts.IsVfd)
            {
                Keep(OrbitalSetting.Contrast, Orbital.SetContrast, Orbital.HarmlessLevel(raw));
            }
        }

        private protected override void KeepBacklight(int percent)
        {
            if (percent == 0)
            {
                Keep(OrbitalSetting.Light, Orbital.LightOff);
            }
            else
            {
                // The data byte is a time limit. The manuals agree only that 0 means no limit.
                Keep(OrbitalSetting.Light, Orbital.LightOn, 0);
            }

            KeepBrightness(percent);
        }

        private protected override void Raise(EventKind kind, int value) => _keyCodeReceived?.Invoke(this, value);

        private static int CheckBank(Lk202Bank bank) => Argument.UpTo((int)bank, (int)Lk202Bank.LargeDigits, Name.Index);

        private void KeepBrightness(int percent)
        {
            if (!Facts.IsVfd)
            {
                Keep(OrbitalSetting.Brightness, Orbital.SetBrightness, Orbital.HarmlessLevel(percent * 255 / 100));
                return;
            }

            // 0 is 100% and 3 is 25%.
            const int dimmest = 3;
            int step = percent == 0 ? dimmest : (100 - percent) / 25;
            Keep(OrbitalSetting.Brightness, Orbital.SetVfdBrightness, HasReversedSteps ? dimmest - step : step);
        }

        private int CheckOutput(int index) => Argument.UpTo(index, Facts.OutputCount - 1, Name.Index);

        private KeptSetting CreateDrawings() => Settings.Add(new OrbitalDrawings(Protocol, Glass, Settings));

        private int CheckColumn(int column) => Argument.UpTo(column, Screen.Columns - 1, Name.Column);

        private void Draw(int kind, int column, int row, int value)
        {
            lock (StateLock)
            {
                Drawings.Draw(kind, column, row, value);
            }
        }
    }
}
