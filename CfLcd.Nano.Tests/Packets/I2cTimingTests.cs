using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>The waits of the CFA533-KC datasheet, "About Handshaking", on clocks like an ESP32's.</summary>
    [TestClass]
    public class I2cTimingTests
    {
        [TestMethod]
        [DataRow(0, 5)]
        [DataRow(31, 5)]
        [DataRow(2, 25)]
        [DataRow(4, 50)]
        [DataRow(14, 50)]
        [DataRow(20, 50)]
        [DataRow(5, 500)]
        public void WaitsEachCommandsOwnTimeOnATenMillisecondTick(int command, int milliseconds)
        {
            // Each start falls elsewhere in the tick, so some sleeps end almost at once.
            for (int phase = 0; phase < 10; phase += 3)
            {
                VirtualClock clock = new(10, false);
                SimulatedCfa533 module = new(clock);
                TimedLink link = new(module.I2cLink, clock, command);
                Cfa533 lcd = new(link, clock);
                Expect.Ok(lcd.Flush());
                clock.Advance(phase);
                lcd.Screen.Write(0, 0, "x");
                lcd.Backlight = 40;
                Expect.Ok(command switch
                {
                    2 => lcd.WriteUserFlash(new byte[16]),
                    4 => lcd.SaveBootState(),
                    5 => lcd.Reboot(),
                    20 => lcd.TransferOneWire(32, null, null, out _),
                    _ => lcd.Ping(),
                });
                Assert.IsTrue(link.Wait >= milliseconds * 1000, "waited only " + link.Wait + " us");
                Assert.IsTrue(link.Wait <= (milliseconds * 1000) + (milliseconds == 5 ? 500 : 10_500), "waited " + link.Wait + " us");
                Assert.AreEqual(string.Empty, module.Violations);
            }
        }

        [TestMethod]
        [DataRow(3_600_000)]
        [DataRow(4)]
        [DataRow(-3_600_000)]
        public void NeverReadsEarlyWhenTheWallClockIsSet(int jump)
        {
            for (int jumpAt = 0; jumpAt < 5; jumpAt++)
            {
                Rig rig = new("cfa533-i2c", new VirtualClock(10, false));
                rig.Flush();
                rig.Screen.Write(0, 0, "a");
                rig.Screen.Write(0, 1, "b");
                for (int step = 0; step < 80; step++)
                {
                    rig.Lcd.Poll();
                    rig.Clock.Jump(step == jumpAt ? jump : 0);
                    rig.Clock.Advance(1);
                }

                rig.ExpectRows("a", "b");
                rig.ExpectNoViolations();
            }
        }

        [TestMethod]
        public void AnExchangeTakesOnePollOfASteadyLoop()
        {
            Rig rig = new("cfa533-i2c", new VirtualClock(10, false));
            rig.Lcd.CheckInterval = 0;
            RunEvery20Ms(rig, 50);
            rig.PacketLcd.KeyPollInterval = 0;
            RunEvery20Ms(rig, 3);
            rig.Screen.Write(0, 0, "a");
            rig.Screen.Write(0, 1, "b");
            RunEvery20Ms(rig, 2);
            rig.ExpectRows("a", "b");
            rig.ExpectNoViolations();
        }

        [TestMethod]
        public void AJumpThatHidesInTheRhythmNeverConfirmsStoredData()
        {
            VirtualClock clock = new(10, false);
            SimulatedCfa533 module = new(clock);

            // Every sleep seems to last 40 ms, so each read comes early.
            Cfa533 lcd = new(module.I2cLink, new RacingClock(clock));
            byte[] data = new byte[16];
            for (int value = 1; value <= 3; value++)
            {
                data[0] = (byte)value;
                Expect.Ok(lcd.Flush());
                long start = clock.Elapsed;
                Expect.Ok(lcd.WriteUserFlash(data));
                Assert.IsTrue(clock.Elapsed - start >= 25_000, "confirmed before the module had stored it");
                Assert.AreEqual(value, module.FlashWrites);
            }
        }

        [TestMethod]
        public void TimeAlreadySpentCountsTowardTheWait()
        {
            Rig rig = Rig.Open("cfa533-i2c");
            rig.Lcd.Backlight = 10;
            rig.Lcd.Poll();
            rig.ExpectSent("0E 01 0A");
            rig.Clock.Advance(49);
            long start = rig.Clock.Elapsed;
            rig.Flush();
            Assert.IsTrue(rig.Clock.Elapsed - start < 2000);
            rig.ExpectNoViolations();
        }

        [TestMethod]
        public void TwoModulesOnOneBusOverlapTheirWaits()
        {
            VirtualClock clock = new();
            Rig first = new("cfa533-i2c", clock);
            Rig second = new("cfa533-i2c", clock);
            first.Flush();
            second.Flush();
            first.Lcd.Backlight = second.Lcd.Backlight = 30;
            first.Screen.Write(0, 0, "1");
            second.Screen.Write(0, 0, "2");
            for (long end = clock.Elapsed + 75_000; clock.Elapsed < end; clock.Sleep(0))
            {
                first.Lcd.Poll();
                second.Lcd.Poll();
            }

            // One after the other, the two backlight commands alone would take 100 ms.
            first.ExpectRows("1");
            second.ExpectRows("2");
            Assert.AreEqual(60, first.Module.Backlight + second.Module.Backlight);
        }

        [TestMethod]
        public void NeverReadsEarlyOnAnStm32sRoundedClock()
        {
            VirtualClock world = new();
            SimulatedCfa533 module = new(world);
            Cfa533 lcd = new(module.I2cLink, new Stm32Clock(world));
            for (int turn = 0; turn < 200; turn++)
            {
                lcd.Screen.WriteRow(0, new string((char)('A' + (turn % 2)), 1 + (turn % 16)));
                Expect.Ok(lcd.Flush());
            }

            Assert.AreEqual(string.Empty, module.Violations);
        }

        private static void RunEvery20Ms(Rig rig, int polls)
        {
            for (int poll = 0; poll < polls; poll++)
            {
                rig.Lcd.Poll();
                rig.Clock.Sleep(20);
            }
        }

        private sealed class RacingClock : IClock
        {
            private readonly VirtualClock _clock;

            public RacingClock(VirtualClock clock) => _clock = clock;

            public long Microseconds => _clock.Microseconds;

            public bool IsSteady => false;

            public void Sleep(int milliseconds)
            {
                _clock.Advance(4);
                _clock.Jump(36);
            }
        }

        /// <summary>Measures from the end of a command's write to the start of the next read.</summary>
        private sealed class TimedLink : II2cLink
        {
            private readonly II2cLink _link;
            private readonly VirtualClock _clock;
            private readonly int _command;
            private long _writtenAt;

            public TimedLink(II2cLink link, VirtualClock clock, int command)
            {
                _link = link;
                _clock = clock;
                _command = command;
            }

            public long Wait { get; private set; }

            public int Address { get; set; }

            public LcdStatus Read(byte[] buffer, int count)
            {
                Wait = _writtenAt != 0 ? _clock.Elapsed - _writtenAt : Wait;
                _writtenAt = 0;
                return _link.Read(buffer, count);
            }

            public LcdStatus Write(byte[] buffer, int count)
            {
                LcdStatus status = _link.Write(buffer, count);
                _writtenAt = buffer[0] == _command ? _clock.Elapsed : 0;
                return status;
            }

            public void Dispose() => _link.Dispose();
        }
    }
}
