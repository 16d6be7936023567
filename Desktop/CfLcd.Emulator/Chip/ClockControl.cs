namespace CfLcd.Emulator;

/// <summary>RCC. An oscillator is ready as soon as it is on.</summary>
internal sealed class ClockControl(SystemTimer timer) : Peripheral(0x4002_3800)
{
    private const uint CR = 0x00, CFGR = 0x08, APB1RSTR = 0x20, BDCR = 0x70, CSR = 0x74;

    // Each has its ready flag in the next bit.
    private const uint FastOscillators = 0x1501_0001;
    private const uint SlowOscillator = 0x1;

    private const uint InternalOscillatorReady = 0x2;
    private const uint ClockSwitch = 0x3;
    private const uint Timer2Reset = 0x1;

    public override uint Read(uint offset) => offset switch
    {
        CR => Echo(this[CR], FastOscillators, shift: 1) | InternalOscillatorReady,
        CFGR => Echo(this[CFGR], ClockSwitch, shift: 2),
        BDCR or CSR => Echo(this[offset], SlowOscillator, shift: 1),
        _ => this[offset],
    };

    public override void Write(uint offset, uint value)
    {
        this[offset] = value;
        if (offset == APB1RSTR && (value & Timer2Reset) != 0)
        {
            timer.Reset();
        }
    }

    private static uint Echo(uint register, uint requests, int shift) => (register & ~(requests << shift)) | ((register & requests) << shift);
}
