namespace CfLcd.Emulator;

/// <summary>RTC, on a 32,768 Hz crystal with the firmware's own prescalers. It is what DateTime.UtcNow reads.</summary>
internal sealed class RealTimeClock(Timeline time) : Peripheral(0x4000_2800)
{
    private const uint TR = 0x00, DR = 0x04, ISR = 0x0C, PRER = 0x10, SSR = 0x28;
    private const uint Initialise = 0x80, Initialising = 0x40, SynchronisedAndWritable = 0x27;
    private const uint Monday = 1 << 13;
    private const long CrystalHertz = 32_768;

    private DateTime _setTo = new(2000, 1, 1);
    private long _setAt;
    private long _readAt;

    private long TicksPerSecond => (this[PRER] & 0x7FFF) + 1;

    private long Ticks => (_readAt - _setAt) * CrystalHertz / Timeline.Second / (((this[PRER] >> 16) & 0x7F) + 1);

    private DateTime Calendar => _setTo.AddSeconds(Ticks / TicksPerSecond);

    public override uint Read(uint offset)
    {
        // The firmware reads the subseconds first, which holds the calendar still.
        if (offset == SSR)
        {
            _readAt = time.Now;
        }

        return offset switch
        {
            SSR => (uint)(TicksPerSecond - 1 - (Ticks % TicksPerSecond)),
            TR => Pack(Calendar.Hour, Calendar.Minute, Calendar.Second),
            DR => Pack(Calendar.Year - 2000, Calendar.Month, Calendar.Day) | Monday,
            ISR => SynchronisedAndWritable | (IsSet(ISR, Initialise) ? Initialise | Initialising : 0),
            _ => this[offset],
        };
    }

    public override void Write(uint offset, uint value)
    {
        if (offset == ISR && IsSet(ISR, Initialise) && (value & Initialise) == 0)
        {
            _setAt = _readAt = time.Now;
            _setTo = this[DR] == 0 ? _setTo : ReadWrittenTime();
        }

        this[offset] = value;
    }

    private static uint Pack(int first, int second, int third) => (ToBcd(first) << 16) | (ToBcd(second) << 8) | ToBcd(third);

    private static uint ToBcd(int number) => (uint)((number / 10 * 16) + (number % 10));

    private static int FromBcd(uint digits, uint mask) => (int)(((digits & mask) / 16 * 10) + (digits % 16));

    private DateTime ReadWrittenTime() => new(
        2000 + FromBcd(this[DR] >> 16, 0xFF), FromBcd(this[DR] >> 8, 0x1F), FromBcd(this[DR], 0x3F),
        FromBcd(this[TR] >> 16, 0x3F), FromBcd(this[TR] >> 8, 0x7F), FromBcd(this[TR], 0x7F));
}
