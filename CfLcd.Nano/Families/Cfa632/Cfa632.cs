using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>The CFA632 (version 2): 16x2 with no keys, on a serial port or USB.</summary>
    /// <remarks>
    /// A lost byte can turn a column number into a contrast or backlight command, and nothing can be read back,
    /// so this family always sets both: to 50 and 100 unless told otherwise.
    /// </remarks>
    public class Cfa632 : StreamModule
    {
        /// <summary>The rate of the USB models. Serial models set theirs with switches.</summary>
        public const int DefaultBaudRate = 19_200;

        // The EEPROM's times, from "Boot Screen Control". Nothing is sent meanwhile, so the 64-byte input buffer cannot overflow.
        private const int SaveMs = 800;
        private const int RecallMs = 91;
        private const int BootModeMs = 6;

        // The datasheet gives no restart time; this is what LCDproc allows.
        private const int RestartMs = 4000;

        private readonly Cfa632Marquee _marquee;
        private readonly Message _barDraft = new(KeptSetting.MaxData);

        /// <summary>Opens the module on a serial port. Nothing is sent yet.</summary>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 1200 to 19200.</param>
        public Cfa632(SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(new SerialPortLink(port), clock, baudRate)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 1200 to 19200.</param>
        public Cfa632(ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(link, clock, baudRate, Cfa632Models.Cfa632)
        {
        }

        private protected Cfa632(ISerialLink link, IClock? clock, int baudRate, DisplayModel model)
            : base(new Cfa632Protocol(new Link(link, Argument.InRange(baudRate, 1200, DefaultBaudRate, Name.BaudRate), clock), model), CharacterRom.Crystalfontz)
        {
            _marquee = new Cfa632Marquee(Stream.Link.Clock);
            Settings.Add(_marquee);
            IsDisplayOn = true;
            Contrast = 50;
            Backlight = 100;
        }

        /// <summary>Whether the text is visible. Hiding it changes no cell.</summary>
        public bool IsDisplayOn
        {
            get => Settings.Find(Cfa632Setting.Display)!.Code == Cfa632Code.RestoreDisplay;
            set => Keep(Cfa632Setting.Display, value ? Cfa632Code.RestoreDisplay : Cfa632Code.HideDisplay);
        }

        /// <summary>Has the module draw a bar. It takes the cells, and glyph slots 2 × index and the next. It does not wait.</summary>
        /// <param name="index">Which bar, 0 to 3.</param>
        /// <param name="column">The first column of its area.</param>
        /// <param name="row">The row.</param>
        /// <param name="width">The area's width in cells: 1 up to the edge of the screen.</param>
        /// <param name="length">In pixels, up to 6 × width. A negative bar grows from the right. 9 is drawn as 8, which is safe if a byte is lost.</param>
        /// <param name="pattern">Which of the 8 pixel rows are lit, 0 to 255; the top row is bit 7.</param>
        public void DrawHorizontalBar(int index, int column, int row, int width, int length, int pattern = 0xFF)
        {
            Argument.InRange(width, 1, Screen.Columns - Argument.UpTo(column, Screen.Columns - 1, Name.Column), Name.Width);
            Argument.InRange(length, -width * Cfa632Marquee.PixelsPerCell, width * Cfa632Marquee.PixelsPerCell, Name.Length);
            Argument.UpTo(pattern, 0xFF, Name.Value);
            Argument.UpTo(row, Screen.Rows - 1, Name.Row);
            lock (StateLock)
            {
                Settings.Keep(BarAt(index), _barDraft.Begin(Cfa632Code.Bar, index, pattern).Add(column).Add(column + width - 1).Add((byte)Cfa632Code.HarmlessLevel(length)).Add(row));
                ReserveDrawings();
            }
        }

        /// <summary>Gives a bar's cells and glyph slots back to the screen buffer.</summary>
        /// <param name="index">Which bar, 0 to 3.</param>
        public void RemoveBar(int index)
        {
            lock (StateLock)
            {
                BarAt(index).Remove();
                ReserveDrawings();
            }
        }

        /// <summary>Has the module scroll a row pixel by pixel. It takes the whole row. It does not wait, but it allocates.</summary>
        /// <param name="row">The row.</param>
        /// <param name="text">Up to 20 cells more than the row holds.</param>
        /// <param name="step">Pixels per move, 1 to 6.</param>
        /// <param name="period">The time between moves in 1/96 s, 5 to 100. The glass blurs below 16.</param>
        public void StartMarquee(int row, string text, int step = 1, int period = 16)
        {
            Argument.UpTo(row, Screen.Rows - 1, Name.Row);
            Argument.InRange(step, 1, Cfa632Marquee.PixelsPerCell, Name.Step);
            Argument.InRange(period, Cfa632Marquee.MinPeriod, 100, Name.Period);
            byte[] codes = new byte[Screen.Columns + Cfa632Marquee.HiddenCells];
            Argument.UpTo(Screen.Measure(text), codes.Length, Name.Length);
            Screen.Rom.Encode(text, codes);
            lock (StateLock)
            {
                _marquee.Start(row, codes, step, period);
                Settings.MarkPending(_marquee);
                ReserveDrawings();
            }
        }

        /// <summary>Stops the marquee and gives its row back to the screen buffer.</summary>
        public void StopMarquee()
        {
            lock (StateLock)
            {
                if (_marquee.IsRunning)
                {
                    _marquee.Stop();
                    Settings.MarkPending(_marquee);
                    ReserveDrawings();
                }
            }
        }

        /// <summary>Stores the screen and settings, and has the module show them at power-up until text arrives. It takes 0.8 s.</summary>
        /// <remarks>The firmware blanks one character of a marquee that it saves.</remarks>
        /// <returns>How it ended.</returns>
        public override LcdStatus SaveBootState()
        {
            using StreamCall call = Begin();
            LcdStatus status = call.Run(SaveMs, Cfa632Code.BootScreen, Cfa632Code.SaveBootState);
            return status == LcdStatus.Ok ? call.Run(BootModeMs, Cfa632Code.BootScreen, (int)Cfa632BootMode.SavedUntilText) : status;
        }

        /// <summary>Shows the stored boot state, and hands the glass over as <see cref="StreamModule.SendControl"/> does.</summary>
        /// <returns>How it ended.</returns>
        public LcdStatus RecallBootState()
        {
            using StreamCall call = Begin();
            return call.HandOver(call.Run(RecallMs, Cfa632Code.BootScreen, Cfa632Code.RecallBootState));
        }

        /// <summary>Chooses what the module shows at power-up. This wears its EEPROM.</summary>
        /// <param name="mode">The choice.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SetBootMode(Cfa632BootMode mode)
        {
            Argument.UpTo((int)mode, (int)Cfa632BootMode.SavedAndKept, Name.Mode);
            using StreamCall call = Begin();
            return call.Run(BootModeMs, Cfa632Code.BootScreen, (int)mode);
        }

        /// <summary>Restarts the module from any state, waits 4 s, and puts the screen and settings back.</summary>
        /// <returns>How it ended.</returns>
        public LcdStatus Reboot()
        {
            using StreamCall call = Begin();
            LcdStatus status = call.CatchUp();
            if (status == LcdStatus.Ok)
            {
                lock (StateLock)
                {
                    // Nine spaces complete any command that the module has only partly received.
                    Stream.AddPadding(9);
                    Stream.AddCommand(Cfa632Code.Restart, Cfa632Code.Restart);
                }

                status = call.Send(RestartMs);
            }

            return call.Repaint(status);
        }

        /// <summary>Writes a byte straight to the LCD controller, and hands the glass over as <see cref="StreamModule.SendControl"/> does.</summary>
        /// <param name="register">The register.</param>
        /// <param name="value">0 to 255.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus WriteController(ControllerRegister register, int value)
        {
            Argument.UpTo((int)register, (int)ControllerRegister.ExtendedControl, Name.Index);
            Argument.UpTo(value, 0xFF, Name.Value);
            int location = register switch
            {
                ControllerRegister.Data => Cfa632Code.DataRegister,
                ControllerRegister.Control => Cfa632Code.ControlRegister,
                _ => Cfa632Code.ExtendedRegister,
            };
            using StreamCall call = Begin();
            return call.HandOver(call.Run(busyMs: 0, Cfa632Code.Controller, location, value));
        }

        private protected override void KeepContrast(int raw) => Keep(Cfa632Setting.Contrast, Cfa632Code.Contrast, Cfa632Code.HarmlessLevel(raw));

        private protected override void KeepBacklight(int percent) => Keep(Cfa632Setting.Backlight, Cfa632Code.Backlight, Cfa632Code.HarmlessLevel(percent));

        private Cfa632Bar BarAt(int index) =>
            (Cfa632Bar)(Settings.Find(Cfa632Setting.FirstBar + Argument.UpTo(index, Cfa632Bar.Count - 1, Name.Index)) ?? CreateBar(index));

        private KeptSetting CreateBar(int index) => Settings.Add(new Cfa632Bar(index));

        private void ReserveDrawings()
        {
            Settings.ReserveOn(Glass);
            Stream.HideSlots(Glass.ReservedSlots);
        }
    }
}
