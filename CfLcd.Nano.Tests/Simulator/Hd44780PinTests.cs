using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>The simulated HD44780 with no driver. A bus byte is a nibble, then 8 for the light, 4 for E, 2 for R/W and 1 for RS.</summary>
    [TestClass]
    public class Hd44780PinTests
    {
        private const string LetterA = "09 4D 49 1D 19";
        private const int DrivenByTheController = 0xF0;

        [TestMethod]
        public void TheDocumentedSequenceShowsText()
        {
            Pins pins = new();
            pins.Write(LetterA);
            Assert.IsTrue(pins.Module.Shows(0, "A"));
            Assert.AreEqual(string.Empty, pins.Module.Violations);
        }

        [TestMethod]
        [DataRow("08 0C 08 1C 18 " + LetterA, "before the controller was ready")]
        [DataRow("4D 49", "RS or R/W changed")]
        [DataRow("09 4D 59", "data pins changed")]
        [DataRow("0A 0E", "held low")]
        [DataRow("08 BC B8 0C 08 " + LetterA, "no memory")]
        public void ABrokenRuleIsNamed(string bytes, string violation)
        {
            Pins pins = new();
            pins.Write(bytes);
            Assert.Contains(violation, pins.Module.Violations);
        }

        [TestMethod]
        public void TheFirstNibbleNeedsItsWait()
        {
            SimulatedHd44780 module = new(new VirtualClock(), 16, 2);
            module.I2cLink.Write(Hex.Parse("FB 08 3C 38 3C 38"), 6);
            Assert.Contains("before the controller was ready", module.Violations);
        }

        [TestMethod]
        public void AReadGivesTheAddressThenTheText()
        {
            Pins pins = new();
            pins.Write("08 CC C8 5C 58 " + LetterA);
            Assert.AreEqual("4E 6E", pins.ReadTwice("FA FE"));
            pins.Write("FA 08 CC C8 5C 58");
            Assert.AreEqual("4F 1F", pins.ReadTwice("FB FF"));
            Assert.AreEqual(string.Empty, pins.Module.Violations);
        }

        [TestMethod]
        public void WithRwGroundedAReadIsAWrite()
        {
            Pins pins = new(isWriteOnly: true);
            Assert.AreEqual("FF FF", pins.ReadTwice("FB FF"));
            pins.Write("FB");
            Assert.AreEqual(0xFF, pins.Module.GetCode(0, 0));
        }

        [TestMethod]
        public void AStrayNibbleGarblesWhatFollows()
        {
            Pins pins = new();
            pins.Module.InjectNibble(5);
            pins.Write(LetterA);
            Assert.AreEqual(0x54, pins.Module.GetCode(0, 0));
        }

        [TestMethod]
        public void AShiftMovesThePictureAndCountsAsAFlicker()
        {
            Pins pins = new();
            int flickers = pins.Module.Flickers;
            pins.Write(LetterA + " 08 1C 18 CC C8");
            Assert.IsTrue(pins.Module.Shows(0, " A"));
            Assert.AreEqual(flickers + 1, pins.Module.Flickers);
        }

        [TestMethod]
        public void APowerCutBlanksItAndRaisesEveryPin()
        {
            Pins pins = new();
            pins.Write(LetterA);
            pins.Module.PowerCycle();
            Assert.AreEqual("FF", pins.Read(ignoring: DrivenByTheController));
            Assert.IsTrue(pins.Module.Shows(0, string.Empty));
        }

        private sealed class Pins
        {
            public Pins(bool isWriteOnly = false)
            {
                VirtualClock clock = new();
                Module = new SimulatedHd44780(clock, 16, 2, isWriteOnly);
                Write("FB 08 3C 38");
                clock.Advance(5);
                Write("3C 38 3C 38 2C 28 2C 28 8C 88 0C 08 CC C8 0C 08 1C 18");
                clock.Advance(5);
                Write("0C 08 6C 68");
            }

            public SimulatedHd44780 Module { get; }

            public void Write(string hex)
            {
                byte[] bytes = Hex.Parse(hex);
                Expect.Ok(Module.I2cLink.Write(bytes, bytes.Length));
            }

            public string Read(int ignoring = 0)
            {
                byte[] pins = new byte[1];
                Expect.Ok(Module.I2cLink.Read(pins, 1));
                pins[0] |= (byte)ignoring;
                return Hex.Of(pins);
            }

            public string ReadTwice(string pulse)
            {
                Write(pulse);
                string first = Read();
                Write(pulse);
                return first + " " + Read();
            }
        }
    }
}
