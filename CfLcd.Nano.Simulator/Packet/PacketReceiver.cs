using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>Finds commands in the bytes that a module hears. After nonsense it tries again one byte further on.</summary>
    internal sealed class PacketReceiver
    {
        private readonly ViolationLog _log;
        private readonly int _mostData;
        private readonly byte[] _heard;
        private int _count;

        public PacketReceiver(int mostData, ViolationLog log)
        {
            _log = log;
            _mostData = mostData;
            _heard = new byte[PacketFormat.HeaderSize + mostData + PacketFormat.CrcSize];
        }

        public bool IsEmpty => _count == 0;

        public void Add(byte value) => _heard[_count++] = value;

        public void Clear() => _count = 0;

        /// <summary>Removes and returns the next command, or returns null if it needs more bytes.</summary>
        public HostPacket? Take(long now)
        {
            while (_count >= PacketFormat.HeaderSize)
            {
                int type = _heard[PacketFormat.TypeOffset];
                int length = _heard[PacketFormat.LengthOffset];
                if (PacketFormat.IsCommand(type) && length <= _mostData)
                {
                    int size = PacketFormat.HeaderSize + length + PacketFormat.CrcSize;
                    if (_count < size)
                    {
                        return null;
                    }

                    if (PacketFormat.HasGoodCrc(Bytes.Slice(_heard, 0, size)))
                    {
                        byte[] data = Bytes.Slice(_heard, PacketFormat.HeaderSize, length);
                        Discard(size);
                        return new HostPacket((PacketOpcode)type, data, now);
                    }
                }

                Discard(1);
                _log.AddUnlessExcused("byte " + type + " starts no packet with a valid type, length and CRC");
            }

            return null;
        }

        private void Discard(int count)
        {
            _count -= count;
            Array.Copy(Bytes.Slice(_heard, count, _count), _heard, _count);
        }
    }
}
