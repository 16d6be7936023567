using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>The CFA635: 20x4 with six keys and four two-colour LEDs, on a serial port or USB. It also drives a CFA735.</summary>
    public class Cfa635 : PacketModule
    {
        /// <summary>The factory baud rate.</summary>
        public const int DefaultBaudRate = 115_200;

        /// <summary>Opens the module on a serial port. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa635(SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(new SerialPortLink(port), clock, baudRate)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa635(ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(new Link(link, baudRate, clock), PacketVariant.Cfa635)
        {
        }

        private protected Cfa635(Link link, PacketVariant variant)
            : base(link, variant, CharacterRom.Crystalfontz)
        {
        }

        /// <summary>Sets an LED. Like drawing, it does not wait: Poll or Flush sends it, when the module returns if it is away.</summary>
        /// <param name="index">0 (top) to 3.</param>
        /// <param name="red">In percent, 0 to 100.</param>
        /// <param name="green">In percent, 0 to 100.</param>
        public void SetLed(int index, int red, int green)
        {
            // Command 34: each green die is the output below its red.
            int redOutput = PacketModel.LastLed - (2 * Argument.UpTo(index, 3, Name.Index));
            Argument.UpTo(red, 100, Name.Percent);
            KeepLed(redOutput - 1, Argument.UpTo(green, 100, Name.Percent));
            KeepLed(redOutput, red);
        }

        private void KeepLed(int output, int percent) => KeepCommand(Command.SetGpio, index: output, output, percent);
    }
}
