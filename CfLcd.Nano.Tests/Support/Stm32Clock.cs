using CfLcd.Nano.Simulator;

namespace CfLcd.Nano.Tests
{
    /// <summary>The STM32's wall clock: it ticks 1024 times a second, and is read in whole milliseconds.</summary>
    internal sealed class Stm32Clock : IClock
    {
        private readonly VirtualClock _world;

        public Stm32Clock(VirtualClock world) => _world = world;

        public long Microseconds => _world.Elapsed * 1024 / 1_000_000 * 1000 / 1024 * 1000;

        public bool IsSteady => false;

        public void Sleep(int milliseconds) => _world.Sleep(milliseconds);
    }
}
