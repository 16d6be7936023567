namespace CfLcd.Emulator;

/// <summary>Joins the I²C bus to a simulated module.</summary>
internal sealed class I2cCable(SimulatedModule module) : II2cTarget
{
    /// <summary>Raised when the module has taken a write.</summary>
    public event Action? Delivered;

    public bool IsHoldingBus { get; set; }

    public long Transfers { get; private set; }

    public byte[]? BeginRead(int address, int count)
    {
        Transfers++;
        module.I2cLink.Address = address;
        byte[] bytes = new byte[count];
        return module.I2cLink.Read(bytes, count) == LcdStatus.Ok ? bytes : null;
    }

    public bool BeginWrite(int address)
    {
        Transfers++;
        module.I2cLink.Address = address;
        return module.Cable.IsPlugged && address == module.I2cAddress && module.AcceptsWrite();
    }

    public void EndWrite(byte[] bytes)
    {
        module.I2cLink.Write(bytes, bytes.Length);
        Delivered?.Invoke();
    }
}
