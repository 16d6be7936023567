using System;
using CfLcd.Nano.Simulator;

namespace CfLcd.Nano.Tests
{
    /// <summary>The names that a <see cref="Rig"/> takes for an HD44780: its size, then "-grounded" if R/W is.</summary>
    internal static class Hd44780Models
    {
        public const string Sizes = "hd44780-16x2 hd44780-16x4 hd44780-20x2 hd44780-20x4 hd44780-40x2";
        public const string Wirings = "hd44780-16x2 hd44780-16x2-grounded";

        public static SimulatedHd44780 Simulate(string name, IClock clock)
        {
            string[] parts = name.Split('-', 'x');
            return new SimulatedHd44780(clock, Convert.ToInt32(parts[1], 10), Convert.ToInt32(parts[2], 10), isWriteOnly: parts.Length > 3);
        }
    }
}
