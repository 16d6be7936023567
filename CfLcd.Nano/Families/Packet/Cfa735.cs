using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>The CFA735: 20x4 with six keys and four two-colour LEDs, which takes a CFA635's commands.</summary>
    /// <remarks>What is known of it comes from other drivers, not its datasheet. It has no calls for its baud rate or an FBSCAB.</remarks>
    public sealed class Cfa735 : Cfa635
    {
        /// <summary>Opens the module on a serial port. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa735(SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(new SerialPortLink(port), clock, baudRate)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 19200 or 115200.</param>
        public Cfa735(ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate)
            : base(new Link(link, baudRate, clock), PacketVariant.Cfa735)
        {
        }
    }
}
