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
    }
}
