namespace CfLcd.Emulator;

/// <summary>TIM2, whose counter and first compare channel are ChibiOS's tickless timer.</summary>
internal sealed class SystemTimer(IProcessor processor, Timeline time) : Peripheral(0x4000_0000)
{
    private const uint CR1 = 0x00, DIER = 0x0C, SR = 0x10, EGR = 0x14, CNT = 0x24, PSC = 0x28, CCR1 = 0x34;
    private const uint Enabled = 0x1, Compare1 = 0x2;
    private const int Interrupt = 28;
    private const int Megahertz = 108;

    private long _startedAt;
    private long _alarmAt;

    private long TickTime => (this[PSC] + 1) * Timeline.Microsecond / Megahertz;

    private long Ticks => IsSet(CR1, Enabled) ? (time.Now - _startedAt) / TickTime : 0;

    public override uint Read(uint offset) => offset == CNT ? (uint)Ticks : this[offset];

    public override void Write(uint offset, uint value)
    {
        // Writing 0 to a status bit clears it.
        this[offset] = offset == SR ? this[SR] & value : value;
        if (offset == EGR)
        {
            _startedAt = time.Now;
        }

        Update();
    }

    public void Reset()
    {
        this[CR1] = this[DIER] = this[SR] = 0;
        Update();
    }

    private void Update()
    {
        processor.SetInterrupt(Interrupt, IsSet(SR, this[DIER] & Compare1));
        uint ticksLeft = this[CCR1] - (uint)Ticks;
        bool isArmed = IsSet(CR1, Enabled) && IsSet(DIER, Compare1) && ticksLeft != 0;
        long alarmAt = isArmed ? _startedAt + ((Ticks + ticksLeft) * TickTime) : 0;
        if (isArmed && alarmAt != _alarmAt)
        {
            time.At(alarmAt, () => Ring(alarmAt));
        }

        _alarmAt = alarmAt;
    }

    private void Ring(long plannedFor)
    {
        if (plannedFor == _alarmAt)
        {
            this[SR] |= Compare1;
            processor.SetInterrupt(Interrupt, true);
        }
    }
}
