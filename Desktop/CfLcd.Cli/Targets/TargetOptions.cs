using System.CommandLine;

namespace CfLcd.Cli.Targets;

/// <summary>The options that say which module a command drives.</summary>
internal sealed class TargetOptions
{
    public const string ModelVariable = "CFLCD_MODEL";
    public const string PortVariable = "CFLCD_PORT";

    private readonly Host _host;
    private readonly bool _needsModel;
    private readonly Option<string> _model = new("--model") { Description = $"{Model.Names}. {ModelVariable} gives a default.", HelpName = "M" };
    private readonly Option<string> _port = new("--port") { Description = $"A serial port, such as /dev/ttyUSB0 or COM3. {PortVariable} gives a default.", HelpName = "P" };
    private readonly Option<int?> _bus = Options.Number("--i2c", "BUS", "A Linux I²C bus number.");
    private readonly Option<string> _address = new("--address") { Description = "The 7-bit I²C address, such as 42 or 0x2A.", HelpName = "A" };
    private readonly Option<int?> _baud = Options.Number("--baud", "N", "The rate the module is set to, if not the factory's.");
    private readonly Option<string> _rom = new("--rom") { Description = "A Matrix Orbital module's character ROM: Common, European or Japanese.", HelpName = "R" };
    private readonly Option<bool> _spareEeprom = new("--spare-eeprom") { Description = "Assume that a Matrix Orbital module's Remember is off, and so write no EEPROM on opening." };
    private readonly Option<bool> _trace = new("--trace") { Description = "Print every byte on standard error." };
    private readonly Option<string> _picture = new("--picture") { Description = "Save the last screen as an SVG picture.", HelpName = "FILE" };

    public TargetOptions(Command command, Host host, bool needsModel, bool showsScreen = true)
    {
        _host = host;
        _needsModel = needsModel;
        Option[] options = [_model, _port, _bus, _address, _trace];
        foreach (Option option in showsScreen ? [.. options, _baud, _rom, _spareEeprom, _picture] : options)
        {
            command.Options.Add(option);
        }
    }

    /// <summary>The model that the option or else the environment names; null if neither does and none is needed.</summary>
    public static Model? ReadModel(string? given, Host host, bool isNeeded) =>
        given != null ? Model.Named(given)
        : host.Variable(ModelVariable) is string name ? Model.Named(name, $" (from {ModelVariable})")
        : isNeeded ? throw CliException.BadInput($"Give --model or set {ModelVariable}; the models are {Model.Names}.") : null;

    /// <summary>Reads and cross-checks the options. With no --model, the model follows from the kind of link.</summary>
    public TargetChoice Read(ParseResult parsed, bool needsKeys = false)
    {
        int? bus = parsed.GetValue(_bus);
        Model? named = ReadModel(parsed.GetValue(_model), _host, _needsModel);

        // The default port is for serial models only.
        string? port = parsed.GetValue(_port) ?? (bus == null && named?.OpenI2c == null ? _host.Variable(PortVariable) : null);
        Model model = named ?? Model.Named(port != null ? "cfa533" : "cfa533-i2c");
        bool isRom = Enum.TryParse(parsed.GetValue(_rom) ?? nameof(Lk202Rom.Common), ignoreCase: true, out Lk202Rom rom) && Enum.IsDefined(rom);
        int? baud = parsed.GetValue(_baud);
        string? address = parsed.GetValue(_address);
        bool isI2c = model.OpenI2c != null;
        string? mistake =
            port != null && bus != null ? "Give --port or --i2c, not both." :
            port is "" ? "--port needs the name of a port." :
            needsKeys && !model.HasKeys ? $"{model.Name} has no keys." :
            isI2c && (port != null || baud != null) ? $"{model.Name} is on I²C, so it takes --i2c BUS, not --port or --baud." :
            !isI2c && (bus != null || address != null) ? $"{model.Name} is a serial model, so it takes --port, not --i2c or --address." :
            baud != null && !model.BaudRates.Contains(baud.Value) ? $"{model.Name} runs at {string.Join(", ", model.BaudRates.Order())} baud, not {baud}." :
            !isRom ? "--rom must be Common, European or Japanese." :
            null;
        return mistake != null
            ? throw CliException.BadInput(mistake)
            : new TargetChoice(model, named != null, port, bus, baud ?? model.BaudRates.FirstOrDefault(), address == null ? model.Address : ParseAddress(address))
            {
                Rom = rom,
                SparesEeprom = parsed.GetValue(_spareEeprom),
                Traces = parsed.GetValue(_trace),
                Picture = parsed.GetValue(_picture),
            };
    }

    private static int ParseAddress(string text)
    {
        bool isHex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        var style = isHex ? System.Globalization.NumberStyles.HexNumber : System.Globalization.NumberStyles.None;
        return int.TryParse(isHex ? text[2..] : text, style, null, out int address) && address is >= 0 and <= 127
            ? address
            : throw CliException.BadInput($"--address must be a 7-bit address, 0 to 127 or 0x00 to 0x7F, not '{text}'.");
    }
}

internal sealed record TargetChoice(Model Model, bool IsModelGiven, string? Port, int? Bus, int BaudRate, int Address)
{
    public Lk202Rom Rom { get; init; }

    public bool SparesEeprom { get; init; }

    public bool Traces { get; init; }

    public string? Picture { get; init; }

    public bool IsSimulated => Port == null && Bus == null;

    public string Place => Port ?? (Bus != null ? $"I²C bus {Bus} at 0x{Address:X2}" : "the simulator");
}
