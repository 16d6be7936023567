namespace CfLcd.Cli.Targets;

/// <summary>A command that runs on. Once the module has answered, it outlives any unplugging, and it can print the keys.</summary>
internal sealed class LongRun : IDisposable
{
    private readonly Target _target;
    private readonly Host _host;
    private readonly CancellationTokenSource _stop;
    private bool _hasAnswered;
    private bool _isAway;

    public LongRun(Target target, Host host, bool printsKeys)
    {
        _target = target;
        _host = host;
        _stop = CancellationTokenSource.CreateLinkedTokenSource(host.Stop, printsKeys ? host.OutputClosed : CancellationToken.None);
        Lcd.ConnectionChanged += (_, status) => NoteStatus(status);
        if (printsKeys)
        {
            Lcd.KeyPressed += (_, key) => host.Output.WriteLine($"{key} pressed");
            Lcd.KeyReleased += (_, key) => host.Output.WriteLine($"{key} released");
        }
    }

    public LcdModule Lcd => _target.Lcd;

    /// <summary>Whether it has been interrupted, or nobody reads the keys any more.</summary>
    public bool IsStopped => _stop.IsCancellationRequested;

    /// <summary>False for a command that has an end of its own, and so should fail when the module goes.</summary>
    public bool OutlivesUnplugging { get; init; } = true;

    public void PollFor(int milliseconds) => Target.PollFor(milliseconds, Lcd.PollFor, _stop.Token);

    /// <summary>Sends what has been drawn. If the module is away, the driver does that when it is back.</summary>
    public bool TryFlush()
    {
        LcdStatus status = Lcd.Flush();
        if (!_hasAnswered || !OutlivesUnplugging || status == LcdStatus.Refused)
        {
            _target.Require(status);
        }

        _hasAnswered = true;
        return status == LcdStatus.Ok;
    }

    /// <summary>Waits until the last text is on the glass, however long the module is away.</summary>
    public void Finish()
    {
        while (!TryFlush() && !IsStopped)
        {
            PollFor(100);
        }

        // Raises what happened meanwhile.
        if (!_target.Choice.IsSimulated)
        {
            Lcd.Poll();
        }
    }

    public void Dispose() => _stop.Dispose();

    private void NoteStatus(LcdStatus status)
    {
        bool isAway = status != LcdStatus.Ok;
        if (_hasAnswered && OutlivesUnplugging && isAway != _isAway)
        {
            _isAway = isAway;
            _host.Error.WriteLine(isAway ? $"The module on {_target.Choice.Place} is gone; waiting for it." : $"The module on {_target.Choice.Place} is back.");
        }

        _hasAnswered |= !isAway;
    }
}
