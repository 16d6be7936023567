namespace CfLcd.Emulator;

/// <summary>A block of registers, named as in ST's RM0410. Each holds what was written, unless a subclass says otherwise.</summary>
internal class Peripheral(uint address, uint size = 0x400)
{
    private readonly Dictionary<uint, uint> _registers = [];

    public uint Address => address;

    protected uint this[uint offset]
    {
        get => _registers.GetValueOrDefault(offset);
        set => _registers[offset] = value;
    }

    public bool Contains(uint location) => location - address < size;

    public virtual uint Read(uint offset) => this[offset];

    public virtual void Write(uint offset, uint value) => this[offset] = value;

    /// <summary>A write of 8, 16 or 32 bits.</summary>
    public virtual void WritePart(uint offset, uint value, int bits) => Write(offset & ~3u, value << (int)(8 * (offset & 3)));

    protected bool IsSet(uint offset, uint bits) => (this[offset] & bits) != 0;
}
