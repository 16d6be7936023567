namespace CfLcd.Emulator;

/// <summary>The MAC and the board's LAN8742A, with no cable in. The firmware halts at boot unless it finds that PHY.</summary>
internal sealed class Ethernet() : Peripheral(0x4002_8000, 0x1400)
{
    private const uint MACMIIAR = 0x10, MACMIIDR = 0x14, DMABMR = 0x1000, DMAOMR = 0x1018;

    // These clear themselves when the work is done.
    private const uint PhyBusy = 0x1, SoftwareReset = 0x1, FlushFifo = 1 << 20;

    private const uint PhyIdHigh = 2, PhyIdLow = 3;

    public override uint Read(uint offset) => offset switch
    {
        MACMIIAR => this[offset] & ~PhyBusy,
        MACMIIDR => ReadPhy(register: (this[MACMIIAR] >> 6) & 0x1F),
        DMABMR => this[offset] & ~SoftwareReset,
        DMAOMR => this[offset] & ~FlushFifo,
        _ => this[offset],
    };

    private static uint ReadPhy(uint register) => register switch
    {
        PhyIdHigh => 0x0007,
        PhyIdLow => 0xC130,
        _ => 0,
    };
}
