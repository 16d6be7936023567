using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class ListTests
    {
        [TestMethod]
        public void ALongListAsksOnlyForTheRowsInView()
        {
            int[] written = new int[2];
            for (int run = 0; run < 2; run++)
            {
                int count = run == 0 ? 10 : 10_000;
                int chosen = -1;
                void Write(int index, TextLine line)
                {
                    written[run]++;
                    line.AddNumber(index);
                }

                PanelRig rig = PanelRig.InMenu("cfa533", new ListItem("Log", () => count, Write, index => chosen = index));
                rig.Type("EDDE");
                rig.Expect(" 1~▲", ">2~▼");
                Assert.AreEqual(2, chosen);
                rig.Type("C");
                rig.Expect(">Log~→");
            }

            Assert.AreEqual(written[0], written[1]);
        }

        [TestMethod]
        public void AHeldKeyReachesTheEndOfTenThousand()
        {
            PanelRig rig = PanelRig.InMenu("cfa635", new ListItem("Log", () => 10_000, (index, line) => line.AddNumber(index)));
            rig.Type("E");
            rig.Hold(Key.Down, 17_000);
            rig.Expect(" 9996~▲", " 9997", " 9998", ">9999");
            rig.Panel.WrapsAround = true;
            rig.Type("D");
            rig.Expect(">0", " 1", " 2", " 3~▼");
        }

        [TestMethod]
        public void TheSelectionSurvivesNewRowsAtTheTopUntilItsRowHasGone()
        {
            int total = 3;
            string chosen = string.Empty;
            ListItem list = new("Log", () => total < 5 ? total : 5, (index, line) => line.AddNumber(total - index), index => chosen += total - index) { AddedAtTop = () => total };
            PanelRig rig = PanelRig.InMenu("cfa533", list);
            rig.Type("ED");
            rig.Expect(" 3", ">2~▼");
            total = 6;
            rig.Type("E");
            rig.Expect(" 3~▲", ">2");

            // Enter was meant for the row that has just gone, whether or not that has been drawn.
            total = 7;
            rig.Type("E");
            rig.Run(200);
            rig.Type("E");
            Assert.AreEqual("2", chosen);
            rig.Run(600);
            rig.Type("E");
            Assert.AreEqual("23", chosen);
        }

        [TestMethod]
        public void AListMayBeEmptyEndInBackAndBeLeftByItsAction()
        {
            int count = 0;
            PanelRig rig = null;
            rig = PanelRig.InMenu("cfa533", new ListItem("Log", () => count, (_, line) => line.Add("Row"), _ => rig.Panel.GoBack()));
            rig.Type("EDE");
            rig.Expect("(empty)");
            count = 1;
            rig.Expect(">Row");
            rig.Run(600);
            rig.Type("E");
            rig.Expect(">Log~→");
            rig.Panel.KeyLayout = KeyLayout.Encoder;
            rig.Run(600);
            rig.Work(".+");
            rig.Expect(" Row", ">Back");
            rig.Work(".");
            rig.Expect(">Log~→", " Back");
        }
    }
}
