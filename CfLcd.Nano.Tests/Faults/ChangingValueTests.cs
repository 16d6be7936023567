using System;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>What keeps changing must keep arriving, and not only once it has come to rest.</summary>
    [TestClass]
    public class ChangingValueTests
    {
        [TestMethod]
        [DataRow(true)]
        [DataRow(false)]
        public void AFadeArrivesAsItGoes(bool checks)
        {
            Rig.ForEach("cfa533 cfa635 lk202 cfa632", checks: checks, test: rig =>
            {
                rig.RecordsWrites = false;
                int levels = 0;
                for (int level = 0, shown = -1; level < 100; level++, rig.Clock.Sleep(20))
                {
                    rig.Lcd.Backlight = level;
                    rig.Lcd.Poll();
                    levels += rig.Module.Backlight != shown ? 1 : 0;
                    shown = rig.Module.Backlight;
                    Assert.IsTrue(level < 10 || level - shown < 10, rig.Name + " shows " + shown + " for " + level);
                }

                Assert.IsTrue(levels >= 45, rig.Name + " got " + levels);
            });
        }

        [TestMethod]
        public void AFadeDoesNotHideAnOutage()
        {
            Rig.ForEach(Rig.PacketModels, rig =>
            {
                rig.Cable.IsPlugged = false;
                for (int level = 0; level < 75; level++, rig.Clock.Sleep(20))
                {
                    rig.Lcd.Backlight = level;
                    rig.Lcd.Poll();
                }

                rig.ExpectEvents("offline");
            });
        }

        [TestMethod]
        [DataRow(3, 1, 20)]
        [DataRow(3, 3, 1000)]
        [DataRow(32, 32, 50)]
        public void HandlersThatThrowStarveNoSensorAndNoText(int sensors, int throwing, int pollMs)
        {
            Rig rig = Rig.Open("cfa533");
            rig.RecordsWrites = false;
            int[] heard = new int[sensors];
            for (int sensor = 0; sensor < sensors; sensor++)
            {
                rig.Module.Attach(new OneWireDevice(Hex.Parse("28 00 00 00 00 00 00 00")) { Celsius = 20 });
            }

            rig.PacketLcd.TemperatureReported += (_, sensor, _) =>
            {
                heard[sensor]++;
                if (sensor < throwing)
                {
                    throw new InvalidOperationException();
                }
            };
            Expect.Ok(rig.PacketLcd.SetTemperatureReporting(sensors == 32 ? -1 : (1 << sensors) - 1));
            for (int passed = 0; passed < 10_000; passed += pollMs, rig.Clock.Advance(pollMs))
            {
                rig.Screen.WriteRow(0, passed < 5000 ? "Early" : "Late");
                try
                {
                    rig.Lcd.Poll();
                }
                catch (InvalidOperationException)
                {
                    // As an application's loop would, it goes on.
                }
            }

            rig.ExpectRows("Late");
            for (int sensor = 0; sensor < sensors; sensor++)
            {
                Assert.IsTrue(heard[sensor] >= 2, "sensor " + sensor + " was heard " + heard[sensor] + " times");
            }
        }

        [TestMethod]
        [DataRow("cfa635")]
        [DataRow("cfa533")]
        [DataRow("cfa533-i2c")]
        [DataRow("cfa735")]
        public void ARestartIsRestoredInFiveSecondsWhileEveryCellChanges(string model)
        {
            for (int phase = 1000; phase < 5000; phase += 340)
            {
                Rig rig = new(model, new VirtualClock(10, false)) { RecordsWrites = false };
                rig.Lcd.Backlight = 40;
                rig.Lcd.Contrast = 60;
                for (int slot = 0; slot < Screen.GlyphCount; slot++)
                {
                    rig.Screen.DefineGlyph(slot, new byte[] { 0, 0, 0, 0, 0, 0, 0, (byte)(slot + 1) });
                    (rig.Lcd as Cfa635)?.SetLed(slot / 2, 30, 70);
                }

                rig.Flush();
                RewriteTenTimesASecond(rig, phase);
                rig.Module.PowerCycle();
                RewriteTenTimesASecond(rig, 5000);
                for (int slot = 0; slot < Screen.GlyphCount; slot++)
                {
                    Assert.AreEqual(slot + 1, rig.Module.GetGlyph(slot)[7], "glyph at " + phase);
                    Assert.IsTrue(rig.Lcd is not Cfa635 || rig.PacketGlass.GetOutput(5 + slot) == (slot % 2 == 0 ? 70 : 30), "LED at " + phase);
                }

                Assert.AreEqual(40, rig.Module.Backlight, "backlight at " + phase);
            }
        }

        [TestMethod]
        [DataRow(true)]
        [DataRow(false)]
        public void TheCheckGoesOnBesideTextOrKeyPollsThatNeverRest(bool isText)
        {
            Rig rig = Rig.Open("cfa533-i2c", checks: true);
            rig.RecordsWrites = false;
            rig.PacketLcd.KeyPollInterval = isText ? 0 : 1;
            rig.Module.SetCode(15, 1, 'x');
            for (int turn = 0; turn < 250; turn++, rig.Clock.Advance(20))
            {
                rig.Screen.WriteNumber(0, 0, isText ? turn : 0);
                rig.Lcd.Poll();
            }

            Assert.AreEqual(string.Empty, rig.Module.GetRow(1).Trim());
        }

        [TestMethod]
        public void TheCheckGivesWayToTextThatIsWaiting()
        {
            Rig rig = Rig.Open("cfa635", checks: true);
            rig.Lcd.CheckInterval = 2400;

            // The first step falls due after 200 ms.
            rig.Clock.Advance(210);
            rig.Screen.Write(0, 0, "a");
            rig.Lcd.Poll();
            rig.ExpectSent("1F 03 00 00 61");
        }

        private static void RewriteTenTimesASecond(Rig rig, int milliseconds)
        {
            for (long end = rig.Clock.Elapsed + (milliseconds * 1000L); rig.Clock.Elapsed < end; rig.Clock.Sleep(50))
            {
                string text = new((char)('A' + (rig.Clock.Elapsed / 100_000 % 26)), rig.Screen.Columns);
                for (int row = 0; row < rig.Screen.Rows; row++)
                {
                    rig.Screen.WriteRow(row, text);
                }

                rig.Lcd.Poll();
            }
        }
    }
}
