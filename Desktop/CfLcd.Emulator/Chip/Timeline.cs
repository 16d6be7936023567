namespace CfLcd.Emulator;

/// <summary>Emulated time in nanoseconds, and what is planned to happen in it. It is also the simulated module's clock.</summary>
internal sealed class Timeline(IProcessor processor) : IClock
{
    public const long Microsecond = 1000;
    public const long Millisecond = 1000 * Microsecond;
    public const long Second = 1000 * Millisecond;

    private readonly PriorityQueue<Action, (long Time, long Order)> _planned = new();
    private long _plannedSoFar;
    private long? _now;

    /// <summary>Asking the processor is slow, so its answer stands until <see cref="NoteProcessorRan"/>.</summary>
    public long Now => _now ??= processor.Time;

    public long Microseconds => Now / Microsecond;

    public bool IsSteady => true;

    public void NoteProcessorRan() => _now = null;

    public void At(long time, Action action)
    {
        _planned.Enqueue(action, (time, _plannedSoFar++));
        WakeForNext();
    }

    public void After(long delay, Action action) => At(Now + delay, action);

    public void RunWhatIsDue()
    {
        NoteProcessorRan();
        while (_planned.TryPeek(out _, out var next) && next.Time <= Now)
        {
            _planned.Dequeue()();
        }

        WakeForNext();
    }

    void IClock.Sleep(int milliseconds) => throw new NotSupportedException("A module never sleeps.");

    private void WakeForNext()
    {
        if (_planned.TryPeek(out _, out var next))
        {
            processor.WakeAt(next.Time);
        }
    }
}
