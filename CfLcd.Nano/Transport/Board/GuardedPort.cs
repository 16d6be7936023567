using System;
using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>Calls on a board's serial port that never throw.</summary>
    /// <remarks>nanoCLR can crash after a catch, unless the catch is inside a finally in a static method: see docs/architecture.md.</remarks>
    internal static class GuardedPort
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

        public static bool TryOpenAgain(SerialPort port)
        {
            bool isOpen = true;
            try { }
            finally
            {
                try
                {
                    // On an STM32, Close would leak the old ring. A disposed port keeps its settings, and can be opened.
                    port.Dispose();
                    port.Open();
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
