using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class DiagnosisTests
    {
        [TestMethod]
        [DataRow(19200)]
        [DataRow(115200)]
        public void FindsTheRateAndModelAndChangesNothing(int rate)
        {
            VirtualClock clock = new();
            SimulatedCfa635 module = new(clock) { BaudRate = rate };
            string bootScreen = module.Text;
            LinkDiagnosis found = LinkDiagnosis.Run(module.SerialLink, null, clock);
            Expect.Ok(found.Status);
            Assert.AreEqual(rate + " CFA635 0", found.BaudRate + " " + found.Version.Model + " " + found.FailedPings);
            Assert.AreEqual(bootScreen, module.Text);

            // Twenty bytes each way, and the simulator's millisecond.
            int wireTime = (400_000_000 / rate) + 1000;
            Assert.IsTrue(found.RoundTrip >= wireTime && found.RoundTrip < wireTime + 300, found.RoundTrip + " us");
        }

        [TestMethod]
        public void TellsSilenceGarbageANackAndTheWrongModuleApart()
        {
            VirtualClock clock = new();
            SimulatedCfa533 serial = new(clock, Wiring.Serial);
            Expect.Status(LcdStatus.WrongModule, LinkDiagnosis.Run(serial.SerialLink, "635", clock).Status);
            serial.Cable.IsPlugged = false;
            LinkDiagnosis silent = LinkDiagnosis.Run(serial.SerialLink, null, clock);
            Expect.Status(LcdStatus.NoReply, silent.Status);
            Assert.Contains("TX goes to RX", silent.Advice);

            SimulatedCfa635 noisy = new(clock) { BaudRate = 9600 };
            noisy.Cable.HostWrote += _ => noisy.Tap(Key.Up);
            Expect.Status(LcdStatus.Garbled, LinkDiagnosis.Run(noisy.SerialLink, null, clock).Status);

            SimulatedCfa533 i2c = new(clock);
            Expect.Ok(LinkDiagnosis.Run(i2c.I2cLink, "533", clock).Status);
            i2c.I2cLink.Address = 0x42;
            Expect.Status(LcdStatus.Nack, LinkDiagnosis.Run(i2c.I2cLink, null, clock).Status);
        }

        [TestMethod]
        [DataRow("533", true)]
        [DataRow("CFA533", true)]
        [DataRow("33", true)]
        [DataRow("635", false)]
        public void ACfa633PassesForTheModelWhoseClassDrivesIt(string model, bool passes)
        {
            VirtualClock clock = new();
            SimulatedCfa533 module = new(clock, Wiring.Serial, "CFA633:h1.4,k1.9");
            Expect.Status(passes ? LcdStatus.Ok : LcdStatus.WrongModule, LinkDiagnosis.Run(module.SerialLink, model, clock).Status);
        }

        [TestMethod]
        [DataRow("CFA631:h1.0,b1.0", true, "CFA631 with the Cfa631 class")]
        [DataRow("CFA633:h1.5,k1.9", true, "CFA633 with the Cfa633 class")]
        [DataRow("XES635:h1.5,u2.1", true, "XES635 with the Xes635 class")]
        [DataRow("CFA735:h1.3,f1.5", true, "CFA735 with the Cfa735 class")]
        [DataRow("CFA835:h1.1,f0.6", false, "not supported: no class drives CFA835")]
        public void NamesTheClassOrSaysThatThereIsNone(string version, bool isSupported, string advice)
        {
            VirtualClock clock = new();
            LinkDiagnosis found = LinkDiagnosis.Run(new SimulatedCfa635(clock, version).SerialLink, null, clock);
            Expect.Status(isSupported ? LcdStatus.Ok : LcdStatus.WrongModule, found.Status);
            Assert.Contains(advice, found.Advice);
        }

        [TestMethod]
        public void CountsThePingsThatFail()
        {
            VirtualClock clock = new();
            SimulatedCfa533 module = new(clock);
            module.Cable.Inject(Fault.FlipReply, 10);
            module.Cable.Inject(Fault.LoseWrite, 20);
            LinkDiagnosis found = LinkDiagnosis.Run(module.I2cLink, null, clock);
            Assert.AreEqual(2, found.FailedPings);
            Assert.Contains("loses packets", found.Advice);
        }

        [TestMethod]
        public void AProbeChangesNoSettingOfACfa632AtItsRate()
        {
            VirtualClock clock = new();
            SimulatedCfa632 module = new(clock);
            Expect.Status(LcdStatus.NoReply, LinkDiagnosis.Run(module.SerialLink, null, clock).Status);
            Assert.AreEqual("50 100 0", module.Contrast + " " + module.Backlight + " " + module.FlashWrites);
        }
    }
}
