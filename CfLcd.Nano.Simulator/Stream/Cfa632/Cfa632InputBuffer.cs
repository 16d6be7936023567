using System.Collections;

namespace CfLcd.Nano.Simulator
{
    /// <summary>Holds what arrives while the module is busy with its EEPROM.</summary>
    internal sealed class Cfa632InputBuffer
    {
        private const int Capacity = 64;

        private readonly ArrayList _waiting = new();
        private readonly ViolationLog _log;

        public Cfa632InputBuffer(ViolationLog log) => _log = log;

        public long BusyUntil { get; set; }

        public bool IsEmpty => _waiting.Count == 0;

        public bool IsBusy(long at) => at < BusyUntil;

        public void Add(byte value)
        {
            if (_waiting.Count == Capacity)
            {
                _log.AddUnlessExcused("the " + Capacity + "-byte input buffer overflowed");
                _waiting.RemoveAt(0);
            }

            _waiting.Add(value);
        }

        public byte Take()
        {
            byte value = (byte)_waiting[0]!;
            _waiting.RemoveAt(0);
            return value;
        }

        public void Restart()
        {
            _waiting.Clear();
            BusyUntil = 0;
        }
    }
}
