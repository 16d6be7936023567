namespace CfLcd.Cli.Targets;

/// <summary>A name that --model takes, and how to open and simulate it.</summary>
internal sealed record Model(string Name, Func<IClock, SimulatedModule> Simulate)
{
    public static readonly Model[] All =
    [
        new("cfa533-i2c", clock => new SimulatedCfa533(clock))
        {
            OpenI2c = (link, clock, _) => new Cfa533(link, clock), Address = Cfa533.DefaultI2cAddress, Version = "533",
        },
        new("cfa533", clock => new SimulatedCfa533(clock, Wiring.Serial))
        {
            OpenSerial = (link, clock, baud, _) => new Cfa533(link, clock, baud), BaudRates = [19_200, 115_200], Version = "533",
        },
        new("cfa631", clock => new SimulatedCfa631(clock))
        {
            OpenSerial = (link, clock, baud, _) => new Cfa631(link, clock, baud), BaudRates = [115_200, 19_200], Version = "631",
        },
        new("cfa633", clock => new SimulatedCfa533(clock, Wiring.Serial, SimulatedCfa533.Cfa633Version))
        {
            OpenSerial = (link, clock, baud, _) => new Cfa633(link, clock, baud), BaudRates = [19_200, 115_200], Version = "633",
        },
        new("cfa635", clock => new SimulatedCfa635(clock))
        {
            OpenSerial = (link, clock, baud, _) => new Cfa635(link, clock, baud), BaudRates = [115_200, 19_200], Version = "635",
        },
        new("xes635", clock => new SimulatedCfa635(clock, SimulatedCfa635.LaterXes635Version))
        {
            OpenSerial = (link, clock, _, _) => new Xes635(link, clock), BaudRates = [115_200], Version = "635",
        },
        new("cfa735", clock => new SimulatedCfa635(clock, SimulatedCfa635.Cfa735Version))
        {
            OpenSerial = (link, clock, baud, _) => new Cfa735(link, clock, baud), BaudRates = [115_200, 19_200], Version = "735",
        },
        new("cfa632", clock => new SimulatedCfa632(clock))
        {
            OpenSerial = (link, clock, baud, _) => new Cfa632(link, clock, baud), BaudRates = [19_200, 9600, 4800, 2400, 1200], HasKeys = false,
        },
        new("cfa634", clock => new SimulatedCfa632(clock, isCfa634: true))
        {
            OpenSerial = (link, clock, baud, _) => new Cfa634(link, clock, baud), BaudRates = [19_200, 9600, 4800, 2400, 1200], HasKeys = false,
        },
        new("lk202", clock => new SimulatedLk202(clock))
        {
            OpenSerial = (link, clock, baud, rom) => new Lk202(link, clock, baud, rom), BaudRates = OrbitalRates,
        },
        new("lk202-i2c", clock => new SimulatedLk202(clock, Wiring.I2c))
        {
            OpenI2c = (link, clock, rom) => new Lk202(link, clock, rom), Address = Lk202.DefaultI2cAddress,
        },
        new("vk202", clock => new SimulatedLk202(clock, isVk202: true))
        {
            OpenSerial = (link, clock, baud, rom) => new Vk202(link, clock, baud, rom), BaudRates = OrbitalRates,
        },
        Backpack(16, 2), Backpack(16, 4), Backpack(20, 2), Backpack(20, 4), Backpack(40, 2),
    ];

    public static string Names => string.Join(", ", All.Select(model => model.Name));

    public Func<ISerialLink, IClock, int, Lk202Rom, LcdModule>? OpenSerial { get; private init; }

    public Func<II2cLink, IClock, Lk202Rom, LcdModule>? OpenI2c { get; private init; }

    /// <summary>The rates it can be set to, the factory's first.</summary>
    public int[] BaudRates { get; private init; } = [];

    public int Address { get; private init; }

    /// <summary>The model to expect in a diagnosis; null if it does not speak packets.</summary>
    public string? Version { get; private init; }

    public bool HasKeys { get; private init; } = true;

    private static int[] OrbitalRates => [19_200, 9600, 115_200, 38_400, 57_600, 28_800, 76_800, 4800, 2400, 1200];

    public static Model Named(string name) => All.FirstOrDefault(model => model.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? (name.Equals("hd44780", StringComparison.OrdinalIgnoreCase) ? Named("hd44780-16x2") : null)
        ?? throw CliException.BadInput($"There is no model '{name}'; the models are {Names}.");

    /// <summary>Makes the simulated module, with the ROM that the driver has been told of.</summary>
    public SimulatedModule SimulateWith(IClock clock, Lk202Rom rom)
    {
        SimulatedModule module = Simulate(clock);
        return module is SimulatedLk202 && rom == Lk202Rom.Japanese
            ? new SimulatedLk202(clock, OpenI2c != null ? Wiring.I2c : Wiring.Serial, Name == "vk202", hasJapaneseRom: true)
            : module;
    }

    private static Model Backpack(int columns, int rows) => new($"hd44780-{columns}x{rows}", clock => new SimulatedHd44780(clock, columns, rows))
    {
        OpenI2c = (link, clock, _) => new Hd44780(link, columns, rows, clock),
        Address = Hd44780.DefaultI2cAddress,
        HasKeys = false,
    };
}
