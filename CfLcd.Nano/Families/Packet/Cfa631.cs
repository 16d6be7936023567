using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>
    /// The CFA631: 20x2 with four keys, on USB or a serial port. The left keys are <see cref="Key.Up"/> above
    /// <see cref="Key.Down"/>, and the right keys <see cref="Key.Enter"/> above <see cref="Key.Cancel"/>.
    /// </summary>
    /// <remarks>What is known of it comes from other drivers, not its datasheet. It has no calls for its baud rate or live display.</remarks>
    public sealed class Cfa631 : PacketModule
    {
        /// <summary>The factory baud rate.</summary>
        public const int DefaultBaudRate = 115_200;

        /// <summary>Opens the module on a serial port. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa631(SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(new SerialPortLink(port), clock, baudRate)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa631(ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate)
            : base(new Link(link, baudRate, clock), PacketVariant.Cfa631, CharacterRom.Crystalfontz) => Settings.Add(new KeyLegends(Scheduler.Painter));

        /// <summary>Has the module label its keys. It takes the last three columns and all eight glyph slots, and the driver leaves those alone.</summary>
        /// <param name="upperLeft">The symbol for <see cref="Key.Up"/>.</param>
        /// <param name="upperRight">The symbol for <see cref="Key.Enter"/>.</param>
        /// <param name="lowerLeft">The symbol for <see cref="Key.Down"/>.</param>
        /// <param name="lowerRight">The symbol for <see cref="Key.Cancel"/>.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus ShowKeyLegends(KeyLegend upperLeft, KeyLegend upperRight, KeyLegend lowerLeft, KeyLegend lowerRight)
        {
            using PacketCall call = BeginSetting(Command.KeyLegends, KeyLegends.Shown);
            call.Request.Add(CodeOf(upperLeft)).Add(CodeOf(upperRight)).Add(CodeOf(lowerLeft)).Add(CodeOf(lowerRight));
            return call.SendAndKeep();
        }

        /// <summary>Hides the legends, as opening the module does, and gives their cells and glyph slots back to the screen buffer.</summary>
        /// <returns>How it ended.</returns>
        public LcdStatus HideKeyLegends()
        {
            using PacketCall call = BeginSetting(Command.KeyLegends, KeyLegends.Hidden);
            return call.SendAndKeep();
        }

        private static int CodeOf(KeyLegend legend) => Argument.UpTo((int)legend, (int)KeyLegend.Minus, Name.Legend);
    }
}
