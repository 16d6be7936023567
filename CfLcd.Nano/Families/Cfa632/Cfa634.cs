using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>The CFA634 (version 2): a CFA632 with 20x4 cells.</summary>
    public sealed class Cfa634 : Cfa632
    {
        /// <summary>Opens the module on a serial port. Nothing is sent yet.</summary>
        /// <param name="port">The port, open or not. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 1200 to 19200.</param>
        public Cfa634(SerialPort port, IClock? clock = null, int baudRate = DefaultBaudRate)
            : this(new SerialPortLink(port), clock, baudRate)
        {
        }

        /// <summary>Opens the module on any serial link, such as the simulator's.</summary>
        /// <param name="link">The link. It is disposed with the module.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <param name="baudRate">The rate the module is set to: 1200 to 19200.</param>
        public Cfa634(ISerialLink link, IClock? clock = null, int baudRate = DefaultBaudRate)
            : base(link, clock, baudRate, Cfa632Models.Cfa634)
        {
        }
    }
}
