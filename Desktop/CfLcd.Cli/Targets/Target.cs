using CfLcd.Nano.Widgets;

namespace CfLcd.Cli.Targets;

/// <summary>The link to a real or simulated module.</summary>
internal sealed class Target : IDisposable
{
    private LcdModule? _lcd;

    public Target(TargetChoice choice, Host host, bool needsRealTime = false)
    {
        Choice = choice;
        Clock = choice.IsSimulated && !needsRealTime ? new VirtualClock() : new RestfulClock();
        Tap = new WireTap(choice.Traces ? host.Error : null);
        Glass = choice.Model.SimulateWith(Clock, choice.Rom);
        if (choice.Model.OpenI2c != null)
        {
            if (choice.Bus is int bus)
            {
                I2c = Tap.Around(Ports.OpenI2c(bus, choice.Address), Glass.I2cLink);
            }
            else
            {
                Glass.I2cLink.Address = Glass.I2cAddress = choice.Address;
                I2c = Tap.Around(Glass.I2cLink, null);
            }
        }
        else
        {
            Glass.SerialLink.BaudRate = Glass.BaudRate = choice.BaudRate;
            Serial = choice.Port != null ? Tap.Around(Ports.OpenSerial(choice.Port, choice.BaudRate), Glass.SerialLink) : Tap.Around(Glass.SerialLink, null);
        }
    }

    public TargetChoice Choice { get; }

    public IClock Clock { get; }

    public WireTap Tap { get; }

    /// <summary>The simulated module, or a twin that has been sent all that the real one has.</summary>
    public SimulatedModule Glass { get; }

    public ISerialLink? Serial { get; }

    public II2cLink? I2c { get; }

    public LcdModule Lcd => _lcd ??= Open();

    /// <summary>Ends the command unless a call to the module went well.</summary>
    public void Require(LcdStatus status)
    {
        if (status == LcdStatus.Ok)
        {
            return;
        }

        string place = Choice.Place;
        throw CliException.ModuleFault(status switch
        {
            LcdStatus.NoReply => $"No module answers on {place}; check power, wiring and the baud rate, or run cflcd diagnose.",
            LcdStatus.Garbled => $"Only noise comes back from {place}, with no valid CRC; check the baud rate, or run cflcd diagnose.",
            LcdStatus.Nack => $"Nothing acknowledges on {place}; check power, pull-ups and the address.",
            LcdStatus.PortFault => $"{place} failed while in use; check that it is still plugged in.",
            LcdStatus.WrongModule => $"The module on {place} is not a {Choice.Model.Name}; run cflcd diagnose to see what it is.",
            _ => $"The module on {place} did not carry out the command ({status}).",
        });
    }

    /// <summary>Keeps polling for a while. On the simulator no real time passes.</summary>
    public static void PollFor(int milliseconds, Action<int> pollFor, CancellationToken stop)
    {
        // In slices, so that an interrupt is noticed.
        const int Slice = 250;
        int left = milliseconds;
        do
        {
            pollFor(Math.Min(left, Slice));
            left -= Slice;
        }
        while (left > 0 && !stop.IsCancellationRequested);
    }

    /// <summary>Prints the simulator's screen, and saves the picture if one was asked for.</summary>
    public void ShowResult(TextWriter output)
    {
        PrintIfSimulated(output);
        SavePicture();
    }

    public void PrintIfSimulated(TextWriter output) => output.Write(Choice.IsSimulated ? GlassView.Boxed(Glass) : "");

    public void SavePicture()
    {
        try
        {
            if (Choice.Picture != null)
            {
                File.WriteAllText(Choice.Picture, GlassPicture.ToSvg(Glass));
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CliException.BadInput($"The picture cannot be saved as '{Choice.Picture}'; check that its folder exists and can be written.");
        }
    }

    public void Dispose() => ((IDisposable?)_lcd ?? (IDisposable?)Serial ?? I2c)?.Dispose();

    private LcdModule Open()
    {
        LcdModule lcd = Serial != null ? Choice.Model.OpenSerial!(Serial, Clock, Choice.BaudRate, Choice.Rom) : Choice.Model.OpenI2c!(I2c!, Clock, Choice.Rom);
        lcd.Screen.GlyphSource = ExtraCharacters.Find;
        (lcd as Lk202)?.AssumesRememberIsOff = Choice.SparesEeprom;
        return lcd;
    }
}
