using System;
using CfLcd.Nano;

namespace CfLcd.Benchmarks.OnInterpreter
{
    /// <summary>The baseline: a new array for each packet, a per-bit CRC, every row rewritten, and the reply checked.</summary>
    internal static class PlainDriver
    {
        public static byte[] Frame(int type, byte[] data)
        {
            byte[] packet = new byte[data.Length + 4];
            packet[0] = (byte)type;
            packet[1] = (byte)data.Length;
            Array.Copy(data, 0, packet, 2, data.Length);
            return Seal(packet);
        }

        public static byte[] RowPacket(int row, string text, int columns)
        {
            byte[] packet = new byte[columns + 6];
            packet[0] = 31;
            packet[1] = (byte)(columns + 2);
            packet[3] = (byte)row;
            int length = text.Length;
            for (int i = 0; i < columns; i++)
            {
                packet[4 + i] = (byte)(i < length ? text[i] : ' ');
            }

            return Seal(packet);
        }

        public static void WriteRow(ISerialLink link, int row, string text, int columns)
        {
            byte[] packet = RowPacket(row, text, columns);
            link.Write(packet, packet.Length);
            byte[] reply = new byte[4];
            if (link.Read(reply, 0, 4) != 4 || reply[0] != 0x5F || Crc(reply, 2) != (reply[2] | (reply[3] << 8)))
            {
                throw new InvalidOperationException("The baseline's row was not acknowledged.");
            }
        }

        public static void Exchange(II2cLink link, IClock clock, byte[] packet, int replyLength)
        {
            link.Write(packet, packet.Length);
            clock.Sleep(15);
            byte[] reply = new byte[replyLength + 4];
            link.Read(reply, reply.Length);
            if (Crc(reply, replyLength + 2) != (reply[replyLength + 2] | (reply[replyLength + 3] << 8)))
            {
                throw new InvalidOperationException("The baseline's command was not acknowledged.");
            }
        }

        private static byte[] Seal(byte[] packet)
        {
            int crc = Crc(packet, packet.Length - 2);
            packet[packet.Length - 2] = (byte)crc;
            packet[packet.Length - 1] = (byte)(crc >> 8);
            return packet;
        }

        private static int Crc(byte[] bytes, int count)
        {
            int crc = 0xFFFF;
            for (int i = 0; i < count; i++)
            {
                crc ^= bytes[i];
                for (int bit = 0; bit < 8; bit++)
                {
                    crc = (crc & 1) != 0 ? (crc >> 1) ^ 0x8408 : crc >> 1;
                }
            }

            return crc ^ 0xFFFF;
        }
    }
}
