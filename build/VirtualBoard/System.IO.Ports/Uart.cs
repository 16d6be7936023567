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

    /// <summary>Whose firmware the ports behave like.</summary>
    public enum Chip
    {
        /// <summary>Opening a port clears its inversion.</summary>
        Stm32,

        /// <summary>Received bytes are handed over after ten quiet byte times, and closing a port discards what it has yet to send.</summary>
        Esp32,

        /// <summary>Opening a port resets its receive threshold.</summary>
        Rp2040,

        /// <summary>An opened port is deaf, and at its default rate, until a setting is written. It cannot invert.</summary>
        Nxp,
    }

    /// <summary>Returns the time in microseconds.</summary>
    public delegate long TimeSource();

    /// <summary>The far side of the virtual board's serial ports.</summary>
    public static class Uart
    {
        public static ISerialWire? Wire { get; set; }

        public static Chip Chip { get; set; }

        /// <summary>Only <see cref="Chip.Esp32"/> needs it.</summary>
        public static TimeSource? Time { get; set; }

        /// <summary>Whether the module's signals are inverted. Nothing passes unless the port's setting agrees.</summary>
        public static bool IsLineInverted { get; set; }

        /// <summary>How often a port was closed with bytes still to send.</summary>
        public static int CutWrites { get; set; }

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
