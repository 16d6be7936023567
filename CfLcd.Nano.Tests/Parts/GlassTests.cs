using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class GlassTests
    {
        [TestMethod]
        [DataRow(0, "0+1 3+1 31+3 39+1")]
        [DataRow(2, "0+4 31+3 39+1")]
        [DataRow(5, "0+4 31+9")]
        [DataRow(68, "0+40")]
        public void AGapIsBridgedIfItCostsNoMoreThanARun(int runCost, string runs)
        {
            Glass glass = Make(out Screen screen);
            screen.Write(0, 0, "a  b");
            screen.Write(31, 0, "cde     f");
            glass.TakeChanges(screen);
            Assert.AreEqual(runs, ClaimRuns(glass, runCost));
            Assert.AreEqual(string.Empty, ClaimRuns(glass, runCost));
        }

        [TestMethod]
        public void ACellThatIsPutBackIsNotSent()
        {
            Glass glass = Make(out Screen screen);
            screen.Write(0, 0, "abc");
            screen.Write(0, 0, " b ");
            glass.TakeChanges(screen);
            Assert.AreEqual("1+1", ClaimRuns(glass, 0));
        }

        [TestMethod]
        public void TheModulesOwnCellsAreSkippedUntilTheyAreGivenBack()
        {
            Glass glass = Make(out Screen screen);
            glass.Text.Reserve(0, ColumnSet.Between(2, 4));
            screen.Write(0, 0, "abcdef");
            glass.TakeChanges(screen);
            Assert.AreEqual("0+2 4+2", ClaimRuns(glass, 10));
            Assert.IsTrue(glass.Text.Agrees(2, 0, 'X') && !glass.Text.Agrees(1, 0, 'X'));
            glass.Text.Reserve(0, 0);
            Assert.AreEqual("2+2", ClaimRuns(glass, 10));
        }

        [TestMethod]
        public void AClearIsPlannedWhenItIsCheaperButNeverInARepair()
        {
            for (int repairs = 0; repairs < 2; repairs++)
            {
                Glass glass = Make(out Screen screen);
                screen.Write(0, 0, "0123456789");
                glass.TakeChanges(screen);
                ClaimRuns(glass, 3);
                glass.ForgetCells(1, repairs);
                screen.WriteRow(0, "0");
                glass.TakeChanges(screen);
                glass.Text.ConsiderClear(screen.Grid.Inked, runCost: 3, clearCost: 1);
                Assert.IsTrue(glass.Text.NeedsClear == (repairs == 0));
                Assert.AreEqual(repairs == 0 ? "0+1" : "1+9", ClaimRuns(glass, 3));
            }
        }

        [TestMethod]
        public void ASlotCountsAsShownUntilItsCellHasBeenSentOver()
        {
            Glass glass = Make(out Screen screen);
            screen.DrawGlyph(0, 0, 0x1F, '_');
            glass.TakeChanges(screen);
            ClaimRuns(glass, 3);
            screen.Clear();
            glass.TakeChanges(screen);
            Assert.AreEqual(1 << 7, glass.FindShownSlots());
            ClaimRuns(glass, 3);
            Assert.AreEqual(0, glass.FindShownSlots());
        }

        private static Glass Make(out Screen screen)
        {
            screen = new Screen(40, 2);
            return new Glass(screen, new WorkSignal());
        }

        private static string ClaimRuns(Glass glass, int runCost)
        {
            string runs = string.Empty;
            for (int column = 0; glass.Text.Stale[0] != 0;)
            {
                int length = glass.Text.FindRun(ref column, 0, runCost);
                glass.Text.NoteSent(column, 0, length);
                runs += " " + column + "+" + length;
            }

            return runs.Trim();
        }
    }
}
