using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Code that sets the backlight while the panel has it dimmed, from 80 to 10.</summary>
    [TestClass]
    public class DimmerTests
    {
        [TestMethod]
        [DataRow("0", 80)]
        [DataRow("0 10", 80)]
        [DataRow("0 0 10 10 0 10 10", 80)]
        [DataRow("5", 5)]
        [DataRow("0 5", 5)]
        [DataRow("0 60", 60)]
        public void AKeyOrAnAlarmLightsItUnlessCodeChoseALevel(string levels, int woken)
        {
            foreach (bool isAlarm in new[] { false, true })
            {
                PanelRig rig = Dimmed();
                foreach (string level in levels.Split(' '))
                {
                    rig.Rig.Lcd.Backlight = int.Parse(level);
                    rig.Run(200);
                }

                if (isAlarm)
                {
                    rig.Panel.ShowMessage(new PanelMessage("Alarm"));
                }
                else
                {
                    rig.Type("U");
                }

                rig.Run(200);
                Assert.AreEqual(woken, rig.Rig.Module.Backlight);
            }
        }

        [TestMethod]
        public void OnlyUseLightsWhatCodeHasTurnedOff()
        {
            PanelRig rig = Dimmed();
            rig.Rig.Lcd.Backlight = 0;
            rig.Panel.IsMenuOpen = false;
            rig.Panel.DimLevel = 20;
            rig.Panel.DimAfter = 0;
            rig.Run(2000);
            Assert.AreEqual(0, rig.Rig.Module.Backlight);
            rig.Type("U");
            rig.Run(200);
            Assert.AreEqual(80, rig.Rig.Module.Backlight);
        }

        private static PanelRig Dimmed()
        {
            PanelRig rig = PanelRig.InMenu("cfa635");
            rig.Rig.Lcd.Backlight = 80;
            rig.Panel.DimAfter = 1000;
            rig.Run(1200);
            Assert.AreEqual(10, rig.Rig.Module.Backlight);
            return rig;
        }
    }
}
