using System;

namespace CfLcd.Nano
{
    /// <summary>One device on an I²C bus. Each call is one transaction ending in STOP, and none may throw on a link fault.</summary>
    public interface II2cLink : IDisposable
    {
        /// <summary>The 7-bit address.</summary>
        int Address { get; set; }

        /// <summary>Reads from the device.</summary>
        /// <param name="buffer">Receives the bytes, from index 0.</param>
        /// <param name="count">How many, 1 to 128.</param>
        /// <returns><see cref="LcdStatus.Ok"/>, <see cref="LcdStatus.Nack"/> or <see cref="LcdStatus.PortFault"/>.</returns>
        LcdStatus Read(byte[] buffer, int count);

        /// <summary>Writes to the device.</summary>
        /// <param name="buffer">Holds the bytes, from index 0.</param>
        /// <param name="count">How many, 1 to 128; up to 166 for a 40-column HD44780.</param>
        /// <returns><see cref="LcdStatus.Ok"/>, <see cref="LcdStatus.Nack"/> or <see cref="LcdStatus.PortFault"/>.</returns>
        LcdStatus Write(byte[] buffer, int count);
    }
}
