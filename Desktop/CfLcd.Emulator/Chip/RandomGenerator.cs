namespace CfLcd.Emulator;

/// <summary>RNG, seeded so that a run repeats.</summary>
internal sealed class RandomGenerator() : Peripheral(0x5006_0800)
{
    private const uint SR = 0x04, DR = 0x08;
    private const uint DataReady = 0x1;

    private readonly Random _random = new(1);

    public override uint Read(uint offset) => offset switch
    {
        SR => DataReady,
        DR => (uint)_random.Next(),
        _ => this[offset],
    };
}
