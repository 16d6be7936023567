using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;
using Samples.Thermostat;

namespace CfLcd.Board.Tests
{
    /// <summary>The sample's panel on the virtual clock, at 16x2 and 20x4.</summary>
    [TestClass]
    public class ThermostatTests
    {
        [TestMethod]
        [DataRow(2)]
        [DataRow(4)]
        public void BoostingEndsInAnAlarmThatAKeyEnds(int rows)
        {
            Bench bench = new(rows);
            bench.Type("EDEDEC", "Heat");
            bench.Run(90_000);
            bench.Await("Room too hot!");
            bench.Type("C", "Heat ");
        }

        [TestMethod]
        [DataRow(2)]
        [DataRow(4)]
        public void TheServiceMenuNeedsItsPin(int rows)
        {
            Bench bench = new(rows);
            bench.Type("EDDDDDDEEEEE", "Wrong PIN");
            bench.Type("UEUUEEE", ">Test alarm");
            bench.Type("CE", "0***");
        }

        [TestMethod]
        [DataRow(2)]
        [DataRow(4)]
        public void TheClockIsSetAndAnEditLeftAloneTimesOut(int rows)
        {
            Bench bench = new(rows);
            bench.Type("EDDDDDEURUE", "13:01");
            bench.Type("EU", "14:01");
            bench.Run(61_000);
            bench.Await("Heat ");

            // The first key wakes the light.
            bench.Type("CEDDDDD", "13:02");
        }

        [TestMethod]
        public void SettingsStoredInFormat1Load()
        {
            Bench bench = new(4, new byte[] { 0x01, 0xF5, 0x00, 0x01, 0x46, 0x0A, 0x00, 0x00, 0x07, 0x43, 0x65, 0x6C, 0x6C, 0x61, 0x72, 0x5E });
            bench.Type("E", "24.5°C");
            bench.Await("Boost");
            Assert.AreEqual(70, bench.Module.Backlight);
            bench.Type("DDDE", "10.0.0.7");
            bench.Await("Cellar");
        }

        [TestMethod]
        public void ScrollingPastBoostLeavesTheHeaterAlone()
        {
            Bench bench = new(2);
            bench.Type("EDED", "Boost");
            bench.Run(2000);
            Assert.IsTrue(bench.Power is > 0 and < 100);
            bench.Type("E", "Boost");
            bench.Run(1100);
            Assert.AreEqual(100, bench.Power);
        }

        private sealed class Bench
        {
            private readonly ThermostatPanel _application;

            public Bench(int rows, byte[] flash = null)
            {
                VirtualClock clock = new(10);
                Module = rows == 2 ? new SimulatedCfa533(clock, Wiring.Serial) : new SimulatedCfa635(clock);
                LcdModule lcd = rows == 2 ? new Cfa533(Module.SerialLink, clock) : new Cfa635(Module.SerialLink, clock);
                if (flash != null)
                {
                    lcd.WriteUserFlash(flash);
                }

                _application = new ThermostatPanel(lcd);
                Run(500);
            }

            public SimulatedModule Module { get; }

            public int Power => _application.Power;

            public void Run(int milliseconds)
            {
                for (int passed = 0; passed < milliseconds; passed += 100)
                {
                    _application.PollFor(100);
                }
            }

            /// <summary>Taps a key for each initial: Up, Down, Left, Right, Enter, Cancel.</summary>
            public void Type(string initials, string then)
            {
                for (int i = 0; i < initials.Length; i++)
                {
                    Module.Tap((Key)(1 << "UECLRD".IndexOf(initials[i])));
                    Run(200);
                }

                Await(then);
            }

            // For as long as a blink takes.
            public void Await(string text)
            {
                for (int tries = 0; tries < 10 && !Module.Text.Contains(text); tries++)
                {
                    Run(100);
                }

                Assert.Contains(text, Module.Text);
            }
        }
    }
}
