using CfLcd.Cli.Targets;

namespace CfLcd.Benchmarks;

/// <summary>Times what a user feels, in milliseconds: from opening to the first text, and from a key to the last cell that it changes.</summary>
internal sealed class Latency
{
    private const int HoldUs = 100_000;
    private const int WatchUs = 250;
    private const int PatienceUs = 10_000_000;

    private readonly WatchedClock _clock;
    private readonly SimulatedModule _module;
    private readonly LcdModule _lcd;
    private readonly Loop _loop;
    private char _letter = 'A';
    private long _pressAt = long.MaxValue;
    private long _releaseAt = long.MaxValue;
    private bool _isAwaited;
    private long _shownAt;

    public Latency(Model model, Loop loop, int keys)
    {
        _loop = loop;
        _clock = new WatchedClock(Watch);
        _module = model.Simulate(_clock.World);
        (_module as SimulatedPacketModule)?.SerialLatency = 2000;
        _lcd = model.OpenOn(_module, _clock);
        _lcd.Contrast = 60;
        _lcd.Backlight = 80;
        _lcd.KeyPressed += (_, _) => Draw();
        Draw();
        _isAwaited = true;
        FirstText = AwaitGlass(since: 0);

        Random random = new(1);
        double[] times = [.. Enumerable.Range(0, model.HasKeys ? keys : 0).Select(_ => TimeKey(random.Next(400_000, 4_400_000))).Order()];
        Median = times.Length > 0 ? times[keys / 2] : null;
        Percentile99 = times.Length > 0 ? times[(keys * 99 / 100) - 1] : null;
        Asleep = times.Length > 0 ? (double)_clock.World.Asleep / Now : null;
        if (_module.Violations.Length > 0)
        {
            throw new InvalidOperationException(_module.Violations);
        }
    }

    public double FirstText { get; }

    /// <summary>Null for a model with no keys, as are the next two.</summary>
    public double? Median { get; }

    public double? Percentile99 { get; }

    /// <summary>The share of the time that the processor slept.</summary>
    public double? Asleep { get; }

    private long Now => _clock.World.Elapsed;

    private void Draw()
    {
        for (int row = 0; row < _module.Rows; row++)
        {
            _lcd.Screen.WriteRow(row, new string(_letter, _module.Columns));
        }
    }

    private double TimeKey(int afterUs)
    {
        _letter = _letter == 'A' ? 'B' : 'A';
        _pressAt = Now + afterUs;
        return AwaitGlass(since: _pressAt);
    }

    private double AwaitGlass(long since)
    {
        while (_shownAt <= since)
        {
            if (Now > since + PatienceUs)
            {
                throw new InvalidOperationException($"The glass still shows\n{_module.Text}");
            }

            if (_loop == Loop.PollFor)
            {
                _lcd.PollFor(100);
            }
            else
            {
                _lcd.Poll();
                _clock.Sleep(20);
            }
        }

        return (_shownAt - since) / 1000.0;
    }

    private long Watch()
    {
        if (Now >= _pressAt)
        {
            _module.Press(Key.Up);
            (_pressAt, _releaseAt, _isAwaited) = (long.MaxValue, Now + HoldUs, true);
        }
        else if (Now >= _releaseAt)
        {
            _module.Release(Key.Up);
            _releaseAt = long.MaxValue;
        }

        if (_isAwaited && IsShown())
        {
            (_shownAt, _isAwaited) = (Now, false);
        }

        return _isAwaited ? WatchUs : Math.Max(Math.Min(_pressAt, _releaseAt) - Now, 1);
    }

    private bool IsShown() =>
        Enumerable.Range(0, _module.Rows * _module.Columns).All(cell => _module.GetCode(cell % _module.Columns, cell / _module.Columns) == _letter);
}
