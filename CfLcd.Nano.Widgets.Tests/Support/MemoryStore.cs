using System;
using CfLcd.Nano.Widgets;

namespace CfLcd.Nano.Tests
{
    /// <summary>Two copies in memory, whose power can be cut after so many bytes.</summary>
    internal sealed class MemoryStore : ISettingsStore
    {
        public MemoryStore(string first = "", string second = "") => Data = new[] { Bytes(first), Bytes(second) };

        public byte[][] Data { get; }

        public bool IsMissing { get; set; }

        /// <summary>Whether a write goes over the old bytes, as in an EEPROM. If not, it first empties the copy, as in a file.</summary>
        public bool WritesInPlace { get; set; }

        /// <summary>Whether that leaves the end of longer data, as a plain EEPROM does. If not, it is filled with zeros.</summary>
        public bool KeepsOldEnd { get; set; }

        /// <summary>The copy that throws when it is read, or -1.</summary>
        public int UnreadableCopy { get; set; } = -1;

        /// <summary>Called as each read or write begins.</summary>
        public Action Accessed { get; set; }

        public int BytesUntilCut { get; set; } = int.MaxValue;

        public int Writes { get; private set; }

        public int Copies => 2;

        public int Capacity { get; set; } = 1000;

        /// <summary>A store with no length: every read gives all 64 bytes.</summary>
        public static MemoryStore Eeprom(byte erased)
        {
            MemoryStore store = new() { WritesInPlace = true, KeepsOldEnd = true, Capacity = 64 };
            for (int copy = 0; copy < store.Copies; copy++)
            {
                store.Data[copy] = new byte[store.Capacity];
                for (int index = 0; index < store.Capacity; index++)
                {
                    store.Data[copy][index] = erased;
                }
            }

            return store;
        }

        public byte[] Read(int copy)
        {
            Accessed?.Invoke();
            return IsMissing || copy == UnreadableCopy ? throw new InvalidOperationException("No card.") : Data[copy];
        }

        public bool Write(int copy, byte[] data)
        {
            Accessed?.Invoke();
            if (IsMissing || BytesUntilCut < 0)
            {
                return false;
            }

            Writes++;
            byte[] old = Data[copy];
            int length = WritesInPlace && !KeepsOldEnd && old.Length > data.Length ? old.Length : data.Length;
            int written = length < BytesUntilCut ? length : BytesUntilCut;
            Data[copy] = new byte[WritesInPlace && old.Length > written ? old.Length : written];
            for (int index = 0; index < Data[copy].Length; index++)
            {
                Data[copy][index] = index >= written ? old[index] : index < data.Length ? data[index] : (byte)0;
            }

            BytesUntilCut -= length;
            return written == length;
        }

        private static byte[] Bytes(string hex) => hex.Length == 0 ? new byte[0] : Hex.Parse(hex);
    }
}
