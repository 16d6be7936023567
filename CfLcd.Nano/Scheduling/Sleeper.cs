namespace CfLcd.Nano
{
    /// <summary>Sleeps without busy-waiting on a board that has a coarse tick.</summary>
    /// <remarks>
    /// An ESP32 ends every sleep on its 10 ms tick, but blocks only for whole ticks and spins for the rest. There a sleep that is
    /// rounded up ends at the same moment, with no spinning. On a finer tick it would end late, and no call says which a board has.
    /// </remarks>
    internal sealed class Sleeper
    {
        private const int CoarseTickMs = 10;

        // A sleep of 1 ms that starts soon after a coarse tick lasts until the next. One beside a busy thread lasts longer still.
        private const int ShortestTickUs = 5000;
        private const int LongestTickUs = 11_000;

        private const int Trials = 9;

        private readonly ForwardClock _clock;
        private int _trialsLeft = Trials;
        private int _trialsThatTookATick;

        public Sleeper(ForwardClock clock) => _clock = clock;

        /// <summary>It may return early or late, as any sleep may.</summary>
        public void Sleep(int milliseconds)
        {
            if (_trialsLeft > 0 && milliseconds > 0)
            {
                TimeShortestSleep();
            }
            else if (_trialsThatTookATick > Trials / 2)
            {
                _clock.Source.Sleep((milliseconds + CoarseTickMs - 1) / CoarseTickMs * CoarseTickMs);
            }
            else
            {
                _clock.Source.Sleep(milliseconds);
                _clock.NoteSleep(milliseconds * 1000);
            }
        }

        private void TimeShortestSleep()
        {
            IClock clock = _clock.Source;
            long start = clock.Microseconds;
            clock.Sleep(1);
            _trialsThatTookATick += clock.Microseconds - start is >= ShortestTickUs and <= LongestTickUs ? 1 : 0;
            _trialsLeft--;
        }
    }
}
