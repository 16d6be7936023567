using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>The XES635: a USB CFA635 in a case, with no GPIO, ATX, watchdog or baud rate to set.</summary>
    public sealed class Xes635 : Cfa635
    {
        /// <summary>Opens the module on a serial port. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        public Xes635(SerialPort port, IClock? clock = null)
            : this(new SerialPortLink(port), clock)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        public Xes635(ISerialLink link, IClock? clock = null)
            : base(new Link(link, DefaultBaudRate, clock), PacketVariant.Xes635)
        {
        }
    }
}
