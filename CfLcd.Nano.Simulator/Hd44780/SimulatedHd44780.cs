using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>
    /// An HD44780 with the Japanese ROM on a PCF8574 backpack, worked from the expander's pins. It is as slow as the slowest
    /// clones, and is blank until the host sets it up. After a power cut the expander answers at once, and the controller in 40 ms.
    /// </summary>
    public sealed class SimulatedHd44780 : SimulatedModule
    {
        private const int RegisterSelect = 0x01;
        private const int ReadNotWrite = 0x02;
        private const int Enable = 0x04;
        private const int Light = 0x08;
        private const int DataPins = 0xF0;
        private const int AllHigh = 0xFF;
        private const int ByteMicroseconds = 90;

        private readonly Hd44780Controller _controller;
        private readonly Hd44780Interface _interface;
        private readonly int _groundedPins;
        private int _pins = AllHigh;

        // The time that transfers would have taken, on a clock that they do not move.
        private long _busTime;

        /// <summary>Makes the display, at address 0x27.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="columns">16, 20 or 40.</param>
        /// <param name="rows">2, or 4 with up to 20 columns.</param>
        /// <param name="isWriteOnly">The controller's R/W pin is grounded, so it takes a read for a write.</param>
        public SimulatedHd44780(IClock clock, int columns, int rows, bool isWriteOnly = false)
            : base(clock, Wiring.I2c, SpecOf(columns, rows))
        {
            _controller = new Hd44780Controller(Glass, Log);
            _interface = new Hd44780Interface(_controller, Log);
            _groundedPins = isWriteOnly ? ReadNotWrite : 0;
        }

        /// <summary>How many times the whole picture has changed at once: cleared, shifted, turned on or off, or its lines changed.</summary>
        public int Flickers
        {
            get
            {
                CatchUp();
                return _controller.Flickers;
            }
        }

        private protected override bool IsParserIdle => true;

        private long BusNow => Now + _busTime;

        /// <summary>Pulses E behind the host's back, as interference would. In 4-bit mode the host is then half a byte out of step.</summary>
        /// <param name="nibble">What the controller finds on D4 to D7, 0 to 15, as part of an instruction.</param>
        public void InjectNibble(int nibble)
        {
            Require.InRange(nibble, 0, 15, nameof(nibble));
            lock (Lock)
            {
                _interface.TakeStray(nibble, BusNow);
            }
        }

        internal override bool AcceptsWrite() => true;

        internal override void AcceptWrite(byte[] bytes, bool isSound)
        {
            NoteTransfer(bytes.Length);

            // A damaged read misleads the host as surely as a damaged write does the controller.
            _interface.IsWireNoisy = !isSound || Cable.FaultSource.IsDisturbed(Now);
            if (_interface.IsWireNoisy)
            {
                _interface.NoteDamage();
            }

            long at = BusNow - (bytes.Length * ByteMicroseconds);
            foreach (byte pins in bytes)
            {
                Receive(pins, at += ByteMicroseconds);
            }

            _controller.ShowCursor();
        }

        // A pin that is written high is only pulled up, so the controller can hold it low.
        internal override byte[]? AnswerRead(int count)
        {
            NoteTransfer(count);
            bool isDriven = (_pins & ~_groundedPins & (ReadNotWrite | Enable)) == (ReadNotWrite | Enable);
            int driven = isDriven ? (_interface.Peek((_pins & RegisterSelect) != 0, BusNow) << 4) | ~DataPins : AllHigh;
            return Bytes.Repeat((byte)(_pins & driven), count);
        }

        private protected override void Receive(byte value, long at)
        {
            int before = _pins & ~_groundedPins;
            int changed = before ^ (value & ~_groundedPins);
            _pins = value;
            Glass.Backlight.Value = (value & Light) != 0 ? 100 : 0;
            if (((before | value) & Enable) != 0 && (changed & (RegisterSelect | ReadNotWrite)) != 0)
            {
                Log.AddUnlessExcused("RS or R/W changed during a pulse of E, or with one of its edges");
            }

            if ((value & ~_groundedPins & (ReadNotWrite | Enable)) == (ReadNotWrite | Enable) && (value & DataPins) != DataPins)
            {
                Log.AddUnlessExcused("a data pin was held low while the controller drove it");
            }

            if ((before & changed & Enable) != 0)
            {
                EndPulse(before, changed, at);
            }
        }

        private protected override void Restart(long at)
        {
            base.Restart(at);
            _pins = AllHigh;
            _controller.Reset();
            _interface.PowerUp(at + _busTime);
        }

        private static ModuleSpec SpecOf(int columns, int rows) => (columns is 16 or 20 && rows is 2 or 4) || (columns == 40 && rows == 2)
            ? new(Rom.Japanese()) { Columns = columns, Rows = rows, GlyphWidth = 5, I2cAddress = 0x27, Contrast = 50, Backlight = 100 }
            : throw new ArgumentOutOfRangeException(
                columns is 16 or 20 or 40 ? nameof(rows) : nameof(columns),
                "columns and rows must be 16x2, 16x4, 20x2, 20x4 or 40x2, not " + columns + "x" + rows + ".");

        private void NoteTransfer(int dataBytes) => _busTime += Clock is VirtualClock ? 0 : (1 + dataBytes) * ByteMicroseconds;

        private void EndPulse(int pins, int changed, long at)
        {
            bool isData = (pins & RegisterSelect) != 0;
            if ((pins & ReadNotWrite) != 0)
            {
                _interface.EndRead(isData, at);
                return;
            }

            if ((changed & DataPins) != 0)
            {
                Log.AddUnlessExcused("the data pins changed as E fell");
            }

            _interface.Write(pins >> 4, isData, at);
        }
    }
}
