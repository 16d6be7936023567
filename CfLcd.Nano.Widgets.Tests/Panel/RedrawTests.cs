using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>A panel leaves unchanged widgets alone. The glyph source is asked at each drawing of 中, which is how these tests see one.</summary>
    [TestClass]
    public class RedrawTests
    {
        [TestMethod]
        public void OnlyAWidgetThatHasChangedIsDrawn()
        {
            int count = 0;
            PanelRig rig = new("cfa533", new Label(0, 0, 2, "中"), new NumberLabel(0, 1, 3, () => count));
            int drawings = 0;
            rig.Rig.Screen.GlyphSource = _ => ++drawings * 0;
            for (; count < 10; count++)
            {
                rig.Run(110);
            }

            rig.Expect("?", " 10");
            Assert.AreEqual(1, drawings);
        }

        [TestMethod]
        public void AStillMenuIsNotDrawnButALiveValueIs()
        {
            int count = 1;
            PanelRig rig = new("cfa533");
            NumberItem number = new("Set", 1, 0, 9);
            rig.Panel.Menu = new Menu("", new ValueItem("中", () => count), number);
            int drawings = 0;
            rig.Rig.Screen.GlyphSource = _ => ++drawings * 0;
            rig.Panel.IsMenuOpen = true;
            rig.Run(1000);
            Assert.AreEqual(1, drawings);
            count = 2;
            rig.Expect(">?~2", " Set~1");
            number.Value = 3;
            rig.Expect(">?~2", " Set~3");
            rig.Rig.Screen.WriteRow(1, "Over");
            rig.Expect(">?~2", " Set~3");
        }

        [TestMethod]
        public void TextDrawnOverAPageLastsOnlyWhereNoWidgetIs()
        {
            PanelRig rig = new("cfa533", new Label(0, 0, 4, "Page"));
            rig.Expect("Page");
            rig.Rig.Screen.WriteRow(0, "Over the page");
            rig.Expect("Page the page");
        }

        [TestMethod]
        public void TheLaterOfTwoOverlappingWidgetsStaysOnTop()
        {
            int under = 111;
            PanelRig rig = new("cfa533", new NumberLabel(0, 0, 3, () => under), new Label(1, 0, 1, "x"));
            rig.Expect("1x1");
            under = 222;
            rig.Expect("2x2");
        }

        [TestMethod]
        public void AUsersWidgetIsDrawnAtEveryRefresh()
        {
            CountingWidget widget = new();
            new PanelRig("cfa533", widget).Run(1000);
            Assert.AreEqual(10, widget.Drawings);
        }

        [TestMethod]
        public void ABarThatFoundNoSlotGetsOneLater()
        {
            PanelRig rig = new("cfa533", new HorizontalBar(0, 0, 1, () => 40));
            rig.Panel.Poll();
            rig.Panel.Show(new Label(0, 0, 1, " "));
            rig.Expect();
            for (int column = 0; column < Screen.GlyphCount; column++)
            {
                rig.Rig.Screen.DrawGlyph(column, 1, column + 1, ' ');
            }

            rig.Rig.Flush();
            rig.Panel.Show(new HorizontalBar(0, 0, 1, () => 40));
            rig.Run(300);
            rig.Expect("▎");
        }

        [TestMethod]
        public void AKeysNewPageStartsOutInTheSamePoll()
        {
            PanelRig rig = new("cfa635", new Label(0, 0, 1, "a"));
            rig.Panel.KeyPressed += (_, _) => rig.Panel.Show(new Label(0, 0, 1, "b"));
            rig.Expect("a");
            rig.Rig.Module.Tap(Key.Down);
            rig.Rig.Clock.Advance(10);
            rig.Panel.Poll();
            rig.Rig.Clock.Advance(10);
            rig.Rig.ExpectRows("b");
        }

        [TestMethod]
        public void PollForKeepsRefreshingAndRepeating()
        {
            int presses = 0;
            PanelRig rig = new("cfa533-i2c", new NumberLabel(0, 0, 2, () => presses));
            rig.Panel.KeyPressed += (_, _) => presses++;
            rig.Rig.Module.Press(Key.Up);
            rig.Panel.PollFor(1000);
            Assert.IsTrue(presses is 4 or 5, presses.ToString());
            Assert.IsTrue(rig.Panel.MillisecondsUntilDue <= 50);
        }

        private sealed class CountingWidget : Widget
        {
            public CountingWidget()
                : base(0, 0, 1, 1)
            {
            }

            public int Drawings { get; private set; }

            public override void Draw(Screen screen, long now) => Drawings++;
        }
    }
}
