// The baseline: a new array for each packet, a CRC bit by bit, every row rewritten, and the reply checked. It maps no characters.
using System;
using System.Threading;

internal sealed class PlainDriver
{
    private readonly int _columns;
#if CFA533_I2C
    private readonly System.Device.I2c.I2cDevice _device = Open.Device(0x2A);
#else
    private readonly System.IO.Ports.SerialPort _port = Open.Port();
#endif

    public PlainDriver(int columns)
    {
        _columns = columns;
#if !CFA533_I2C
        _port.BaudRate = columns == 16 ? 19200 : 115200;
        _port.ReceivedBytesThreshold = int.MaxValue;
        _port.Open();
#endif
    }

    public void WriteRow(int row, string text)
    {
        byte[] packet = new byte[_columns + 6];
        packet[0] = 31;
        packet[1] = (byte)(_columns + 2);
        packet[3] = (byte)row;
        int length = text.Length;
        for (int column = 0; column < _columns; column++)
        {
            packet[4 + column] = (byte)(column < length ? text[column] : ' ');
        }

        int crc = Crc(packet, packet.Length - 2);
        packet[packet.Length - 2] = (byte)crc;
        packet[packet.Length - 1] = (byte)(crc >> 8);
        byte[] reply = Exchange(packet);
        if (reply[0] != 0x5F || Crc(reply, 2) != (reply[2] | (reply[3] << 8)))
        {
            throw new InvalidOperationException("A row was not acknowledged.");
        }
    }

    private static int Crc(byte[] bytes, int count)
    {
        int crc = 0xFFFF;
        for (int index = 0; index < count; index++)
        {
            crc ^= bytes[index];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) != 0 ? (crc >> 1) ^ 0x8408 : crc >> 1;
            }
        }

        return crc ^ 0xFFFF;
    }

    private byte[] Exchange(byte[] packet)
    {
        byte[] reply = new byte[4];
#if CFA533_I2C
        _device.Write(packet);
        Thread.Sleep(6);
        _device.Read(reply);
#else
        _port.Write(packet, 0, packet.Length);
        while (_port.BytesToRead < reply.Length)
        {
            Thread.Sleep(0);
        }

        _port.Read(reply, 0, reply.Length);
#endif
        return reply;
    }
}
