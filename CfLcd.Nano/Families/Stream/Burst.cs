using System;

namespace CfLcd.Nano
{
    /// <summary>The bytes that go to a stream module in one write, and the time to keep off the line afterwards.</summary>
    internal sealed class Burst
    {
        // An ESP32's FIFO holds 128.
        private const int Capacity = 124;

        // The time per byte that Matrix Orbital asks for on I²C.
        private const int I2cByteTimeUs = 625;

        /// <summary>The microseconds left to keep off the line, as of the last <see cref="HasLeft"/>.</summary>
        public long TimeLeft;

        public int Length;

        /// <summary>The last byte added, in this burst or an earlier one.</summary>
        public int LastByte;

        private readonly byte[] _bytes = new byte[Capacity];
        private readonly Link _link;
        private readonly Countdown _moduleBusy;
        private long _lineFreeAt;

        public Burst(Link link)
        {
            _link = link;
            _moduleBusy = new Countdown(link.Clock);
        }

        public long TimeLeftOnLine => _lineFreeAt - _link.Clock.Read();

        public void Add(int value) => _bytes[Length++] = (byte)(LastByte = value);

        public void Add(byte[] source, int offset, int count)
        {
            Array.Copy(source, offset, _bytes, Length, count);
            Length += count;
            LastByte = _bytes[Length - 1];
        }

        /// <param name="busyMs">How long the module needs after the last byte, as for writing its EEPROM.</param>
        public LcdStatus Write(int busyMs)
        {
            int length = Length;
            Length = 0;
            ISerialLink? serial = _link.Serial;
            int lineTime = serial != null ? _link.LineTimeOf(length) : length * I2cByteTimeUs;
            Rest(lineTime);
            _link.Counters.Add(LinkCounter.Writes);
            LcdStatus status = serial != null ? serial.Write(_bytes, length) : _link.I2c!.Write(_bytes, length);
            if (status != LcdStatus.Ok)
            {
                _link.AddTransferFault(status);
            }

            if (busyMs != 0)
            {
                _moduleBusy.Start(lineTime + (busyMs * 1000));
            }

            return status;
        }

        /// <summary>Keeps off the line for a while.</summary>
        public void Rest(int microseconds)
        {
            _lineFreeAt = _link.Clock.Read() + microseconds;
            TimeLeft = microseconds;
        }

        /// <summary>Whether the last write has left the line, and the module has had time to execute it.</summary>
        public bool HasLeft()
        {
            if (TimeLeft > 0)
            {
                long onTheLine = TimeLeftOnLine;
                TimeLeft = onTheLine > 0 ? onTheLine : _moduleBusy.Remaining <= 0 || _moduleBusy.IsOver() ? 0 : _moduleBusy.Remaining;
            }

            return TimeLeft == 0;
        }
    }
}
