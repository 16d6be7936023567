namespace CfLcd.Emulator;

/// <summary>The firmware's HAL_RingBuffer for COM6. It is sound while its size is the distance between its two indexes.</summary>
internal sealed class ReceiveRing(IProcessor processor, uint port)
{
    // The ring's fields. The first is the size of an element.
    private const uint Size = 4, Capacity = 8, WriteIndex = 12, ReadIndex = 16, Buffer = 20;
    private const uint DefaultCapacity = 256;
    private const uint PortSize = 128;

    private uint _address;
    private int _unsoundLooks;

    public bool HoldsBytes => IsFound() && this[Size] != 0;

    private uint this[uint field]
    {
        get => processor.ReadWord(_address + field);
        set => processor.WriteWord(_address + field, value);
    }

    /// <summary>Call as each byte arrives. Returns true once for each break.</summary>
    public bool HasJustBroken()
    {
        // One look may catch the firmware between two stores.
        bool isSound = !IsFound() || (this[WriteIndex] - this[ReadIndex] - this[Size]) % DefaultCapacity == 0;
        _unsoundLooks = isSound ? 0 : _unsoundLooks + 1;
        return _unsoundLooks == 2;
    }

    /// <summary>Breaks it as the race does: it falls behind by so many bytes or, if negative, runs ahead into stale ones.</summary>
    public void Slip(int bytes)
    {
        if (!IsFound())
        {
            throw new InvalidOperationException("COM6 is not open.");
        }

        this[ReadIndex] = (uint)(this[ReadIndex] - bytes) % DefaultCapacity;
    }

    /// <summary>Whether a read of so many bytes, from the ring at an address, takes all that this one holds.</summary>
    public bool IsEmptiedBy(uint address, uint count) => HoldsBytes && address == _address && count == this[Size];

    /// <summary>Moves the write index on but not the size, as the race does. Returns what stores a byte in the place passed over.</summary>
    public Action<byte> TakeUncountedPlace()
    {
        uint place = this[Buffer] + this[WriteIndex];
        this[WriteIndex] = (this[WriteIndex] + 1) % DefaultCapacity;
        return value => processor.WriteByte(place, value);
    }

    // Its place in the port's structure depends on the build.
    private bool IsFound()
    {
        for (uint address = port; _address == 0 && address < port + PortSize; address += sizeof(uint))
        {
            if (processor.ReadWord(address) == sizeof(byte) && processor.ReadWord(address + Capacity) == DefaultCapacity)
            {
                _address = address;
            }
        }

        return _address != 0;
    }
}
