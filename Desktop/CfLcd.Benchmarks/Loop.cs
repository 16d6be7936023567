namespace CfLcd.Benchmarks;

/// <summary>The two loops that an application may run.</summary>
internal enum Loop
{
    /// <summary><c>Poll(); Thread.Sleep(20);</c></summary>
    PollAndSleep,

    /// <summary><c>PollFor(100);</c></summary>
    PollFor,
}
