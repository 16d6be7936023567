using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>The CFA633: a serial CFA533 with four fans and eight live slots, but only coarse contrast and one backlight level.</summary>
    public sealed class Cfa633 : Cfa533
    {
        private const int MaxPulsesPerRev = 32;

        /// <summary>Opens the module on a serial port. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa633(SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(new SerialPortLink(port), clock, baudRate)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa633(ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate)
            : base(new Link(link, baudRate, clock), PacketVariant.Cfa633)
        {
        }

        /// <summary>Has the module keep a fan's turns per minute on the glass by itself. The driver leaves those cells alone.</summary>
        /// <param name="slot">0 to 7. Live temperatures use the same slots.</param>
        /// <param name="index">The fan, 0 to 3.</param>
        /// <param name="column">0 to 12, or to 11 with five digits.</param>
        /// <param name="row">0 or 1.</param>
        /// <param name="showFiveDigits">Five cells, for up to 50,000, not four.</param>
        /// <param name="pulsesPerTurn">The fan's tachometer pulses in one turn, 1 to 32.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus ShowLiveFanSpeed(int slot, int index, int column, int row, bool showFiveDigits = false, int pulsesPerTurn = 2)
        {
            int digits = showFiveDigits ? 5 : 4;
            Argument.UpTo(index, PacketReports.FanCount - 1, Name.Index);
            Argument.UpTo(column, Screen.Columns - digits, Name.Column);
            Argument.UpTo(row, Screen.Rows - 1, Name.Row);
            Argument.InRange(pulsesPerTurn, 1, MaxPulsesPerRev, Name.PulsesPerTurn);
            using PacketCall call = BeginSetting(Command.LiveDisplay, Argument.UpTo(slot, LiveSlotCount - 1, Name.Slot), LiveSlot.FanSpeed);
            call.Request.Add(index).Add(digits).Add(column).Add(row).Add(pulsesPerTurn);
            return call.MayBeSupported ? call.SendAndKeep(LiveSlot.FindOrAdd(Settings, Glass, Protocol, slot)) : LcdStatus.NotSupported;
        }

        /// <summary>Turns a live fan speed off and gives its cells back to the screen buffer.</summary>
        /// <param name="slot">0 to 7.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus HideLiveFanSpeed(int slot) => HideLiveTemperature(slot);
    }
}
