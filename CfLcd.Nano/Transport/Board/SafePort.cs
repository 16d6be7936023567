using System;
using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>Calls on a board's serial port that never throw.</summary>
    /// <remarks>nanoCLR can crash after a catch, unless the catch is inside a finally in a static method: see docs/architecture.md.</remarks>
    internal static class SafePort
    {
        public static int CountWaiting(SerialPort port)
        {
            int waiting;
            try { }
            finally
            {
                try
                {
                    waiting = port.BytesToRead;
                }
                catch (Exception)
                {
                    waiting = 0;
                }
            }

            return waiting;
        }

        public static int Read(SerialPort port, byte[] buffer, int offset, int count)
        {
            int read;
            try { }
            finally
            {
                try
                {
                    read = port.Read(buffer, offset, count);
                }
                catch (Exception)
                {
                    read = 0;
                }
            }

            return read;
        }

        public static bool TryWrite(SerialPort port, byte[] buffer, int count)
        {
            bool isWritten = true;
            try { }
            finally
            {
                try
                {
                    // All ports share one transmit-done event. Another thread can take this lock round its writes to another port.
                    lock (port)
                    {
                        port.Write(buffer, 0, count);
                    }
                }
                catch (Exception)
                {
                    isWritten = false;
                }
            }

            return isWritten;
        }

        /// <summary>False also on a board that cannot invert, where asking throws.</summary>
        public static bool IsInverted(SerialPort port)
        {
            bool isInverted;
            try { }
            finally
            {
                try
                {
                    isInverted = port.InvertSignalLevels;
                }
                catch (Exception)
                {
                    isInverted = false;
                }
            }

            return isInverted;
        }

        public static bool TryOpenAgain(SerialPort port, bool isInverted)
        {
            bool isOpen = true;
            try { }
            finally
            {
                try
                {
                    // On an STM32, Close would leak the old ring. A disposed port can be opened.
                    port.Dispose();
                    port.Open();

                    // Opening resets the inversion on an STM32, the threshold on an RP2040, and the rate on an NXP.
                    if (isInverted)
                    {
                        port.InvertSignalLevels = true;
                    }

                    port.ReceivedBytesThreshold = port.ReceivedBytesThreshold;
                    port.BaudRate = port.BaudRate;
                }
                catch (Exception)
                {
                    isOpen = false;
                }
            }

            return isOpen;
        }
    }
}
