using System;
using CfLcd.Nano;

namespace CfLcd.Benchmarks.OnInterpreter
{
    /// <summary>Runs on nanoCLR and prints nanoseconds. Each figure is the best of several passes, which sheds the host's noise.</summary>
    internal static class Timing
    {
        private const int Passes = 15;

        public static void Frames(string kind, int columns, string[] rows)
        {
            InstantModule link = new(columns);
            LcdModule lcd = columns == 16 ? new Cfa533(link) : new Cfa635(link);

            // The check is slowed so that none of its steps falls in the timing.
            lcd.CheckInterval = 600_000;
            int frames = rows.Length / lcd.Screen.Rows;
            long driver = long.MaxValue;
            long baseline = long.MaxValue;
            long tenfold = long.MaxValue;

            // They take turns, because the host's speed drifts.
            for (int pass = 0; pass < Passes; pass++)
            {
                driver = Least(driver, TimeDriver(lcd, rows, 1));
                baseline = Least(baseline, TimeBaseline(link, rows, columns, lcd.Screen.Rows));
                tenfold = Least(tenfold, TimeDriver(lcd, rows, 10));
            }

            Report("driver " + columns + " " + kind, driver, frames);
            Report("baseline " + columns + " " + kind, baseline, frames);
            Report("tenfold " + columns + " " + kind, tenfold, frames);
        }

        private static long TimeDriver(LcdModule lcd, string[] rows, int repeats)
        {
            Screen screen = lcd.Screen;
            int height = screen.Rows;
            long start = DateTime.UtcNow.Ticks;
            for (int first = 0; first < rows.Length * repeats; first += height)
            {
                for (int row = 0; row < height; row++)
                {
                    screen.WriteRow(row, rows[(first + row) % rows.Length]);
                }

                if (lcd.Flush() != LcdStatus.Ok)
                {
                    throw new InvalidOperationException("The driver's frame was not acknowledged.");
                }
            }

            return DateTime.UtcNow.Ticks - start;
        }

        private static long TimeBaseline(ISerialLink link, string[] rows, int columns, int height)
        {
            long start = DateTime.UtcNow.Ticks;
            for (int row = 0; row < rows.Length; row++)
            {
                PlainDriver.WriteRow(link, row % height, rows[row], columns);
            }

            return DateTime.UtcNow.Ticks - start;
        }

        private static long Least(long a, long b) => a < b ? a : b;

        private static void Report(string name, long ticks, int count) => Console.WriteLine("time," + name + "," + (ticks * 100 / count));
    }
}
