using System.Text;
using System.Text.Json;
using CfLcd.Cli.Targets;

namespace CfLcd.Emulator;

/// <summary>The chip with a simulated module on its wires. It runs inside the emulator, follows a scenario and records what happens.</summary>
public sealed class Bench
{
    private const int HeapBlockBytes = 12;

    private readonly IProcessor _processor;
    private readonly Job _job;
    private readonly Timeline _time;
    private readonly Stm32F769 _chip;
    private readonly SimulatedModule _module;
    private readonly SerialCable? _serial;
    private readonly I2cCable? _i2c;
    private readonly ReceiveRing _ring;
    private readonly RacingTap? _race;
    private readonly Recording _recording = new();
    private readonly List<byte> _printing = [];
    private int[] _shownCodes = [];
    private long _allocatedBytes;

    public Bench(IProcessor processor, string jobFile)
    {
        _processor = processor;
        _job = JsonSerializer.Deserialize<Job>(File.ReadAllText(jobFile))!;
        _time = new Timeline(processor);
        _chip = new Stm32F769(processor, _time);
        _ring = new ReceiveRing(processor, _job.Symbols.Com6);
        Model model = Model.Named(_job.Scenario.Model);
        _module = model.Simulate(_time);
        if (model.OpenI2c != null)
        {
            _chip.I2cBus1.Target = _i2c = new I2cCable(_module);
            _i2c.Delivered += RecordGlass;
        }
        else
        {
            _serial = new SerialCable(_chip.Com6, _module, _time, _job.Scenario);
            _serial.Delivered += RecordGlass;
            _serial.Arriving += WatchRing;
            _race = new RacingTap(_ring, _serial, _module, _time);
        }

        WatchFirmware();
        foreach (Cue cue in _job.Scenario.Script)
        {
            _time.At((long)(cue.Milliseconds * Timeline.Millisecond), () => Take(cue));
        }
    }

    private double Milliseconds => (double)_time.Now / Timeline.Millisecond;

    public uint Read(uint address) => _chip.Read(address);

    public void Write(uint address, uint value, int bits) => _chip.Write(address, value, bits);

    public void Wake() => _time.RunWhatIsDue();

    /// <summary>Saves the recording.</summary>
    public void End()
    {
        _time.NoteProcessorRan();
        _recording.Violations = _module.Violations;
        _recording.FlashWrites = _module.FlashWrites;
        File.WriteAllText(_job.RecordingFile, JsonSerializer.Serialize(_recording));
    }

    private void WatchFirmware()
    {
        _processor.Watch(_job.Symbols.Print, () => TakeOutput(text: _processor.Argument(0), length: (int)_processor.Argument(1)));
        if (_job.Scenario.CountsGarbage)
        {
            _processor.WatchBusy(_job.Symbols.Allocate, () => _allocatedBytes += _processor.Argument(2) * HeapBlockBytes);
        }

        if (_race != null && _job.Scenario.Script.Any(cue => cue.Act == Act.Race))
        {
            uint read = _job.Symbols.ReadRing ?? throw new InvalidOperationException("A race needs the symbol HAL_RingBuffer::Pop, which this firmware lacks.");
            _processor.Watch(read, () => _race.OnRead(ringAddress: _processor.Argument(0), count: _processor.Argument(2)));
        }
    }

    // A negative length means that the text ends at a NUL.
    private void TakeOutput(uint text, int length)
    {
        _time.NoteProcessorRan();
        for (uint index = 0; index != length && _processor.ReadByte(text + index) is byte character and not 0; index++)
        {
            _printing.Add(character);
            if (character == '\n')
            {
                _recording.Output.Add(new Line(Milliseconds, Encoding.UTF8.GetString([.. _printing]).TrimEnd()));
                _printing.Clear();
            }
        }
    }

    private void Take(Cue cue)
    {
        switch (cue.Act)
        {
            case Act.Press:
                _module.Press(cue.Key);
                break;
            case Act.Release:
                _module.Release(cue.Key);
                break;
            case Act.Plug or Act.Unplug:
                _module.Cable.IsPlugged = cue.Act == Act.Plug;
                break;
            case Act.Restart:
                _module.PowerCycle();
                break;
            case Act.Noise:
                _module.Cable.SetNoise(cue.Number, _job.Scenario.Seed);
                break;
            case Act.HoldBus or Act.FreeBus:
                _i2c?.IsHoldingBus = cue.Act == Act.HoldBus;
                break;
            case Act.Slip:
                SlipOnceEmpty(cue.Number);
                break;
            case Act.Race:
                _race?.Arm(cue.Key);
                break;
            case Act.Count:
                _recording.Counts.Add(new Count(Milliseconds, _processor.Instructions, _allocatedBytes, _i2c?.Transfers ?? 0));
                break;
        }

        RecordGlass();
        _serial?.Listen();
    }

    // The read that takes waiting bytes can rewind the ring, and so undo a slip.
    private void SlipOnceEmpty(int bytes)
    {
        if (_ring.HoldsBytes)
        {
            _time.After(Timeline.Millisecond, () => SlipOnceEmpty(bytes));
        }
        else
        {
            _ring.Slip(bytes);
        }
    }

    private void WatchRing()
    {
        if (_ring.HasJustBroken())
        {
            _recording.RingBreaks.Add(Milliseconds);
        }
    }

    private void RecordGlass()
    {
        int[] codes = [.. Enumerable.Range(0, _module.Rows * _module.Columns).Select(cell => _module.GetCode(cell % _module.Columns, cell / _module.Columns))];
        if (!codes.SequenceEqual(_shownCodes))
        {
            _shownCodes = codes;
            _recording.Glass.Add(new Line(Milliseconds, _module.Text));
        }
    }
}
