namespace CfLcd.Emulator;

/// <summary>The CRC-32 that the firmware checks each assembly with.</summary>
internal sealed class CrcUnit() : Peripheral(0x4002_3000)
{
    private const uint DR = 0x00, CR = 0x08, INIT = 0x10;
    private const uint Polynomial = 0x04C1_1DB7;
    private const uint ResetBit = 0x1;

    private uint _crc = uint.MaxValue;

    public override uint Read(uint offset) => offset == DR ? _crc : this[offset];

    public override void WritePart(uint offset, uint value, int bits)
    {
        if (offset == DR)
        {
            Add(value, bits);
        }
        else if (offset == INIT)
        {
            _crc = this[INIT] = value;
        }
        else if (offset == CR && (value & ResetBit) != 0)
        {
            _crc = this[INIT];
        }
    }

    private void Add(uint value, int bits)
    {
        _crc ^= value << (32 - bits);
        for (int bit = 0; bit < bits; bit++)
        {
            _crc = (_crc << 1) ^ (_crc >> 31 != 0 ? Polynomial : 0);
        }
    }
}
