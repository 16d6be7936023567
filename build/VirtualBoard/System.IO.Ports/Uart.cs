using System;
using System.IO.Ports;

namespace CfLcd.VirtualBoard
{
    public interface ISerialWire
    {
        void Send(SerialPort port, byte[] bytes);

        /// <summary>Returns the next byte that has arrived, or -1.</summary>
        int Receive(SerialPort port);
    }

    /// <summary>The far side of the virtual board's serial ports.</summary>
    public static class Uart
    {
        public static ISerialWire? Wire { get; set; }

        /// <summary>Called in the middle of each read. Bytes that arrive meanwhile meet <see cref="Race"/>.</summary>
        public static Action? DuringRead { get; set; }

        public static Race Race { get; set; }

        /// <summary>How often a ring has been put out of step.</summary>
        public static int Slips { get; set; }

        /// <summary>Whether opening a port fails, as it does on an ESP32 whose pins are not set.</summary>
        public static bool RefusesToOpen { get; set; }

        public static int Openings { get; set; }

        /// <summary>The rings that are allocated. Only Dispose frees one.</summary>
        public static int Rings { get; set; }

        /// <summary>Each of these would allocate on a real board.</summary>
        public static int EventsPosted { get; set; }

        /// <summary>Calls that would block, leak or corrupt a real board.</summary>
        public static int Misuses { get; set; }
    }
}
