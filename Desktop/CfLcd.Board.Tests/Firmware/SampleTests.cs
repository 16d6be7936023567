using System.Threading;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using nanoFramework.Hardware.Esp32;
using nanoFramework.TestFramework;

namespace CfLcd.Board.Tests
{
    /// <summary>Runs each sample's own Main. That uses the system's clock, so these wait for the glass, never for a time.</summary>
    [TestClass]
    public class SampleTests
    {
        [TestMethod]
        public void TheEsp32SampleRunsOverI2cAndKeepsItsSettings()
        {
            SimulatedCfa533 module = new(new SystemClock());
            Board.Connect(module, null);
            Use(module, Samples.Esp32.Program.Main, "21.5", "22.0");
            Use(module, Samples.Esp32.Program.Main, "22.0", "22.5");
            Assert.AreEqual(21, Configuration.GetFunctionPin(DeviceFunction.I2C1_DATA));
            Assert.AreEqual(2, module.FlashWrites);
        }

        [TestMethod]
        public void TheEsp32SampleRunsOverUart()
        {
            SimulatedCfa635 module = new(new SystemClock());
            Board.Connect(null, module);
            Use(module, Samples.Esp32.Program.Main, "21.5", "22.0");
        }

        [TestMethod]
        public void TheStm32SampleRunsOverI2c()
        {
            SimulatedCfa533 module = new(new SystemClock());
            Board.Connect(module, null);
            Use(module, Samples.Stm32.Program.Main, "21.5", "22.0");
        }

        // Raises the target by a step, then shuts down from the menu.
        private static void Use(SimulatedModule module, ThreadStart main, string target, string raised)
        {
            Thread firmware = new(main);
            firmware.Start();
            Await(module, "Heat ");
            Tap(module, Key.Enter, ">Target");
            Tap(module, Key.Enter, "\n" + target);
            Tap(module, Key.Up, "\n" + raised);
            Tap(module, Key.Enter, ">Target");
            foreach (string item in ">Mode >Light >Network >Heater >Clock >Service >Shut".Split(' '))
            {
                Tap(module, Key.Down, item);
            }

            Tap(module, Key.Enter, ">No");
            Tap(module, Key.Right, ">Yes");
            Tap(module, Key.Enter, "Heating is off");
            Assert.IsTrue(firmware.Join(60_000), "Main did not return");
            Assert.DoesNotContains("I2C", module.Violations);
            Board.ExpectNoMisuse();
        }

        private static void Tap(SimulatedModule module, Key key, string then)
        {
            module.Tap(key);
            Await(module, then);
        }

        private static void Await(SimulatedModule module, string text)
        {
            for (int tries = 0; tries < 3000 && !module.Text.Contains(text); tries++)
            {
                Thread.Sleep(20);
            }

            Assert.Contains(text, module.Text);
        }
    }
}
