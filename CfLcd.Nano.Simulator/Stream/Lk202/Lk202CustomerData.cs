using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>The bytes kept for the user. An old board has a serial number in their place, which can be set only once.</summary>
    internal sealed class Lk202CustomerData
    {
        private const int DataSize = 16;
        private const int SerialNumberSize = 2;

        private readonly Eeprom _eeprom;
        private readonly byte[] _data = new byte[DataSize];

        public Lk202CustomerData(Eeprom eeprom) => _eeprom = eeprom;

        public bool IsOldBoard { get; set; }

        public int Size => IsOldBoard ? SerialNumberSize : DataSize;

        public byte[] Read() => Bytes.Slice(_data, 0, Size);

        public bool Write(byte[] data)
        {
            bool isSetForGood = IsOldBoard && !Bytes.AreEqual(Read(), 0, 0);
            if (!isSetForGood)
            {
                Array.Copy(data, _data, data.Length);
            }

            _eeprom.CountWrite();
            return true;
        }
    }
}
