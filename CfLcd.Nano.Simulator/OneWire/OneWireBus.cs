using System.Collections;

namespace CfLcd.Nano.Simulator
{
    /// <summary>The devices on a module's 1-Wire header, in the order in which it finds them.</summary>
    internal sealed class OneWireBus
    {
        private const byte Idle = 0xFF;

        private readonly ArrayList _attached = new();
        private readonly ArrayList _found = new();

        public int Count => _found.Count;

        public void Add(OneWireDevice device)
        {
            _attached.Add(device);
            _found.Add(device);
        }

        public void Remove(OneWireDevice device)
        {
            _attached.Remove(device);
            _found.Remove(device);
        }

        /// <summary>Numbers the devices that are plugged in, from 0.</summary>
        public void Search()
        {
            _found.Clear();
            foreach (OneWireDevice device in _attached)
            {
                if (device.IsPlugged)
                {
                    _found.Add(device);
                }
            }
        }

        public OneWireDevice? DeviceAt(int index) => index < Count ? (OneWireDevice?)_found[index] : null;

        public OneWireDevice? SensorAt(int index)
        {
            OneWireDevice? device = DeviceAt(index);
            return device != null && device.IsSensor ? device : null;
        }

        /// <summary>Writes to a device and reads its answer. Where there is no device, the bus stays idle.</summary>
        public byte[] Transact(int index, byte[] written, int readCount)
        {
            byte[] reply = Bytes.Repeat(Idle, readCount);
            DeviceAt(index)?.Respond(written, reply);
            return reply;
        }
    }
}
