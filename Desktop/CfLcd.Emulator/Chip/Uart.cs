namespace CfLcd.Emulator;

/// <summary>A USART at 8N1, with a holding register and a shift register. It receives only by DMA, and never overruns.</summary>
internal sealed class Uart : Peripheral
{
    private const uint CR1 = 0x00, CR2 = 0x04, CR3 = 0x08, BRR = 0x0C, ISR = 0x1C, RDR = 0x24, TDR = 0x28;
    private const uint Enabled = 0x1, SendsByDma = 0x80, RxInverted = 0x1_0000, TxInverted = 0x2_0000;

    // In ISR. CR1 enables the first two as interrupts, by the same bits.
    private const uint Complete = 0x40, Empty = 0x80, Acknowledged = 0x60_0000;

    private const int BitsPerByte = 10;
    private const uint LeastDivisor = 16;

    private readonly int _interrupt;
    private readonly int _hertz;
    private readonly Dma _dma;
    private readonly IProcessor _processor;
    private readonly Timeline _time;
    private byte? _holding;
    private bool _isShifting;

    public Uart(uint address, int interrupt, int hertz, Dma dma, IProcessor processor, Timeline time)
        : base(address)
    {
        (_interrupt, _hertz, _dma, _processor, _time) = (interrupt, hertz, dma, processor, time);
        dma.StreamStarted += Shift;
    }

    /// <summary>Raised as a byte's start bit goes out.</summary>
    public event Action<byte>? Sending;

    public bool IsOn => IsSet(CR1, Enabled);

    public bool SendsInverted => IsSet(CR2, TxInverted);

    public bool ReceivesInverted => IsSet(CR2, RxInverted);

    public int BaudRate => (int)(_hertz / Math.Max(LeastDivisor, this[BRR]));

    public long ByteTime => BitsPerByte * Timeline.Second / BaudRate;

    private uint Status => Acknowledged | (_holding == null ? Empty : 0) | (_holding == null && !_isShifting ? Complete : 0);

    public override uint Read(uint offset) => offset == ISR ? Status : this[offset];

    public override void Write(uint offset, uint value)
    {
        this[offset] = value;
        if (!IsOn)
        {
            _holding = null;
        }
        else if (offset == TDR)
        {
            _holding = (byte)value;
        }

        Shift();
    }

    public void Receive(byte value)
    {
        if (IsOn)
        {
            _dma.Store(Address + RDR, value);
        }
    }

    private void Shift()
    {
        FillHoldingRegister();
        if (!_isShifting && _holding is byte next)
        {
            (_isShifting, _holding) = (true, null);
            Sending?.Invoke(next);
            _time.After(ByteTime, EndByte);
            FillHoldingRegister();
        }

        _processor.SetInterrupt(_interrupt, IsOn && IsSet(CR1, Status & (Complete | Empty)));
    }

    private void EndByte()
    {
        _isShifting = false;
        Shift();
    }

    private void FillHoldingRegister()
    {
        if (IsOn && IsSet(CR3, SendsByDma))
        {
            _holding ??= _dma.Fetch(Address + TDR);
        }
    }
}
