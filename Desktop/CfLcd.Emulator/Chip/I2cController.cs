namespace CfLcd.Emulator;

/// <summary>What hangs on the I²C bus.</summary>
internal interface II2cTarget
{
    /// <summary>Whether a line is held low, so that no transfer gets anywhere.</summary>
    bool IsHoldingBus { get; }

    /// <summary>Returns the bytes that a read will get, or null for a NACK.</summary>
    byte[]? BeginRead(int address, int count);

    /// <summary>Returns false for a NACK.</summary>
    bool BeginWrite(int address);

    void EndWrite(byte[] bytes);
}

/// <summary>I2C1 as a master with DMA, timed from the firmware's own TIMINGR.</summary>
internal sealed class I2cController(Dma dma, IProcessor processor, Timeline time) : Peripheral(0x4000_5400)
{
    private const uint CR1 = 0x00, CR2 = 0x04, TIMINGR = 0x10, ISR = 0x18, ICR = 0x1C, RXDR = 0x24, TXDR = 0x28;
    private const uint Enabled = 0x1;
    private const uint Reads = 0x400, Start = 0x2000, Stop = 0x4000;

    // In ISR. CR1 enables Nack and Complete as interrupts, by the same bits.
    private const uint Empty = 0x1, Nack = 0x10, Complete = 0x40, Busy = 0x8000, Clearable = 0x3F38;

    private const int Interrupt = 31;
    private const int Megahertz = 54;
    private const long EdgeTime = 333;
    private const int BitsPerByte = 9;

    // The bytes so far of the transfer under way, or null. A later transfer has another list, which cancels this one's steps.
    private List<byte>? _transfer;

    public II2cTarget? Target { get; set; }

    private bool IsHeld => Target is { IsHoldingBus: true };

    private int Length => (int)(this[CR2] >> 16) & 0xFF;

    private long BitTime
    {
        get
        {
            (uint prescaler, uint high, uint low) = (this[TIMINGR] >> 28, (this[TIMINGR] >> 8) & 0xFF, this[TIMINGR] & 0xFF);
            return ((prescaler + 1) * (high + 1 + low + 1) * Timeline.Microsecond / Megahertz) + EdgeTime;
        }
    }

    public override uint Read(uint offset) => offset == ISR ? this[ISR] | Empty | (_transfer != null || IsHeld ? Busy : 0) : this[offset];

    public override void Write(uint offset, uint value)
    {
        this[offset] = offset == CR2 ? value & ~(Start | Stop) : value;
        if (offset == CR1 && !IsSet(CR1, Enabled))
        {
            EndTransfer();
            this[ISR] = 0;
        }
        else if (offset == ICR)
        {
            this[ISR] &= ~(value & Clearable);
        }
        else if (offset == CR2 && (value & Start) != 0)
        {
            BeginTransfer();
        }
        else if (offset == CR2 && (value & Stop) != 0)
        {
            this[ISR] &= ~Complete;
            Plan(BitTime, EndTransfer);
        }

        UpdateInterrupt();
    }

    private void BeginTransfer()
    {
        this[ISR] &= ~Complete;
        _transfer = [];
        if (IsHeld)
        {
            return;
        }

        int address = (int)(this[CR2] >> 1) & 0x7F;
        byte[]? answer = IsSet(CR2, Reads) ? Target?.BeginRead(address, Length) : null;
        bool isAcknowledged = IsSet(CR2, Reads) ? answer != null : Target?.BeginWrite(address) == true;
        Plan((BitsPerByte * BitTime) + (BitTime / 2), isAcknowledged ? () => MoveNextByte(answer) : Refuse);
    }

    private void MoveNextByte(byte[]? answer)
    {
        List<byte> moved = _transfer!;
        if (answer != null && moved.Count > 0)
        {
            dma.Store(Address + RXDR, moved[^1]);
        }

        if (moved.Count == Length)
        {
            this[ISR] |= Complete;
            UpdateInterrupt();
        }
        else if ((answer != null ? answer[moved.Count] : dma.Fetch(Address + TXDR)) is byte next)
        {
            moved.Add(next);
            Plan(BitsPerByte * BitTime, () => MoveNextByte(answer));
        }
    }

    private void Refuse()
    {
        this[ISR] |= Nack;
        UpdateInterrupt();
        Plan(BitTime, EndTransfer);
    }

    private void EndTransfer()
    {
        if (_transfer is { Count: > 0 } && !IsSet(CR2, Reads))
        {
            Target!.EndWrite([.. _transfer]);
        }

        _transfer = null;
    }

    private void Plan(long delay, Action step)
    {
        List<byte>? transfer = _transfer;
        time.After(delay, () =>
        {
            if (_transfer == transfer && !IsHeld)
            {
                step();
            }
        });
    }

    private void UpdateInterrupt() => processor.SetInterrupt(Interrupt, IsSet(CR1, Enabled) && IsSet(CR1, this[ISR] & (Nack | Complete)));
}
