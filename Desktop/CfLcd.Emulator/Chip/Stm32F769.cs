namespace CfLcd.Emulator;

/// <summary>The chip's peripherals at their addresses. Any that is not listed only holds what is written to it.</summary>
internal sealed class Stm32F769
{
    private const int Apb1Hertz = 54_000_000;
    private const int Apb2Hertz = 108_000_000;

    private readonly Peripheral[] _peripherals;
    private readonly Timeline _time;

    public Stm32F769(IProcessor processor, Timeline time)
    {
        _time = time;
        Dma dma1 = new(0x4002_6000, [11, 12, 13, 14, 15, 16, 17, 47], processor);
        Dma dma2 = new(0x4002_6400, [56, 57, 58, 59, 60, 68, 69, 70], processor);
        SystemTimer timer = new(processor, time);
        Uart debuggerPort = new(0x4001_1000, interrupt: 37, Apb2Hertz, dma2, processor, time);
        Uart com5 = new(0x4000_5000, interrupt: 53, Apb1Hertz, dma1, processor, time);
        Com6 = new Uart(0x4001_1400, interrupt: 71, Apb2Hertz, dma2, processor, time);
        I2cBus1 = new I2cController(dma1, processor, time);
        _peripherals =
        [
            timer, new RealTimeClock(time), dma1, dma2, Com6, I2cBus1, com5, debuggerPort,
            new ClockControl(timer), new CrcUnit(), new RandomGenerator(), new Ethernet(),
            AlwaysReady.Power, AlwaysReady.DisplayHost, AlwaysReady.CardDetect,
            new Peripheral(address: 0, size: uint.MaxValue),
        ];
    }

    public Uart Com6 { get; }

    public I2cController I2cBus1 { get; }

    public uint Read(uint address)
    {
        _time.NoteProcessorRan();
        Peripheral peripheral = At(address);
        return peripheral.Read((address - peripheral.Address) & ~3u) >> (int)(8 * (address & 3));
    }

    public void Write(uint address, uint value, int bits)
    {
        _time.NoteProcessorRan();
        Peripheral peripheral = At(address);
        peripheral.WritePart(address - peripheral.Address, value, bits);
    }

    private Peripheral At(uint address) => _peripherals.First(peripheral => peripheral.Contains(address));
}
