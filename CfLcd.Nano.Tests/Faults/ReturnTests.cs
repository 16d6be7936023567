using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>A module that is back is found, and looking for one that is not costs little.</summary>
    [TestClass]
    public class ReturnTests
    {
        [TestMethod]
        public void TheFirstFeedAfterTheCableIsBackReachesTheWatchdog()
        {
            Rig.ForEach("cfa533-i2c cfa533 cfa635", checks: true, test: rig =>
            {
                for (int call = 0; call < 6; call++)
                {
                    rig.Cable.IsPlugged = call is not (1 or 2);
                    Assert.IsTrue(rig.Cable.IsPlugged == (rig.PacketLcd.SetWatchdog(35) == LcdStatus.Ok), rig.Name + " call " + call);
                    rig.Clock.Advance(10_000);
                }

                Assert.AreEqual(0, rig.PacketGlass.HostResets, rig.Name);
            });
        }

        [TestMethod]
        public void TheFirstFlushAfterTheCableIsBackSucceedsWhateverPollWasDoing()
        {
            for (int outage = 700; outage < 2000; outage += 130)
            {
                Rig.ForEach("cfa533-i2c cfa533 lk202-i2c", rig =>
                {
                    rig.Cable.IsPlugged = false;
                    rig.Screen.Write(0, 0, "Back");
                    rig.Run(outage);
                    rig.Cable.IsPlugged = true;
                    Expect.Ok(rig.Lcd.Flush(), rig.Name + " after " + outage);
                    rig.ExpectRows("Back");
                });
            }
        }

        [TestMethod]
        public void AModuleMovedTwiceIsFoundAtItsStoredAddressAfterAPowerCut()
        {
            Rig rig = Rig.Open("cfa533-i2c", checks: true);
            Expect.Ok(((Cfa533)rig.Lcd).SetI2cAddress(0x30));
            Expect.Ok(((Cfa533)rig.Lcd).SetI2cAddress(0x31));
            rig.Module.PowerCycle();
            rig.Run(5000);
            Expect.Ok(rig.PacketLcd.Ping());
            Assert.AreEqual(0x2A, rig.Module.I2cLink.Address);
        }

        [TestMethod]
        [DataRow(true, false)]
        [DataRow(false, false)]
        [DataRow(true, true)]
        public void AStuckBusTakesUnderATenthOfTheTime(bool holdsWrites, bool isLk202)
        {
            VirtualClock clock = new(10, false);
            SimulatedModule module = isLk202 ? new SimulatedLk202(clock, Wiring.I2c) : new SimulatedCfa533(clock);
            StuckLink link = new(module.I2cLink, clock, holdsWrites);
            LcdModule lcd = isLk202 ? new Lk202(link, clock) : new Cfa533(link, clock);
            Expect.Ok(lcd.Flush());
            link.IsStuck = true;
            while (clock.Elapsed < 300_000_000)
            {
                lcd.Poll();
                lcd.Flush();
                clock.Sleep(50);
            }

            Assert.IsTrue(link.HeldMs < 30_000, link.HeldMs + " ms");
            link.IsStuck = false;
            clock.Advance(60_000);
            Expect.Ok(lcd.Flush());
        }

        [TestMethod]
        [DataRow("cfa533-i2c", true)]
        [DataRow("cfa533-i2c", false)]
        [DataRow("lk202-i2c", true)]
        [DataRow("hd44780-16x2", true)]
        public void AFlushGivesUpAfterTheFirstTransferThatHangs(string model, bool holdsWrites)
        {
            VirtualClock clock = new(10, false);
            SimulatedModule module = Models.Simulate(model, clock, null);
            StuckLink link = new(module.I2cLink, clock, holdsWrites);
            LcdModule lcd = module is SimulatedLk202 ? new Lk202(link, clock) : module is SimulatedCfa533 ? new Cfa533(link, clock) : new Hd44780(link, 16, 2, clock);
            Expect.Ok(lcd.Flush());
            link.IsStuck = true;
            lcd.Screen.WriteRow(0, "Hello");
            Expect.Status(LcdStatus.PortFault, lcd.Flush());
            Expect.Status(LcdStatus.PortFault, lcd.Flush());
            Assert.AreEqual(1000, link.HeldMs);

            // One hang is no proof of a stuck bus, so the next probe is soon.
            link.IsStuck = false;
            lcd.PollFor(1000);
            Assert.IsTrue(module.Shows(0, "Hello"), module.Text);
        }

        [TestMethod]
        public void AQuickBusFaultAfterALongPauseIsOnlyRetried()
        {
            VirtualClock clock = new(10, false);
            StuckLink link = new(new SimulatedCfa533(clock).I2cLink, clock, holdsWrites: true);
            Cfa533 lcd = new(link, clock);
            Expect.Ok(lcd.Flush());
            clock.Advance(5000);
            link.FailsNextWrite = true;
            lcd.Screen.WriteRow(0, "Hello");
            Expect.Ok(lcd.Flush());
            Assert.AreEqual(1, lcd.GetCount(LinkCounter.Retries));
        }

        [TestMethod]
        public void SettingTheClockDuringAProbeIsNoStuckBus()
        {
            Rig rig = new("cfa533-i2c", new VirtualClock(10, false));
            rig.Flush();
            rig.Cable.IsPlugged = false;
            rig.Run(1000);
            int jumpsLeft = 1;
            rig.Cable.HostWrote += _ => rig.Clock.Jump(jumpsLeft-- > 0 ? 3_600_000 : 0);
            rig.Run(600);
            Assert.IsTrue(jumpsLeft <= 0);
            rig.Cable.IsPlugged = true;
            Expect.Ok(rig.PacketLcd.SetWatchdog(30));
        }

        /// <summary>As on an ESP32, a transfer on a stuck bus takes 1 s to fail.</summary>
        private sealed class StuckLink : II2cLink
        {
            private readonly II2cLink _link;
            private readonly VirtualClock _clock;
            private readonly bool _holdsWrites;

            public StuckLink(II2cLink link, VirtualClock clock, bool holdsWrites)
            {
                _link = link;
                _clock = clock;
                _holdsWrites = holdsWrites;
            }

            public bool IsStuck { get; set; }

            public bool FailsNextWrite { get; set; }

            public int HeldMs { get; private set; }

            public int Address { get; set; }

            public LcdStatus Read(byte[] buffer, int count) => IsStuck ? Hold() : _link.Read(buffer, count);

            public LcdStatus Write(byte[] buffer, int count)
            {
                bool fails = FailsNextWrite;
                FailsNextWrite = false;
                return fails ? LcdStatus.PortFault : IsStuck && _holdsWrites ? Hold() : _link.Write(buffer, count);
            }

            public void Dispose() => _link.Dispose();

            private LcdStatus Hold()
            {
                _clock.Advance(1000);
                HeldMs += 1000;
                return LcdStatus.PortFault;
            }
        }
    }
}
