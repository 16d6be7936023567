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

        public int BytesUntilCut { get; set; } = int.MaxValue;

        public int Writes { get; private set; }

        public int Copies => 2;

        public int Capacity => 1000;

        public byte[] Read(int copy) => IsMissing ? throw new System.InvalidOperationException("No card.") : Data[copy];

        public bool Write(int copy, byte[] data)
        {
            if (IsMissing || BytesUntilCut < 0)
            {
                return false;
            }

            Writes++;
            byte[] old = Data[copy];
            int length = WritesInPlace && old.Length > data.Length ? old.Length : data.Length;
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
