namespace CfLcd.Emulator;

/// <summary>Joins a UART to a simulated module, a byte at a time.</summary>
internal sealed class SerialCable
{
    // A module may send unasked at any time.
    private const long LookInterval = 20 * Timeline.Millisecond;

    private const int UsualLatencyUs = 2000;

    private readonly Uart _uart;
    private readonly SimulatedModule _module;
    private readonly SerialLine _line;
    private readonly Timeline _time;
    private readonly int _jitterUs;
    private readonly bool _isInverted;
    private readonly Random _random;
    private long _nextLookAt;
    private Action<byte>? _diversion;

    public SerialCable(Uart uart, SimulatedModule module, Timeline time, Scenario scenario)
    {
        (_uart, _module, _line, _time) = (uart, module, (SerialLine)module.SerialLink, time);
        (_jitterUs, _isInverted, _random) = (scenario.JitterUs, scenario.IsInverted, new Random(scenario.Seed));
        uart.Sending += Send;
        LookAt(0);
    }

    /// <summary>Raised when the module has taken a byte.</summary>
    public event Action? Delivered;

    /// <summary>Raised just before the UART takes a byte.</summary>
    public event Action? Arriving;

    /// <summary>Whether nothing is on its way from the module.</summary>
    public bool IsQuiet => _line.NextArrival == 0;

    /// <summary>Hands the module's next byte to something other than the UART.</summary>
    public void DivertNextByte(Action<byte> take) => _diversion = take;

    /// <summary>Passes on what the module has sent, and plans the next look.</summary>
    public void Listen()
    {
        if (_uart.IsOn)
        {
            _line.BaudRate = _uart.BaudRate;
        }

        byte[] received = new byte[1];
        if (_line.Read(received, 0, 1) == 1 && _uart.ReceivesInverted == _isInverted)
        {
            Arriving?.Invoke();
            (_diversion ?? _uart.Receive)(received[0]);
            _diversion = null;
        }

        long arrival = _line.NextArrival != 0 ? (_line.NextArrival + 1) * Timeline.Microsecond : _time.Now + LookInterval;
        LookAt(Math.Max(arrival, _time.Now + (10 * Timeline.Microsecond)));
    }

    private void Send(byte value)
    {
        (_module as SimulatedPacketModule)?.SerialLatency = UsualLatencyUs + _random.Next(-_jitterUs, _jitterUs);
        _line.BaudRate = _uart.BaudRate;
        if (_uart.SendsInverted == _isInverted)
        {
            _line.Write([value], 1);
        }

        // The simulator rounds each byte's time down to a microsecond.
        _time.After(_uart.ByteTime + Timeline.Microsecond, () =>
        {
            Delivered?.Invoke();
            Listen();
        });
    }

    private void LookAt(long time)
    {
        _nextLookAt = time;
        _time.At(time, () =>
        {
            if (_nextLookAt == time)
            {
                Listen();
            }
        });
    }
}
