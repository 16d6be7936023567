using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>A clock that moves only when told to, or when something sleeps on it or transfers over simulated I²C.</summary>
    public sealed class VirtualClock : IClock
    {
        // What one turn of a yielding loop is taken to cost.
        private const int YieldMicroseconds = 100;

        // Far enough from zero for the clock to be set back.
        private const long Epoch = 1_000_000_000_000;

        private readonly object _lock = new();
        private readonly int _tick;
        private long _elapsed;
        private long _offset = Epoch;

        /// <summary>Makes a clock.</summary>
        /// <param name="tick">The scheduler's tick in milliseconds, 1 to 1000. A sleep ends on a tick, so it can end early. An ESP32's is 10.</param>
        /// <param name="isSteady">False to stand for a board's wall clock, which <see cref="Jump"/> can set.</param>
        public VirtualClock(int tick = 1, bool isSteady = true)
        {
            _tick = Require.InRange(tick, 1, 1000, nameof(tick)) * 1000;
            IsSteady = isSteady;
        }

        /// <summary>The true time since the clock was made, in microseconds.</summary>
        public long Elapsed => _elapsed;

        /// <summary>How much of that time the processor has rested, in microseconds. As on an ESP32, a sleep spins for any part of a tick.</summary>
        public long Asleep { get; private set; }

        /// <inheritdoc/>
        public long Microseconds => _elapsed + _offset;

        /// <inheritdoc/>
        public bool IsSteady { get; }

        /// <inheritdoc/>
        public void Sleep(int milliseconds)
        {
            lock (_lock)
            {
                _elapsed = BeginSleep(milliseconds);
            }
        }

        /// <summary>Lets time pass.</summary>
        /// <param name="milliseconds">How much, 0 or more.</param>
        public void Advance(int milliseconds) => Pass(Require.InRange(milliseconds, 0, int.MaxValue, nameof(milliseconds)) * 1000L);

        /// <summary>Sets the clock, as SNTP would, while no time passes.</summary>
        /// <param name="milliseconds">How far: forward, or back if negative, by up to a day.</param>
        public void Jump(int milliseconds)
        {
            if (IsSteady)
            {
                throw new InvalidOperationException("A steady clock cannot be set. Make the clock with isSteady: false.");
            }

            _offset += Require.InRange(milliseconds, -86_400_000, 86_400_000, nameof(milliseconds)) * 1000L;
        }

        /// <summary>Counts a sleep from now, and returns the <see cref="Elapsed"/> at which it ends.</summary>
        internal long BeginSleep(int milliseconds)
        {
            if (milliseconds <= 0)
            {
                return _elapsed + YieldMicroseconds;
            }

            long lastTick = _elapsed - (_elapsed % _tick);
            long wholeTicks = milliseconds * 1000L / _tick * _tick;
            Asleep += wholeTicks > 0 ? lastTick + wholeTicks - _elapsed : 0;
            return lastTick + wholeTicks + (wholeTicks < milliseconds * 1000L ? _tick : 0);
        }

        internal void Pass(long microseconds)
        {
            lock (_lock)
            {
                _elapsed += microseconds;
            }
        }
    }
}
