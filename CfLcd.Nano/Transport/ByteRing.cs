using System;

namespace CfLcd.Nano
{
    /// <summary>A fixed first-in, first-out buffer. Callers check <see cref="Count"/> before they add or take.</summary>
    internal sealed class ByteRing
    {
        private int _head;

        public readonly byte[] Bytes;
        public int Count;

        public ByteRing(int capacity) => Bytes = new byte[capacity];

        public int Peek(int offset) => Bytes[(_head + offset) % Bytes.Length];

        public void Add(int value) => Bytes[(_head + Count++) % Bytes.Length] = (byte)value;

        public int Take()
        {
            int value = Bytes[_head];
            Drop(1);
            return value;
        }

        public void Drop(int count)
        {
            Count -= count;
            _head = Count == 0 ? 0 : (_head + count) % Bytes.Length;
        }

        public void CopyTo(byte[] target, int count)
        {
            int untilWrap = Bytes.Length - _head;
            if (count > untilWrap)
            {
                Array.Copy(Bytes, 0, target, untilWrap, count - untilWrap);
                count = untilWrap;
            }

            Array.Copy(Bytes, _head, target, 0, count);
        }

        /// <summary>Reads what is waiting into an empty ring, which starts at the first of its <see cref="Bytes"/>.</summary>
        public bool Refill(Link link, int expected)
        {
            Count = link.Receive(Bytes, 0, Bytes.Length, expected);
            return Count > 0;
        }

        /// <summary>Reads what is waiting and fits before the wrap, and returns how much that was. The ring must not be full.</summary>
        public int FillFrom(Link link, int expected)
        {
            int tail = (_head + Count) % Bytes.Length;
            int read = link.Receive(Bytes, tail, (tail < _head ? _head : Bytes.Length) - tail, expected);
            Count += read;
            return read;
        }
    }
}
