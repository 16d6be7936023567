using System;

namespace CfLcd.Nano;

/// <summary>The system's clock, but it sleeps where the driver would only yield. A PC's millisecond is not worth a busy core.</summary>
internal sealed class RestfulClock : IClock
{
    private readonly SystemClock _system = new();

    public long Microseconds => _system.Microseconds;

    public bool IsSteady => true;

    public void Sleep(int milliseconds) => _system.Sleep(Math.Max(milliseconds, 1));
}
