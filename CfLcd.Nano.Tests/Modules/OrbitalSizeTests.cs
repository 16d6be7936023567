using System;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>The LK202-25's siblings. The type bytes are those of LCDproc's MtxOrb driver, and the key codes those of the maker's demo.</summary>
    [TestClass]
    public class OrbitalSizeTests
    {
        [TestMethod]
        [DataRow((int)OrbitalModel.Lk162, 16, 2, 0x34, 7)]
        [DataRow((int)OrbitalModel.Vk162, 16, 2, 0x3B, 7)]
        [DataRow((int)OrbitalModel.Lk204, 20, 4, 0x09, 6)]
        [DataRow((int)OrbitalModel.Vk204, 20, 4, 0x0F, 6)]
        [DataRow((int)OrbitalModel.Lk402, 40, 2, 0x33, 7)]
        [DataRow((int)OrbitalModel.Vk402, 40, 2, 0x49, 7)]
        [DataRow((int)OrbitalModel.Lk404, 40, 4, 0x0A, 6)]
        [DataRow((int)OrbitalModel.Vk404, 40, 4, 0x4A, 6)]
        [DataRow((int)OrbitalModel.Lk204SevenKeys, 20, 4, 0x2B, 6)]
        public void EachHasItsSizeTypeAndOutputs(int model, int columns, int rows, int type, int outputs)
        {
            MatrixOrbital lcd = Open((OrbitalModel)model, out SimulatedLk202 module);
            lcd.Screen.Write(columns - 1, rows - 1, "xy");
            lcd.SetOutput(outputs - 1, true);
            lcd.Backlight = 50;
            lcd.Contrast = 60;
            Expect.Ok(lcd.ReadModuleType(out int answer));
            Assert.AreEqual(type, answer);
            Assert.AreEqual("x".PadLeft(columns, ' '), module.GetRow(rows - 1));
            Assert.IsTrue(module.GetOutput(outputs - 1));
            Assert.AreEqual(50, module.Backlight);
            Assert.AreEqual(string.Empty, module.Violations);
            Expect.OutOfRange(() => lcd.SetOutput(outputs, true));
        }

        [TestMethod]
        public void TheSevenKeypadNeedsNoMapping()
        {
            MatrixOrbital lcd = Open(OrbitalModel.Lk204SevenKeys, out SimulatedLk202 module);
            string keys = string.Empty;
            lcd.KeyPressed += (_, key) => keys += Rig.NameOf(key) + " ";
            lcd.PollFor(300);
            module.Cable.SendToHost(Hex.Parse("42 48 44 43 45 41 47"));
            lcd.PollFor(100);
            Assert.AreEqual("Up Down Left Right Enter Cancel ", keys);
        }

        [TestMethod]
        public void AMediumDigitLeavesTheLowerRowsToText()
        {
            MatrixOrbital lcd = Open(OrbitalModel.Lk204, out SimulatedLk202 module);
            lcd.DrawMediumDigit(0, 7);
            lcd.Screen.Write(0, 2, "Under");
            Expect.Ok(lcd.Flush());
            lcd.PollFor(50);
            Assert.IsTrue(module.Shows(2, "Under"));
        }

        [TestMethod]
        public void ABootScreenOfUnknownLengthIsNotStored()
        {
            MatrixOrbital lcd = Open(OrbitalModel.Lk404, out SimulatedLk202 module);
            Expect.Status(LcdStatus.NotSupported, lcd.SaveBootState(), "lk404");
            Assert.AreEqual(0, module.FlashWrites);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => _ = new MatrixOrbital((OrbitalModel)11, module.SerialLink));
        }

        // What lcd4linux does: it waits a few milliseconds for the type, and draws bars with code 255.
        [TestMethod]
        public void TheSimulatorAnswersPromptlyAndKnowsCode255()
        {
            VirtualClock clock = new();
            SimulatedLk202 module = new(clock);
            module.SerialLink.Write(Hex.Parse("0C FF FE 37"), 4);
            clock.Advance(5);
            Assert.AreEqual(1, module.SerialLink.BytesToRead);
            Assert.IsTrue(module.Shows(0, "Ⓟ"));
        }

        private static MatrixOrbital Open(OrbitalModel model, out SimulatedLk202 module)
        {
            VirtualClock clock = new();
            module = new SimulatedLk202(clock, model);
            return new MatrixOrbital(model, module.SerialLink, clock);
        }
    }
}
