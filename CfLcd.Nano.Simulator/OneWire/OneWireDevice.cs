using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>Plays a 1-Wire device's part in a transaction.</summary>
    /// <param name="written">What the module wrote.</param>
    /// <param name="reply">What it will read. It starts as 0xFF bytes, like an idle bus.</param>
    public delegate void OneWireResponder(byte[] written, byte[] reply);

    /// <summary>A device on a simulated module's 1-Wire bus.</summary>
    public sealed class OneWireDevice
    {
        internal const int IdLength = 8;

        private const byte Ds18B20Family = 0x28;
        private const byte Ds1822Family = 0x22;

        internal readonly byte[] Id;

        /// <summary>Makes a device.</summary>
        /// <param name="id">8 bytes. The first is the family code: 0x28 or 0x22 for a temperature sensor.</param>
        public OneWireDevice(byte[] id) => Id = id != null && id.Length == IdLength ? id : throw new ArgumentException("id must hold 8 bytes.");

        /// <summary>A sensor's temperature in degrees Celsius.</summary>
        public double Celsius { get; set; }

        /// <summary>Whether its readings fail their CRC.</summary>
        public bool IsFaulty { get; set; }

        /// <summary>
        /// Whether its wires are connected. A packet module searches only as it starts: until then an unplugged device keeps
        /// its index and fails its CRC, and one that is plugged in again has none.
        /// </summary>
        public bool IsPlugged { get; set; } = true;

        /// <summary>Answers transactions, or null to leave the bus idle.</summary>
        public OneWireResponder? Responder { get; set; }

        /// <summary>How many transactions have reached it.</summary>
        public int Transactions { get; private set; }

        internal bool ReadsWell => IsPlugged && !IsFaulty;

        internal bool IsSensor => FamilyCode is Ds18B20Family or Ds1822Family;

        private byte FamilyCode => Id[0];

        internal void Respond(byte[] written, byte[] reply)
        {
            if (IsPlugged)
            {
                Transactions++;
                Responder?.Invoke(written, reply);
            }
        }
    }
}
