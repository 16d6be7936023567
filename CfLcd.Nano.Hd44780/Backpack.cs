using System;

namespace CfLcd.Nano
{
    /// <summary>The PCF8574 between the bus and the controller. Each bus byte sets its eight pins, so a transfer is a waveform.</summary>
    internal sealed class Backpack
    {
        /// <summary>What <see cref="ReadAddress"/> finds when nothing drives the data pins.</summary>
        public const int Undriven = 0xFF;

        private const int RegisterSelect = 0x01;
        private const int Read = 0x02;
        private const int Enable = 0x04;
        private const int Light = 0x08;
        private const int DataPins = 0xF0;

        // An instruction, and a byte each to settle RS before it and after it.
        private const int BytesBeforeData = 6;
        private const int BytesPerCode = 4;

        // Nine bits at 100 kHz.
        private const int ByteUs = 90;

        private readonly II2cLink _link;
        private readonly byte[] _bytes;
        private int _count;
        private int _light = Light;

        public Backpack(II2cLink link, int longestRun)
        {
            _link = link ?? throw new ArgumentNullException(nameof(link));
            _bytes = new byte[BytesBeforeData + (longestRun * BytesPerCode)];
        }

        /// <summary>Adds half an instruction, or a whole one to a controller in 8-bit mode.</summary>
        public void AddNibble(int nibble)
        {
            // RS and R/W must settle before E rises, and the last transfer may have left them anywhere.
            if (_count == 0)
            {
                AddPins(0);
            }

            AddPins((nibble << 4) | Enable);
            AddPins(nibble << 4);
        }

        public void AddInstruction(int instruction)
        {
            AddNibble(instruction >> 4);
            AddNibble(instruction & 0x0F);
        }

        /// <summary>Adds characters or glyph rows, which end a transfer.</summary>
        public void AddData(byte[] codes, int count)
        {
            AddPins(RegisterSelect);

            // Every cell passes through here, so the loop makes no calls.
            byte[] bytes = _bytes;
            int at = _count;
            int control = RegisterSelect | _light;
            for (int index = 0; index < count; index++)
            {
                int high = (codes[index] & DataPins) | control;
                int low = (codes[index] << 4) | control;
                bytes[at++] = (byte)(high | Enable);
                bytes[at++] = (byte)high;
                bytes[at++] = (byte)(low | Enable);
                bytes[at++] = (byte)low;
            }

            _count = at;
        }

        /// <summary>Keeps the pins still for a while, timed by the bus itself.</summary>
        public void AddPause(int microseconds)
        {
            for (; microseconds > 0; microseconds -= ByteUs)
            {
                AddPins(0);
            }
        }

        /// <summary>Writes what has been added, as one transfer.</summary>
        public LcdStatus Send()
        {
            int count = _count;
            _count = 0;
            return _link.Write(_bytes, count);
        }

        public LcdStatus SetLight(bool isOn)
        {
            _light = isOn ? Light : 0;
            AddPins(0);
            return Send();
        }

        /// <summary>Finds a power cut that no write has covered up: the pins come up high, and the driver leaves E low.</summary>
        public LcdStatus CheckPower()
        {
            LcdStatus status = _link.Read(_bytes, 1);
            return status == LcdStatus.Ok && (_bytes[0] & Enable) != 0 ? LcdStatus.Garbled : status;
        }

        /// <summary>Lowers E, if power-up or a fault has left it high, while RS and R/W hold still. Every write sets the light too.</summary>
        public LcdStatus EndPulse(bool isLit)
        {
            _light = isLit ? Light : 0;
            LcdStatus status = _link.Read(_bytes, 1);
            if (status != LcdStatus.Ok)
            {
                return status;
            }

            AddPins(DataPins | (_bytes[0] & (RegisterSelect | Read)));
            return Send();
        }

        /// <summary>
        /// Sends what has been added, then reads the busy flag and address. <see cref="AddEndOfRead"/> must follow.
        /// With R/W grounded this is the instruction 0xFF instead, which only moves the address.
        /// </summary>
        public LcdStatus ReadAddress(out int address)
        {
            address = 0;
            for (int nibble = 0; nibble < 2; nibble++)
            {
                AddPins(DataPins | Read);
                AddPins(DataPins | Read | Enable);
                LcdStatus status = Send();
                status = status == LcdStatus.Ok ? _link.Read(_bytes, 1) : status;
                if (status != LcdStatus.Ok)
                {
                    return status;
                }

                address = (address << 4) | (_bytes[0] >> 4);
            }

            return LcdStatus.Ok;
        }

        /// <summary>Adds the end of a read: E falls, and only then R/W.</summary>
        public void AddEndOfRead()
        {
            AddPins(DataPins | Read);
            AddPins(0);
        }

        public void Close() => _link.Dispose();

        private void AddPins(int pins) => _bytes[_count++] = (byte)(pins | _light);
    }
}
