using CfLcd.Nano;
using CfLcd.Nano.Simulator;

namespace CfLcd.Comparison.Bench;

/// <summary>The program's clock. What is planned on it happens on time, even in the middle of a sleep.</summary>
internal sealed class Timeline : IClock
{
    private readonly PriorityQueue<Action, (int At, int Order)> _planned = new();
    private int _order;

    public VirtualClock Clock { get; } = new();

    public int NowMs => (int)(Clock.Elapsed / 1000);

    public long Microseconds => Clock.Microseconds;

    public bool IsSteady => Clock.IsSteady;

    public void After(int milliseconds, Action happening) => _planned.Enqueue(happening, (NowMs + milliseconds, _order++));

    public void Sleep(int milliseconds)
    {
        int end = NowMs + milliseconds;
        if (milliseconds == 0)
        {
            Clock.Sleep(0);
        }

        CatchUp();
        while (NowMs < end)
        {
            Clock.Sleep((_planned.TryPeek(out _, out var next) ? Math.Min(next.At, end) : end) - NowMs);
            CatchUp();
        }
    }

    /// <summary>Does what has come due, as some may have during an I²C transfer.</summary>
    public void CatchUp()
    {
        while (_planned.TryPeek(out _, out var next) && next.At <= NowMs)
        {
            _planned.Dequeue()();
        }
    }
}
