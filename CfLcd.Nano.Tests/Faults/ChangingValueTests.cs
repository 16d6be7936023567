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
    }
}
