using System;

namespace CfLcd.Nano
{
    /// <summary>A message as the Crystalfontz packet modules frame it: type, data length, data, CRC low byte first.</summary>
    internal sealed class Packet : Message
    {
        public const int CrcLength = 2;
        public const int Overhead = HeaderLength + CrcLength;
        public const int MaxData = 22;
        public const int MaxLength = MaxData + Overhead;

        // The top two bits of the type are its class, and the rest the command's code.
        public const int ClassMask = 0xC0;
        public const int ReplyClass = 0x40;
        public const int ReportClass = 0x80;
        public const int ErrorClass = 0xC0;
        public const int CodeMask = 0x3F;

        public Packet()
            : base(MaxData + CrcLength)
        {
        }

        public int LengthOnWire => Bytes[1] + Overhead;

        public void CopySealed(Packet other) => Array.Copy(other.Bytes, Bytes, MaxLength);

        /// <summary>Appends the CRC and returns the length on the wire.</summary>
        public int Seal()
        {
            byte[] bytes = Bytes;
            int end = HeaderLength + bytes[1];
            int crc = Crc16.Compute(bytes, end);
            bytes[end] = (byte)crc;
            bytes[end + 1] = (byte)(crc >> 8);
            return end + CrcLength;
        }

        public bool HasValidCrc()
        {
            byte[] bytes = Bytes;
            int end = HeaderLength + bytes[1];
            return Crc16.Compute(bytes, end) == (bytes[end] | (bytes[end + 1] << 8));
        }
    }
}
