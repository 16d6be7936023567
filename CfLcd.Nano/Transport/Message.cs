using System;

namespace CfLcd.Nano
{
    /// <summary>A command or a reply: a code and its data bytes, filled in place so that nothing is allocated.</summary>
    internal class Message
    {
        /// <summary>In place of a data byte that the command does not have.</summary>
        public const int None = -1;

        /// <summary>The code and the data's length come before the data, as in a Crystalfontz packet.</summary>
        public const int HeaderLength = 2;

        public readonly byte[] Bytes;

        /// <param name="room">How many bytes may follow the header: 2 or more.</param>
        public Message(int room) => Bytes = new byte[HeaderLength + room];

        public int Code => Bytes[0];

        /// <summary>How many data bytes there are.</summary>
        public int Length
        {
            get => Bytes[1];
            set => Bytes[1] = (byte)value;
        }

        /// <summary>A data byte.</summary>
        public int this[int index] => Bytes[HeaderLength + index];

        /// <summary>Starts again, with a code and up to two data bytes.</summary>
        public Message Begin(int code, int first = None, int second = None)
        {
            byte[] bytes = Bytes;
            bytes[0] = (byte)code;
            bytes[1] = (byte)(second != None ? 2 : first != None ? 1 : 0);
            bytes[HeaderLength] = (byte)first;
            bytes[HeaderLength + 1] = (byte)second;
            return this;
        }

        /// <summary>Appends a byte, unless it is <see cref="None"/>.</summary>
        public Message Add(int value)
        {
            if (value != None)
            {
                Bytes[HeaderLength + Bytes[1]++] = (byte)value;
            }

            return this;
        }

        public Message Add(byte[] source, int offset, int count)
        {
            byte[] bytes = Bytes;
            int length = bytes[1];
            Array.Copy(source, offset, bytes, HeaderLength + length, count);
            bytes[1] = (byte)(length + count);
            return this;
        }

        /// <summary>Appends a whole array, if there is one.</summary>
        public Message Add(byte[]? data) => data == null ? this : Add(data, 0, data.Length);

        /// <summary>Appends a number of several bytes, lowest first.</summary>
        public Message AddNumber(int value, int length)
        {
            for (int index = 0; index < length; index++)
            {
                Add((byte)(value >> (8 * index)));
            }

            return this;
        }

        /// <summary>Reads a number of several bytes, lowest first.</summary>
        public int NumberAt(int index, int length)
        {
            int value = 0;
            while (length-- > 0)
            {
                value = (value << 8) | this[index + length];
            }

            return value;
        }

        public void CopyFrom(Message other) => Array.Copy(other.Bytes, Bytes, HeaderLength + other.Length);

        /// <summary>Copies the data from an index on into an array, if there is one, as far as it fits.</summary>
        public void CopyDataTo(byte[]? target, int index = 0)
        {
            int count = Length - index;
            if (target != null && count > 0)
            {
                Array.Copy(Bytes, HeaderLength + index, target, 0, count < target.Length ? count : target.Length);
            }
        }

        /// <summary>Whether it is as <see cref="Begin"/> would leave it.</summary>
        public bool Is(int code, int first, int second) =>
            Code == code && (Length > 0 ? this[0] : None) == first && (Length > 1 ? this[1] : None) == second && Length <= 2;

        public bool IsSameAs(Message other)
        {
            for (int index = HeaderLength + Length - 1; index >= 0; index--)
            {
                if (Bytes[index] != other.Bytes[index])
                {
                    return false;
                }
            }

            return true;
        }
    }
}
