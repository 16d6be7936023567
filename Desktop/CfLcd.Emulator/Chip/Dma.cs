namespace CfLcd.Emulator;

/// <summary>One DMA controller. A byte moves when its peripheral asks, so a buffer that changes in mid-transfer shows on the wire.</summary>
internal sealed class Dma(uint address, int[] interrupts, IProcessor processor) : Peripheral(address)
{
    private const uint LISR = 0x00, HISR = 0x04, LIFCR = 0x08, HIFCR = 0x0C;

    // Each stream's registers, from its first.
    private const uint FirstStream = 0x10, StreamSize = 0x18;
    private const uint NDTR = 0x04, PAR = 0x08, M0AR = 0x0C;
    private const uint Enabled = 0x1, InterruptsWhenComplete = 0x10, Circular = 0x100, IncrementsMemory = 0x400;

    private static readonly uint[] CompleteFlags = [1 << 5, 1 << 11, 1 << 21, 1 << 27];

    private readonly uint[] _lengths = new uint[interrupts.Length];

    public event Action? StreamStarted;

    public override void Write(uint offset, uint value)
    {
        bool startsStream = offset >= FirstStream && (offset - FirstStream) % StreamSize == 0 && (value & ~this[offset] & Enabled) != 0;
        this[offset] = value;
        if (offset is LIFCR or HIFCR)
        {
            this[offset == LIFCR ? LISR : HISR] &= ~value;
        }
        else if (startsStream)
        {
            _lengths[(offset - FirstStream) / StreamSize] = this[offset + NDTR];
            StreamStarted?.Invoke();
        }

        UpdateInterrupts();
    }

    /// <summary>Fetches the next byte for a peripheral's data register, or null if no stream serves it.</summary>
    public byte? Fetch(uint register) => Advance(register) is uint location ? processor.ReadByte(location) : null;

    /// <summary>Stores a byte from a peripheral's data register. It is lost if no stream serves that.</summary>
    public void Store(uint register, byte value)
    {
        if (Advance(register) is uint location)
        {
            processor.WriteByte(location, value);
        }
    }

    private static uint ControlOf(int stream) => FirstStream + ((uint)stream * StreamSize);

    private static uint StatusOf(int stream) => stream < CompleteFlags.Length ? LISR : HISR;

    private static uint CompleteFlagOf(int stream) => CompleteFlags[stream % CompleteFlags.Length];

    // Counts one byte as moved, and returns its place in memory.
    private uint? Advance(uint register)
    {
        for (int stream = 0; stream < _lengths.Length; stream++)
        {
            uint control = ControlOf(stream);
            if (IsSet(control, Enabled) && this[control + PAR] == register && this[control + NDTR] > 0)
            {
                uint location = this[control + M0AR] + (IsSet(control, IncrementsMemory) ? _lengths[stream] - this[control + NDTR] : 0);
                if (--this[control + NDTR] == 0)
                {
                    Complete(stream);
                }

                return location;
            }
        }

        return null;
    }

    private void Complete(int stream)
    {
        uint control = ControlOf(stream);
        if (IsSet(control, Circular))
        {
            this[control + NDTR] = _lengths[stream];
        }
        else
        {
            this[control] &= ~Enabled;
        }

        this[StatusOf(stream)] |= CompleteFlagOf(stream);
        UpdateInterrupts();
    }

    private void UpdateInterrupts()
    {
        for (int stream = 0; stream < interrupts.Length; stream++)
        {
            processor.SetInterrupt(interrupts[stream], IsSet(StatusOf(stream), CompleteFlagOf(stream)) && IsSet(ControlOf(stream), InterruptsWhenComplete));
        }
    }
}
