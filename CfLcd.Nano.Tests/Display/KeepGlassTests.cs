using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class KeepGlassTests
    {
        [TestMethod]
        public void OnlyCellsThatAreDrawnChange()
        {
            foreach (string model in Rig.AllDisplays.Split(' '))
            {
                Rig rig = OpenOverStars(model);
                rig.Screen.Write(1, 0, "a b");
                rig.Screen.Write(9, 0, "c");
                rig.Screen.Write(14, 1, string.Empty, 2);
                rig.Lcd.Backlight = 50;
                rig.Lcd.PollFor(5000);
                rig.Lcd.Repaint();
                rig.Flush();
                Assert.AreEqual("*a b*****c******", rig.Module.GetRow(0).Substring(0, 16), model);
                Assert.AreEqual("**************  ", rig.Module.GetRow(1).Substring(0, 16), model);
                Assert.AreEqual(" a b     c", rig.Screen.GetRow(0).TrimEnd(), model);
                Assert.AreEqual(0, rig.Lcd.GetCount(LinkCounter.Repairs), model);
                rig.Screen.Clear();
                rig.Flush();
                rig.ExpectRows();
                rig.ExpectNoViolations();
            }
        }

        [TestMethod]
        public void ACellThatHasBeenDrawnIsHealedAndAMessageLeavesNoStrayGlyph()
        {
            Rig rig = OpenOverStars("cfa533");
            rig.Screen.Write(0, 0, "a");
            rig.Flush();
            rig.Module.SetCode(0, 0, 'x');
            rig.Lcd.PollFor(5000);
            rig.ExpectRows("a***************", "****************");
            Panel panel = new(rig.Lcd);
            panel.ShowMessage(new PanelMessage("Note", 200));
            panel.PollFor(600);
            rig.ExpectRows();
        }

        [TestMethod]
        [DataRow("cfa533")]
        [DataRow("cfa633")]
        public void LiveReadingsStayOnUntilTheWholeScreenIsDrawn(string model)
        {
            Rig rig = new(model) { RecordsWrites = false };
            Simulator.OneWireDevice sensor = new(Hex.Parse("28 11 22 33 44 55 66 77")) { Celsius = 21 };
            rig.Module.Attach(sensor);
            Expect.Ok(((Cfa533)Models.Open(model, rig.Module, rig.Clock)).ShowLiveTemperature(0, 0, 5, 0));
            rig.Lcd.KeepGlass();
            rig.Screen.WriteRow(1, "Mine");
            rig.Lcd.PollFor(5000);
            sensor.Celsius = 35;
            rig.Lcd.PollFor(2000);
            rig.ExpectRows("      35", "Mine");

            rig.Screen.WriteRow(0, "All of my text");
            rig.Lcd.PollFor(10_000);
            rig.Clock.Advance(1100);
            rig.ExpectRows("All of my text", "Mine");
        }

        [TestMethod]
        public void KeyLegendsStayOnUntilTheyAreHidden()
        {
            Rig rig = new("cfa631");
            rig.Lcd.KeepGlass();
            rig.Lcd.PollFor(5000);
            Assert.AreEqual(-1, rig.TakeSent().IndexOf("20 01 00"));
            rig.ExpectSent(((Cfa631)rig.Lcd).HideKeyLegends(), "20 01 00");
        }

        private static Rig OpenOverStars(string model)
        {
            Rig rig = new(model) { RecordsWrites = false };
            LcdModule earlier = Models.Open(model, rig.Module, rig.Clock);
            for (int row = 0; row < rig.Module.Rows; row++)
            {
                earlier.Screen.WriteRow(row, new string('*', rig.Module.Columns));
            }

            Expect.Ok(earlier.Flush(), model);
            rig.Lcd.KeepGlass();
            return rig;
        }
    }
}
