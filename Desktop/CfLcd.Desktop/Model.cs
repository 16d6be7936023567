using System;
using System.Linq;

namespace CfLcd.Nano.Simulator;

/// <summary>A model's name, and how to open and simulate it.</summary>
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
        Orbital("lk162", OrbitalModel.Lk162), Orbital("vk162", OrbitalModel.Vk162),
        Orbital("lk202", OrbitalModel.Lk202), OrbitalOnI2c("lk202-i2c", OrbitalModel.Lk202), Orbital("vk202", OrbitalModel.Vk202),
        Orbital("lk204", OrbitalModel.Lk204), OrbitalOnI2c("lk204-i2c", OrbitalModel.Lk204), Orbital("vk204", OrbitalModel.Vk204),
        Orbital("lk204-7t", OrbitalModel.Lk204SevenKeys),
        Orbital("lk402", OrbitalModel.Lk402), Orbital("vk402", OrbitalModel.Vk402),
        Orbital("lk404", OrbitalModel.Lk404), Orbital("vk404", OrbitalModel.Vk404),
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

    public OrbitalModel? OrbitalKind { get; private init; }

    public static Model? Find(string name) => All.FirstOrDefault(model => model.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? (name.Equals("hd44780", StringComparison.OrdinalIgnoreCase) ? Find("hd44780-16x2") : null);

    public static string DescribeUnknown(string name, string origin = "") => $"There is no model '{name}'{origin}; the models are {Names}.";

    /// <summary>Opens the driver on a simulated module of this model.</summary>
    public LcdModule OpenOn(SimulatedModule module, IClock clock) => OpenI2c != null
        ? OpenI2c(module.I2cLink, clock, Lk202Rom.Common)
        : OpenSerial!(module.SerialLink, clock, module.BaudRate, Lk202Rom.Common);

    /// <summary>Makes the simulated module, with the ROM that the driver has been told of.</summary>
    public SimulatedModule SimulateWith(IClock clock, Lk202Rom rom) => OrbitalKind is OrbitalModel kind && rom == Lk202Rom.Japanese
        ? new SimulatedLk202(clock, kind, OpenI2c != null ? Wiring.I2c : Wiring.Serial, hasJapaneseRom: true)
        : Simulate(clock);

    private static Model Orbital(string name, OrbitalModel kind) => new(name, clock => new SimulatedLk202(clock, kind))
    {
        OpenSerial = (link, clock, baud, rom) => new MatrixOrbital(kind, link, clock, baud, rom),
        BaudRates = [19_200, 9600, 115_200, 38_400, 57_600, 28_800, 76_800, 4800, 2400, 1200],
        OrbitalKind = kind,
    };

    private static Model OrbitalOnI2c(string name, OrbitalModel kind) => new(name, clock => new SimulatedLk202(clock, kind, Wiring.I2c))
    {
        OpenI2c = (link, clock, rom) => new MatrixOrbital(kind, link, clock, rom),
        Address = Lk202.DefaultI2cAddress,
        OrbitalKind = kind,
    };

    private static Model Backpack(int columns, int rows) => new($"hd44780-{columns}x{rows}", clock => new SimulatedHd44780(clock, columns, rows))
    {
        OpenI2c = (link, clock, _) => new Hd44780(link, columns, rows, clock),
        Address = Hd44780.DefaultI2cAddress,
        HasKeys = false,
    };
}
