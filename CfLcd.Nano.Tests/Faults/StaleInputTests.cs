using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class StaleInputTests
    {
        [TestMethod]
        public void KeysTappedLongBeforeOpeningAreNotDelivered()
        {
            foreach (string name in new[] { "cfa533-i2c", "lk202-i2c" })
            {
                Rig earlier = Rig.Open(name);
                earlier.Module.Tap(Key.Enter);
                earlier.Module.Tap(Key.Up);
                earlier.Clock.Advance(3_600_000);
                LcdModule lcd = name == "lk202-i2c" ? new Lk202(earlier.Module.I2cLink, earlier.Clock) : new Cfa533(earlier.Module.I2cLink, earlier.Clock);
                lcd.KeyPressed += (_, key) => earlier.Log(Rig.NameOf(key));
                Expect.Ok(lcd.Flush());
                earlier.Module.Tap(Key.Left);
                for (int poll = 0; poll < 50; poll++, earlier.Clock.Advance(10))
                {
                    lcd.Poll();
                }

                earlier.ExpectEvents("Left");
            }
        }

        [TestMethod]
        [DataRow(1200, "Enter")]
        [DataRow(120_000, "")]
        public void ATapDuringAnOutageIsDeliveredOnlyIfThatWasShort(int outage, string delivered)
        {
            Rig.ForEach(Rig.KeypadModels, checks: true, test: rig =>
            {
                string presses = string.Empty;
                rig.RecordsWrites = false;
                rig.Lcd.KeyPressed += (_, key) => presses += Rig.NameOf(key);
                if (rig.Lcd is Lk202 lk202)
                {
                    // Keys that it sends at once into a loose cable are simply gone.
                    lk202.PollsKeys = true;
                }

                rig.Run(300);
                rig.Cable.IsPlugged = false;
                rig.Module.Tap(Key.Enter);
                for (int passed = 0; passed < outage; passed += 100, rig.Clock.Advance(100))
                {
                    rig.Lcd.Poll();
                }

                rig.Cable.IsPlugged = true;
                rig.Run(4500);
                Assert.AreEqual(delivered, presses, rig.Name);
                Assert.AreEqual(delivered.Length == 0 && rig.Lcd is PacketModule ? 1 : 0, rig.Lcd.GetCount(LinkCounter.KeysDropped), rig.Name);
            });
        }

        [TestMethod]
        public void ATapDuringAnOutageThatNothingNoticedDoesNotComeWithALaterKey()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Cable.IsPlugged = false;
            rig.Module.Tap(Key.Enter);
            rig.Clock.Advance(120_000);
            rig.Cable.IsPlugged = true;
            rig.Module.Press(Key.Up);
            rig.Run(600);
            rig.ExpectEvents("+Up");
        }

        [TestMethod]
        [DataRow(12)]
        [DataRow(32)]
        public void EverySensorReportsInALoopOfDrawFlushAndPoll(int sensors)
        {
            Rig rig = Rig.Open("cfa533");
            rig.RecordsWrites = false;
            double[] heard = new double[sensors];
            rig.PacketLcd.TemperatureReported += (_, sensor, celsius) => heard[sensor] = celsius;
            for (int sensor = 0; sensor < sensors; sensor++)
            {
                rig.Module.Attach(new OneWireDevice(Hex.Parse("28 00 00 00 00 00 00 00")) { Celsius = 1 + sensor });
            }

            Expect.Ok(((Cfa533)rig.Lcd).SetTemperatureReporting(-1));
            for (int frame = 0; frame < 8; frame++, rig.Clock.Advance(500))
            {
                rig.Screen.WriteNumber(0, 0, frame);
                rig.Flush();
                rig.Lcd.Poll();
            }

            for (int sensor = 0; sensor < sensors; sensor++)
            {
                Assert.AreEqual(1.0 + sensor, heard[sensor], "sensor " + sensor);
            }
        }

        [TestMethod]
        public void ATapInAGlitchIsKeptHoweverLongTheKeypadWasIdle()
        {
            Rig rig = Rig.Open("cfa533-i2c", checks: true);
            rig.RecordsWrites = false;
            rig.PacketLcd.KeyPollInterval = 0;
            Expect.Ok(((Cfa533)rig.Lcd).SetKeyReadyFlag(true));
            rig.Lcd.PollFor(20_000);
            rig.Cable.IsPlugged = false;
            rig.Module.Tap(Key.Enter);
            Expect.Status(LcdStatus.Nack, rig.PacketLcd.ReadKeys());
            rig.Run(100);
            rig.Cable.IsPlugged = true;
            Expect.Ok(rig.PacketLcd.ReadKeys());
            rig.Run(100);
            rig.ExpectEvents("offline online +Enter -Enter");
        }

        [TestMethod]
        public void AKeyPressedOnAFrozenScreenIsDropped()
        {
            Rig.ForEach("cfa533 cfa635", checks: true, test: rig =>
            {
                rig.RecordsWrites = false;
                rig.Cable.IsCutToModule = true;
                rig.Run(6000);
                rig.Module.Tap(Key.Enter);
                rig.Module.Press(Key.Up);
                rig.Run(100);
                rig.Cable.IsCutToModule = false;
                rig.Run(1500);
                rig.Module.Release(Key.Up);
                rig.Module.Tap(Key.Left);
                rig.Run(100);
                rig.ExpectEvents("offline online +Left -Left");
                Assert.AreEqual(2, rig.Lcd.GetCount(LinkCounter.KeysDropped), rig.Name);
            });
        }

        [TestMethod]
        public void NoTapOutlivesASerialUnplugOfSixSeconds()
        {
            for (int phase = 0; phase < 4000; phase += 900)
            {
                Rig.ForEach("cfa533 cfa635", checks: true, test: rig =>
                {
                    rig.RecordsWrites = false;
                    rig.Lcd.PollFor(phase);
                    rig.Cable.IsPlugged = false;
                    rig.Module.Tap(Key.Enter);
                    rig.Lcd.PollFor(6000);
                    rig.Cable.IsPlugged = true;
                    rig.Lcd.PollFor(2000);
                    rig.ExpectEvents("offline online");
                });
            }
        }

        [TestMethod]
        public void AReadingThatIsReplacedBeforePollIsCounted()
        {
            Rig rig = Rig.Open("cfa533");
            rig.PacketLcd.TemperatureReported += (_, _, celsius) => rig.Log(((int)celsius).ToString());
            rig.Cable.SendToHost(Hex.Parse("82 04 00 10 00 01 77 43 82 04 00 20 00 01 D9 C5"));
            rig.Clock.Advance(100);
            rig.Lcd.Poll();
            rig.ExpectEvents("2");
            Assert.AreEqual(1, rig.Lcd.GetCount(LinkCounter.ReportsDropped));
        }
    }
}
