namespace CfLcd.Emulator;

/// <summary>A block that the firmware only starts and waits for. Some of its status bits always read as set.</summary>
internal sealed class AlwaysReady(uint address, uint size, Dictionary<uint, uint> readyBits) : Peripheral(address, size)
{
    /// <summary>PWR_CSR1: the regulator, over-drive and its switch.</summary>
    public static AlwaysReady Power => new(0x4000_7000, 0x400, new() { [0x04] = 0x0003_4008 });

    /// <summary>DSI_GPSR: the command FIFO is empty. DSI_WISR: the regulator and the PLL.</summary>
    public static AlwaysReady DisplayHost => new(0x4001_6C00, 0x800, new() { [0x74] = 0x1, [0x40C] = 0x1100 });

    /// <summary>GPIOI_IDR: PI15 is pulled up while the SD slot is empty.</summary>
    public static AlwaysReady CardDetect => new(0x4002_2000, 0x400, new() { [0x10] = 0x8000 });

    public override uint Read(uint offset) => this[offset] | readyBits.GetValueOrDefault(offset);
}
