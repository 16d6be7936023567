#nullable enable
using System;
using System.Collections;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;

namespace CfLcd.Benchmarks.OnInterpreter
{
    /// <summary>
    /// A CFA533 on I²C, and its clock. It is the simulator the first time through. After <see cref="Rewind"/> it only
    /// repeats those replies, so that a timing holds next to none of the module's side.
    /// </summary>
    internal sealed class Replay : II2cLink, IClock
    {
        private readonly VirtualClock _world = new(10, false);
        private readonly ArrayList _replies = new();
        private II2cLink? _module;
        private int _next;

        public Replay() => _module = new SimulatedCfa533(_world).I2cLink;

        public int Address { get; set; }

        public long Microseconds { get; private set; }

        public bool IsSteady => false;

        public void Rewind()
        {
            _module = null;
            Microseconds = _next = 0;
        }

        public void Sleep(int milliseconds)
        {
            Microseconds += milliseconds * 1000;
            if (_module != null)
            {
                _world.Advance(milliseconds);
            }
        }

        public LcdStatus Write(byte[] buffer, int count) => _module == null ? LcdStatus.Ok : _module.Write(buffer, count);

        public LcdStatus Read(byte[] buffer, int count)
        {
            if (_module != null)
            {
                byte[] reply = new byte[count];
                _module.Read(reply, count);
                _replies.Add(reply);
            }

            Array.Copy((byte[])_replies[_next++]!, buffer, count);
            return LcdStatus.Ok;
        }

        public void Dispose()
        {
        }
    }
}
