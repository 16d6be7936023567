using System;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Benchmarks.OnInterpreter
{
    /// <summary>Runs on nanoCLR, and prints the nanoseconds that a second of a 20 ms loop takes while nothing changes.</summary>
    internal static class Idle
    {
        public const int Seconds = 20;

        private const int Passes = 10;
        private const int PollsASecond = 50;

        public delegate void Step(int poll);

        public static void Report()
        {
            foreach (string scene in new[] { "text", "page", "menu", "plain text", "plain page" })
            {
                Replay replay = new();
                long least = long.MaxValue;
                for (int pass = 0; pass <= Passes; pass++)
                {
                    Step step = Open(scene, replay);
                    long start = DateTime.UtcNow.Ticks;
                    Run(step, replay, Seconds);
                    long ticks = DateTime.UtcNow.Ticks - start;
                    least = ticks < least ? ticks : least;
                    replay.Rewind();
                }

                Console.WriteLine("time,idle " + scene + "," + (least * 100 / Seconds));
            }
        }

        /// <summary>Sets a scene up, and lets it settle.</summary>
        public static Step Open(string scene, Replay replay)
        {
            Step step = scene.IndexOf("plain") == 0 ? OpenPlain(replay, rewritesPage: scene == "plain page") : OpenDriver(scene, replay);
            Run(step, replay, 2);
            return step;
        }

        public static void Run(Step step, IClock clock, int seconds)
        {
            for (int poll = 0; poll < seconds * PollsASecond; poll++)
            {
                step(poll);
                clock.Sleep(20);
            }
        }

        // The page and the menu are those of docs/widgets.md.
        private static Step OpenDriver(string scene, Replay replay)
        {
            Cfa533 lcd = new(replay, replay);
            if (scene == "text")
            {
                lcd.Screen.WriteRow(0, "Boiler 21.5°C");
                return _ => lcd.Poll();
            }

            string busy = "Heating";
            Panel panel = new(lcd, new Label(0, 0, 9, () => busy), new NumberLabel(9, 0, 7, () => 198, 1, "°C"), new HorizontalBar(0, 1, 16, () => 198, 50, 300))
            {
                Menu = new Menu("Settings", new NumberItem("Target", 215, 50, 300, 5, 1, "°C"), new ToggleItem("Heating", true), new NumberItem("Light", 100, 10, 100, 10, 0, "%")),
                DimAfter = 30_000,
                IsMenuOpen = scene == "menu",
            };
            return _ => panel.Poll();
        }

        // It asks for keys as often as the driver does, and checks nothing. Its page is two rows that are formatted already.
        private static Step OpenPlain(Replay replay, bool rewritesPage) => poll =>
        {
            if (poll % 3 == 0)
            {
                PlainDriver.Exchange(replay, replay, PlainDriver.Frame(24, new byte[0]), replyLength: 3);
            }

            for (int row = 0; rewritesPage && poll % 5 == 0 && row < 2; row++)
            {
                PlainDriver.Exchange(replay, replay, PlainDriver.RowPacket(row, "Heating   19.8 C", 16), replyLength: 0);
            }
        };
    }
}
